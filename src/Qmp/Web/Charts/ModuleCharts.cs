using Qmp.Figures.Modules;
using Qmp.Foundation.Display;

namespace Qmp.Web.Charts;

internal static class ModuleCharts
{
    private const double LeastDays = 0.01;

    /// <param name="history">The newest first.</param>
    public static Chart Mtbf(IReadOnlyList<MtbfEntry> history, double? requiredHours, DateTimeOffset now)
    {
        var points = history.Reverse().Select(PointOf).ToList();
        var last = Days(now);
        var first = Math.Min(points.FirstOrDefault()?.X ?? double.MaxValue, last - LeastDays);
        var heldUntilNow = new Point(last, points.LastOrDefault()?.Y);
        var isHeld = points.LastOrDefault()?.X < last;
        Series[] series =
        [
            Series.Level("Required", Ink.Bad, requiredHours),
            new("MTBF", Mark.Steps, Ink.Main, isHeld ? [.. points, heldUntilNow] : points),
        ];
        var description = "The module's MTBF each time that it was recomputed";
        return new(description, DateAxis(first, last), new("MTBF, hours") { Unit = "h" }, series);
    }

    private static double Days(DateTimeOffset moment) => (moment - DateTimeOffset.UnixEpoch).TotalDays;

    private static DateTimeOffset Moment(double days) => DateTimeOffset.UnixEpoch.AddDays(days);

    private static Point PointOf(MtbfEntry entry) =>
        new(Days(entry.At), entry.MtbfHours, entry.MtbfHours is null ? "No figure" : null);

    private static Axis DateAxis(double firstDay, double lastDay)
    {
        var ticks = TimeTicks
            .Between(Moment(firstDay).UtcDateTime, Moment(lastDay).UtcDateTime)
            .Select(tick => new Tick(Days(new(tick.At, TimeSpan.Zero)), tick.Label));
        return new("Time, UTC")
        {
            Limits = new(firstDay, lastDay),
            Ticks = [.. ticks],

            // A count of days cannot hold a whole minute exactly, and must not be read as the minute before.
            Words = day => Show.Time(Moment(day).AddMilliseconds(1)),
        };
    }
}
