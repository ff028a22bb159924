namespace Qmp.Records.Lots;

/// <summary>
/// Where a running lot is to be read next, and the first day on which it can be. A cycle is taken to last an hour.
/// </summary>
internal sealed record NextReadpoint(double At, DateOnly Due)
{
    // Keeps a due date within the calendar, whatever the outages add up to.
    private const int MostDays = 100_000;

    /// <summary>Null once the lot has ended, or has been read at the last of its planned readpoints.</summary>
    public static NextReadpoint? Of(Lot lot) => Unread(lot).FirstOrDefault();

    public static IEnumerable<NextReadpoint> Unread(Lot lot)
    {
        if (lot.Status != LotStatus.Running)
        {
            return [];
        }

        var ahead = lot.PlannedReadpoints().Where(at => lot.Readings().All(reading => reading.At < at));
        return ahead.Select(at => new NextReadpoint(at, DueDate(lot, at)));
    }

    /// <summary>
    /// A file need not say that a lot has ended, so one that was already behind its plan is not late work.
    /// </summary>
    public static bool MayHaveEnded(Lot lot) =>
        lot.IsImported() && lot.Details.Chamber is null && Of(lot)?.Due < lot.Recorded.Day();

    public static DateOnly DueDate(Lot lot, double at)
    {
        var days = Math.Ceiling((at + lot.HoursLost) / TimeSpan.HoursPerDay);
        return lot.Details.Started.AddDays((int)Math.Min(MostDays, days));
    }
}
