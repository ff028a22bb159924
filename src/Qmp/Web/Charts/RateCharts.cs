using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Reliability;
using Qmp.Work.Alerts;

namespace Qmp.Web.Charts;

/// <summary>The charts of a technology's rates, for pages and reports alike.</summary>
internal static class RateCharts
{
    public static Chart Trend(
        IReadOnlyList<TrendPoint> trend,
        LifePeriod period,
        Basis basis,
        double? targetFit,
        IEnumerable<AlertView> alerts,
        Func<Month, string>? lots = null
    )
    {
        var unit = RateUnit.Of(period);
        var figures = trend.Select(point => point.For(period)).ToList();
        Point Estimate(BriefFigure figure, int place) =>
            new(place, unit.From(figure.PointFit), figure.PointFit is null ? null : EstimateTip(figure, unit));
        Point Bound(BriefFigure figure, int place) =>
            new(place, unit.From(figure.Fit), figure.Fit is null ? "No figure" : BoundTip(figure, unit));

        Series[] series =
        [
            Series.Level("Target", Ink.Bad, unit.From(targetFit), unit.Target(targetFit)),
            new("Alert opened", Mark.Flags, Ink.Muted, [.. AlertFlags(trend, alerts)]),
            new("Point estimate", Mark.DashedLine, Ink.Muted, [.. figures.Select(Estimate)]),
            new($"{Show.Level(basis.Confidence)} upper bound", Mark.Line, Ink.Main, [.. figures.Select(Bound)]),
        ];
        var description = $"{period.Title()}: the rolling rate of {basis.Technology} by month";
        return new(description, MonthAxis("Last month of the window", trend, lots), new(unit.Name), series);
    }

    public static Chart Failures(IReadOnlyList<TrendPoint> trend, Func<Month, string> lots)
    {
        static string Tip(Sample sample)
        {
            var failures = Show.Count(sample.Failures, "failure");
            return sample.PendingFailures == 0 ? failures : $"{failures}, {Show.Exact(sample.PendingFailures)} pending";
        }

        return Monthly(trend, "Counted failures", sample => sample.Failures, Tip, lots);
    }

    public static Chart DeviceHours(IReadOnlyList<TrendPoint> trend, Func<Month, string> lots)
    {
        static string Tip(Sample sample) =>
            $"{Show.Figure(sample.DeviceHours)} h, from {Show.Count(sample.Lots, "lot")} with results";

        return Monthly(trend, "Device-hours", sample => sample.DeviceHours, Tip, lots);
    }

    private static string EstimateTip(BriefFigure figure, RateUnit unit) =>
        $"{unit.Figure(figure.PointFit)}, from {Show.Count(figure.Failures, "failure")}";

    private static string BoundTip(BriefFigure figure, RateUnit unit) =>
        figure.Warnings.Count == 0 ? unit.Figure(figure.Fit) : $"{unit.Figure(figure.Fit)}, may read low";

    private static Axis MonthAxis(string title, IReadOnlyList<TrendPoint> trend, Func<Month, string>? lots) =>
        Axis.Of(title, [.. trend.Select(point => point.Month)], lots);

    private static IEnumerable<Point> AlertFlags(IReadOnlyList<TrendPoint> trend, IEnumerable<AlertView> alerts)
    {
        var titles = alerts
            .Where(alert => alert.Kind.Traits().IsOnTrend)
            .ToLookup(alert => alert.OpenedAt.Month(), alert => alert.Kind.Traits().Title);
        foreach (var (place, point) in trend.Index())
        {
            if (titles.Contains(point.Month))
            {
                yield return new(place, null, string.Join(", ", titles[point.Month].Distinct()));
            }
        }
    }

    private static Chart Monthly(
        IReadOnlyList<TrendPoint> trend,
        string title,
        Func<Sample, double> value,
        Func<Sample, string> tip,
        Func<Month, string> lots
    )
    {
        Point Bar(TrendPoint point, int place) =>
            point.Sample.Lots > 0 ? new(place, value(point.Sample), tip(point.Sample)) : new(place, null, "No results");

        var bars = new Series(title, Mark.Bars, Ink.Main, [.. trend.Select(Bar)]);
        var months = MonthAxis("Month in which the lots started", trend, lots);
        var amount = new Axis(title) { IsWhole = true };
        return new($"{title}, by the month in which the lots started", months, amount, [bars]);
    }
}
