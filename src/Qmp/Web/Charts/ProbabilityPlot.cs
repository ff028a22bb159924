using Qmp.Figures.Life;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

/// <summary>
/// The fraction failed on the family's own paper. Each combination of stresses has its own points and its own line.
/// After a late entry both are of the units that worked at entry, so that they can be held against each other.
/// </summary>
internal sealed class ProbabilityPlot
{
    private const int MostDots = 150;

    private static readonly Ink[] Inks = [Ink.Main, Ink.Second, Ink.Third, Ink.Good, Ink.Bad, Ink.Muted];

    private static readonly double[] PaperTicks =
    [
        1e-12,
        1e-10,
        1e-8,
        1e-6,
        1e-5,
        3e-5,
        1e-4,
        3e-4,
        1e-3,
        0.003,
        0.01,
        0.03,
        0.1,
        0.3,
        0.6,
        0.9,
        0.99,
        0.9999,
    ];

    private readonly LifeFit fit;
    private readonly LifeSample sample;
    private readonly int groupsInAll;
    private readonly List<IGrouping<Watch, LifePoint>> groups;
    private readonly double firstHours;
    private readonly double lastHours;
    private readonly double leastFraction;
    private readonly double mostFraction;

    public ProbabilityPlot(LifeFit fit, IReadOnlyList<LifePoint> points, LifeSample sample)
    {
        this.fit = fit;
        this.sample = sample;
        var all = points
            .Where(point => point.PlotFraction is > 0 and < 1)
            .GroupBy(point => new Watch(point.Stress, point.Entry))
            .ToList();
        groupsInAll = all.Count;
        groups = [.. all.TakeLast(Inks.Length)];

        var drawn = groups.SelectMany(group => group).DefaultIfEmpty(new(1, 0.1, 0.1, null)).ToList();
        var lastSeen = sample.Data.Rows.Select(row => row.From).Append(drawn.Max(point => point.Hours)).Max();
        firstHours = drawn.Min(point => point.Hours) / 2;
        lastHours = lastSeen * (IsLog ? 2 : 1.2);

        // The paper's ticks that leave some room under the lowest point and over the highest.
        var under = drawn.Min(point => point.PlotFraction) / 2;
        var over = drawn.Max(point => Math.Min(3 * point.PlotFraction, (1 + point.PlotFraction) / 2));
        leastFraction = PaperTicks.LastOrDefault(tick => tick < under, 1e-15);
        mostFraction = PaperTicks.FirstOrDefault(tick => tick > over, PaperTicks[^1]);
    }

    public string Caption
    {
        get
        {
            List<string> sentences = ["Points assume no distribution (Turnbull)."];
            if (groups.Exists(group => group.Key.Entry > 0))
            {
                sentences.Add("After a late entry, points and lines are of the units that worked at entry.");
            }

            if (groups.Count < groupsInAll)
            {
                sentences.Add($"Of {groupsInAll:N0} groups, the {groups.Count} at the highest stress are drawn.");
            }

            return string.Join(' ', sentences);
        }
    }

    private bool IsLog => fit.Distribution != LifeFamily.Normal;

    public Chart Chart()
    {
        List<Series> bands = [];
        List<Series> lines = [];
        List<Series> dots = [];
        foreach (var (group, ink) in groups.Zip(Inks))
        {
            var curve = Curve(group.Key);
            var name = groups.Count > 1 ? group.Key.Name() : "Fitted";
            bands.Add(new("Limits", Mark.Band, ink, [.. curve.Select(OnBand)]) { IsReadOut = false });
            lines.Add(new(name, Mark.Line, ink, [.. curve.Select(OnLine)]) { IsInLegend = false });

            var every = group.Count() / MostDots + 1;
            var thinned = group.Where((_, place) => place % every == 0);
            dots.Add(new(group.Key.Name(), Mark.Dots, ink, [.. thinned.Select(Dot)]));
        }

        var title = sample.Data.HasLateEntry ? "Age, hours" : "Hours on test";
        var hours = IsLog ? LifeCharts.LogAxis(title, firstHours, lastHours) : new(title);
        var failed = new Axis($"Failed, % ({fit.Distribution} scale)")
        {
            Limits = new(Paper(leastFraction), Paper(mostFraction)),
            Ticks = [.. PaperTicks.Select(tick => new Tick(Paper(tick), TickLabel(tick)))],
        };
        var description = $"The fraction failed against time on {fit.Distribution} paper";
        return new(description, hours with { Unit = "h" }, failed, [.. bands, .. lines, .. dots])
        {
            Height = LifeCharts.Height,
        };
    }

    private static string TickLabel(double fraction) =>
        fraction < 1e-5 ? $"{fraction * 100:0e0}" : $"{fraction * 100:0.###}";

    private List<Fitted> Curve(Watch watch)
    {
        if (fit.Model is not { } model)
        {
            return [];
        }

        var bounds = LifeCharts.Wald(sample);
        var curve =
            from hours in LifeCharts.Spaced(firstHours, lastHours, IsLog)
            where hours > watch.Entry
            select new Fitted(hours, model.FractionFailedSince(watch.Entry, hours, watch.Stress, bounds));
        return [.. curve];
    }

    private Point OnBand(Fitted at) => new(at.Hours, Paper(at.Failed.Upper ?? 1), Low: Paper(at.Failed.Lower ?? 0));

    private Point OnLine(Fitted at)
    {
        var isOnPaper = at.Failed.Value >= leastFraction && at.Failed.Value <= mostFraction;
        var limits = LifeCharts.LimitsTip(at.Failed, limit => Show.Percent(limit));
        var tip = $"{Show.Percent(at.Failed.Value)} failed ({limits})";
        return new(at.Hours, isOnPaper ? Paper(at.Failed.Value ?? 0) : null, tip);
    }

    private Point Dot(LifePoint point) =>
        new(point.Hours, Paper(point.PlotFraction), $"{Show.Percent(point.FractionFailed)} seen to fail");

    private double Paper(double fraction) =>
        LifeDistribution.PaperScale(fit.Distribution, Math.Clamp(fraction, 1e-300, 1 - 1e-15));

    private readonly record struct Fitted(double Hours, Estimate Failed);

    /// <summary>The units at one stress that were watched from one age.</summary>
    private readonly record struct Watch(LifeStress Stress, double Entry)
    {
        public string Name()
        {
            var levels = Stress == default ? "Observed" : Stress.Levels();
            return Entry > 0 ? $"{levels}, from {Show.Figure(Entry)} h" : levels;
        }
    }
}
