using Qmp.Foundation.Display;
using Qmp.Reliability;
using Qmp.Work.Alerts;

namespace Qmp.Web.Charts;

/// <summary>A drift alert's failures by month, against those that the earlier months' rates would give.</summary>
internal static class DriftChart
{
    public static Chart Of(DriftRecord drift, string technology)
    {
        var places = drift.Months.Index().ToList();
        var observed = places.ToLookup(
            place => drift.IsAlarming(place.Item),
            place => Observed(place.Index, place.Item)
        );
        var expected = places.Select(place => new Point(place.Index, Expected(place.Item)));
        Series[] series =
        [
            new("Observed before", Mark.Bars, Ink.Muted, [.. observed[false]]),
            new("Observed in the rise", Mark.Bars, Ink.Bad, [.. observed[true]]),
            new("Expected", Mark.Line, Ink.Main, [.. expected]) { HasDots = true },
        ];
        var months = Axis.Of(
            "Month in which the lots started",
            [.. drift.Months.Select(each => each.Month)],
            MonthLots.OnLifeTest(technology)
        );
        var failures = new Axis("Failures") { IsWhole = true, Unit = "failures" };
        return new("Failures observed against expected, by month", months, failures, series) { Width = 680 };
    }

    private static double? Expected(DriftPoint month) => month.IsCompared ? month.Expected : null;

    private static Point Observed(int place, DriftPoint month)
    {
        var seen = month.IsCompared ? Show.Count(month.Observed, "failure") : "No hours to compare";
        var tip = month.Uncompared == 0 ? seen : $"{seen}; {Show.Count(month.Uncompared, "failure")} not compared";
        return new(place, month.IsCompared ? month.Observed : null, tip);
    }
}
