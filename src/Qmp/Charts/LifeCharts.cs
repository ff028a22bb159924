using Qmp.Life;
using Qmp.Reliability;

namespace Qmp.Charts;

/// <summary>The plots of a life fit. Their bands are pointwise Wald limits.</summary>
internal static class LifeCharts
{
    private const int Steps = 48, MostDots = 150;

    private static readonly Ink[] Inks = [Ink.Main, Ink.Second, Ink.Third, Ink.Good, Ink.Bad, Ink.Muted];
    private static readonly double[] PaperTicks = [1e-12, 1e-10, 1e-8, 1e-6, 1e-5, 3e-5, 1e-4, 3e-4, 1e-3, 0.003, 0.01, 0.03, 0.1, 0.3, 0.6, 0.9, 0.99, 0.9999];

    /// <summary>The fraction failed on the family's own paper, for the hottest temperatures that have failures.</summary>
    public static Chart Probability(LifeFit fit, IReadOnlyList<LifePoint> points, LifeSample sample)
    {
        var isLog = fit.Distribution != LifeFamily.Normal;
        var temperatures = points.Where(point => point.PlotFraction is > 0 and < 1).GroupBy(point => point.TemperatureC).TakeLast(Inks.Length).ToList();
        var drawn = temperatures.SelectMany(group => group).DefaultIfEmpty(new(1, 0.1, 0.1, null)).ToList();
        var (least, most) = FractionsAround(drawn);
        var lastSeen = Math.Max(drawn.Max(point => point.Hours), sample.Data.Rows.Select(row => row.From).DefaultIfEmpty().Max());
        var (first, last) = (drawn.Min(point => point.Hours) / 2, lastSeen * (isLog ? 2 : 1.2));
        double Paper(double fraction) => LifeDistribution.PaperScale(fit.Distribution, Math.Clamp(fraction, 1e-300, 1 - 1e-15));

        List<Series> bands = [], lines = [], dots = [];
        foreach (var (group, ink) in temperatures.Zip(Inks))
        {
            var curve = fit.Model is not { } model ? [] : Spaced(first, last, isLog).Select(hours => (Hours: hours, Failed: model.FractionFailed(hours, group.Key, Wald(sample)))).ToList();
            var every = group.Count() / MostDots + 1;
            string Tip(LifePoint point) => $"{Show.Percent(point.FractionFailed)} by {Show.Figure(point.Hours)} h{(group.Key is null ? "" : $" at {group.Key} °C")}";

            bands.Add(new("", Mark.Band, ink, [.. curve.Select(each => new Point(each.Hours, Paper(each.Failed.Upper ?? 1), Low: Paper(each.Failed.Lower ?? 0)))]));
            lines.Add(new("", Mark.Line, ink, [.. curve.Select(each => new Point(each.Hours, each.Failed.Value is { } share && share >= least && share <= most ? Paper(share) : null))]));
            dots.Add(new(group.Key is { } celsius ? $"{Show.Exact(celsius)} °C" : "Observed", Mark.Dots, ink,
                [.. group.Where((_, place) => place % every == 0).Select(point => new Point(point.Hours, Paper(point.PlotFraction), Tip(point)))]));
        }

        var failed = new Axis($"Failed, % ({fit.Distribution} scale)")
        {
            Limits = (Paper(least), Paper(most)),
            Ticks = [.. PaperTicks.Select(tick => new Tick(Paper(tick), tick < 1e-5 ? $"{tick * 100:0e0}" : $"{tick * 100:0.###}"))],
        };
        return new($"The fraction failed against time on {fit.Distribution} paper", isLog ? LogAxis("Hours on test", first, last) : new("Hours on test"), failed, [.. bands, .. lines, .. dots])
        { Height = 320 };
    }

    /// <summary>One B-life against 1/T, with each temperature's own fit as a check on the line. Null without a measured Ea.</summary>
    public static Chart? Arrhenius(LifeFit fit, IReadOnlyList<LifePoint> points, LifeSample sample)
    {
        if (fit is not { Model: { } model, ActivationEnergyEv: not null, UseTemperatureC: { } useC, Lives.Count: > 0 })
        {
            return null;
        }

        static double Inverse(double celsius) => 1000 / Temperature.FromCelsius(celsius).Kelvin;
        var (bounds, tested) = (Wald(sample), sample.Data.TemperaturesC);
        var life = fit.Lives.LastOrDefault(each => each.Fraction <= points.Max(point => point.FractionFailed), fit.Lives[0]);
        var (coldest, hottest, name) = (Math.Min(useC, tested[0]) - 5, Math.Max(useC, tested[^1]) + 10, $"B{life.Fraction * 100:0.####}");
        var line = Spaced(coldest, hottest, isLog: false).Select(celsius => (X: Inverse(celsius), Life: model.Life(life.Fraction, celsius, bounds))).ToList();
        var alone = from cell in sample.Data.Rows.GroupBy(row => row.TemperatureC ?? 0)
                    let hours = LifeModel.TryFit(LifeData.Of(cell), fit.Distribution, fit.Defective, out var own, out _) ? own.Life(life.Fraction, null, bounds)?.Value : null
                    select new Point(Inverse(cell.Key), hours, $"{Show.Figure(hours)} h at {cell.Key} °C");
        var every = hottest - coldest > 200 ? 50 : 25;
        return new($"The {name} life against temperature",
            new("Junction, °C (spaced as 1/T)") { Limits = (Inverse(hottest), Inverse(coldest)), Ticks = [.. Enumerable.Range(-4, 28).Select(step => step * every).Select(celsius => new Tick(Inverse(celsius), Show.Exact(celsius)))] },
            new($"{name} life, hours") { IsLog = true },
            [
                new("", Mark.Band, Ink.Main, [.. line.Select(each => new Point(each.X, each.Life?.Upper, Low: each.Life?.Lower))]),
                new($"Ea {Show.Figure(fit.ActivationEnergyEv)} eV", Mark.Line, Ink.Main, [.. line.Select(each => new Point(each.X, each.Life?.Value))]),
                new("Each temperature alone", Mark.Dots, Ink.Second, [.. alone]),
                new($"In use, {Show.Exact(useC)} °C", Mark.Flags, Ink.Muted, [new(Inverse(useC), null, $"{Show.Figure(life.Hours.Value)} h")]),
            ])
        { Height = 320 };
    }

    public static Chart Hazard(LifeFit fit)
    {
        var curve = Spaced(10, 1e6, isLog: true).Select(fit.InUse).Where(each => each.Fit is { Value: > 1e-100, Upper: < 1e100 }).ToList();

        // A wear-out hazard starts dozens of decades down, where nobody looks.
        var floor = curve.Select(each => each.Fit.Value ?? 0).DefaultIfEmpty().Max() / 1e9;
        curve.RemoveAll(each => each.Fit.Value < floor);
        return new("The hazard against age in use", LogAxis("Hours in use", 10, 1e6), new("Hazard, FIT") { IsLog = true },
        [
            new("", Mark.Band, Ink.Main, [.. curve.Select(each => new Point(each.Hours, Math.Min(each.Fit.Upper ?? 0, floor * 1e13), Low: Math.Max(each.Fit.Lower ?? 0, floor / 10)))]),
            new("Hazard", Mark.Line, Ink.Main, [.. curve.Select(each => new Point(each.Hours, each.Fit.Value))]),
        ])
        { Height = 320 };
    }

    /// <summary>The paper's ticks that leave some room under the lowest point and over the highest.</summary>
    private static (double Least, double Most) FractionsAround(List<LifePoint> points)
    {
        var under = points.Min(point => point.PlotFraction) / 2;
        var over = points.Max(point => Math.Min(3 * point.PlotFraction, (1 + point.PlotFraction) / 2));
        return (PaperTicks.LastOrDefault(tick => tick < under, 1e-15), PaperTicks.FirstOrDefault(tick => tick > over, PaperTicks[^1]));
    }

    private static Bounds Wald(LifeSample sample) => sample.Options.Bounds with { Method = BoundMethod.Wald };

    private static IEnumerable<double> Spaced(double first, double last, bool isLog) =>
        Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps).Select(share => isLog ? first * Math.Pow(last / first, share) : first + (last - first) * share);

    /// <summary>Over a decade or two, whole decades would leave the axis almost bare.</summary>
    private static Axis LogAxis(string title, double first, double last)
    {
        var axis = new Axis(title) { IsLog = true, Limits = (first, last) };
        var rounds = Enumerable.Range((int)Math.Floor(Math.Log10(first)), 4).SelectMany(power => new[] { Math.Pow(10, power), 2 * Math.Pow(10, power), 5 * Math.Pow(10, power) });
        return last / first > 200 ? axis : axis with { Ticks = [.. rounds.Select(value => new Tick(value, value is < 1e-3 or >= 1e6 ? $"{value:0e0}" : Show.Exact(value)))] };
    }
}
