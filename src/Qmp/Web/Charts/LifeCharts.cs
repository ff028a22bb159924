using Qmp.Figures.Life;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

/// <summary>The hazard plot of a life fit, and what all its plots share. Bands are pointwise Wald limits.</summary>
internal static class LifeCharts
{
    public const int Height = 320;

    private const int Steps = 48;
    private const double FirstHours = 10;
    private const double LastHours = 1e6;

    private static readonly int[] RoundDigits = [1, 2, 5];

    public static Chart Hazard(LifeFit fit)
    {
        var curve = Spaced(FirstHours, LastHours, isLog: true)
            .Select(fit.InUse)
            .Where(each => each.Fit is { Value: > 1e-100, Upper: < 1e100 })
            .ToList();

        // A wear-out hazard starts dozens of decades down, where nobody looks.
        var floor = curve.Select(each => each.Fit.Value ?? 0).DefaultIfEmpty().Max() / 1e9;
        curve.RemoveAll(each => each.Fit.Value < floor);
        Point Limits(HazardAt at) =>
            new(
                at.Hours,
                Math.Min(at.Fit.Upper ?? 0, floor * 1e13),
                LimitsTip(at.Fit, limit => $"{Show.Figure(limit)} FIT"),
                Low: Math.Max(at.Fit.Lower ?? 0, floor / 10)
            );

        Series[] series =
        [
            new("Limits", Mark.Band, Ink.Main, [.. curve.Select(Limits)]),
            new("Hazard", Mark.Line, Ink.Main, [.. curve.Select(each => new Point(each.Hours, each.Fit.Value))]),
        ];
        var hazard = new Axis("Hazard, FIT") { IsLog = true, Unit = "FIT" };
        var hours = LogAxis("Hours in use", FirstHours, LastHours) with { Unit = "h" };
        return new("The hazard against age in use", hours, hazard, series) { Height = Height };
    }

    /// <summary>The limits themselves, where a band's drawing may be cut off at the edge of its plot.</summary>
    public static string LimitsTip(Estimate estimate, Func<double, string> show)
    {
        var lower = estimate.Lower is { } least ? show(least) : "no limit";
        var upper = estimate.Upper is { } most ? show(most) : "no limit";
        return lower == upper ? lower : $"{lower} to {upper}";
    }

    public static Bounds Wald(LifeSample sample) => sample.Options.Bounds with { Method = BoundMethod.Wald };

    public static IEnumerable<double> Spaced(double first, double last, bool isLog) =>
        from step in Enumerable.Range(0, Steps + 1)
        let share = (double)step / Steps
        select isLog ? first * Math.Pow(last / first, share) : first + (last - first) * share;

    /// <summary>Over a decade or two, whole decades would leave the axis almost bare.</summary>
    public static Axis LogAxis(string title, double first, double last)
    {
        var axis = new Axis(title) { IsLog = true, Limits = new(first, last) };
        if (last / first > 200)
        {
            return axis;
        }

        var rounds =
            from power in Enumerable.Range((int)Math.Floor(Math.Log10(first)), 4)
            from digit in RoundDigits
            select digit * Math.Pow(10, power);
        return axis with { Ticks = Axis.TicksAt(rounds.Where(value => value >= first && value <= last)) };
    }
}
