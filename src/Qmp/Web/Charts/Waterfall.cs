using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;

namespace Qmp.Web.Charts;

/// <summary>The steps from an earlier figure to a later one, each starting where the one before it ended.</summary>
internal static class Waterfall
{
    /// <param name="steps">In the order in which they are drawn, which need not be the explanation's own.</param>
    public static Chart Of(Explanation change, IReadOnlyList<Step> steps, RateUnit unit)
    {
        Point End(int place, double? fit) => new(place, unit.From(fit), unit.Figure(fit)) { Label = unit.Number(fit) };

        List<Point> bars = [];
        var reached = unit.From(change.From.Fit);
        foreach (var step in steps)
        {
            var size = unit.From(step.ChangeFit);
            var bar = new Point(bars.Count + 1, reached + size, unit.Change(step.ChangeFit), Low: reached);
            bars.Add(bar with { Label = Show.Change(size) });
            reached += size;
        }

        Series[] series =
        [
            new("Figure", Mark.Bars, Ink.Muted, [End(0, change.From.Fit), End(bars.Count + 1, change.To.Fit)]),
            new("Raised it", Mark.Bars, Ink.Bad, bars.FindAll(bar => bar.Y > bar.Low)),
            new("Lowered it", Mark.Bars, Ink.Good, bars.FindAll(bar => bar.Y <= bar.Low)),
        ];
        var causes = Axis.Of("", ["Before", .. steps.Select(step => step.Cause.Title()), "After"]);
        var description = "The steps from the earlier figure to the later, the largest first";

        // Few steps make a narrow drawing, whose words stay large on a tablet.
        var width = Math.Max(720, 70 + 100 * (bars.Count + 2));
        return new(description, causes, new(unit.Name), series) { Width = width, Height = 250 };
    }
}
