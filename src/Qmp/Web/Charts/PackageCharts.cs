using Qmp.Figures.Programme;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Records.Lots;

namespace Qmp.Web.Charts;

internal static class PackageCharts
{
    public static Chart Trend(Stress stress, IReadOnlyList<StressTrendPoint> trend, string technology)
    {
        var lots = MonthLots.On(stress, technology);
        var months = Axis.Of("Last month of the window", [.. trend.Select(point => point.Month)], lots);
        var bound = new Series("Upper bound", Mark.Line, Ink.Main, [.. trend.Select(PointOf)]);
        var description = $"{stress.Title()}: the rolling DPM bound by month";
        return new(description, months, new("DPM, upper bound"), [bound]) { Height = 190 };
    }

    private static Point PointOf(StressTrendPoint point, int place)
    {
        var failed = $"{Show.Exact(point.Failures)} of {Show.Count(point.Units, "unit")} failed";
        return new(place, point.Dpm, point.Dpm is null ? "No figure" : $"{Show.Figure(point.Dpm)} DPM; {failed}");
    }
}
