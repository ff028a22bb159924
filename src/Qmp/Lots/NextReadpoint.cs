namespace Qmp.Lots;

/// <summary>Where a running lot is to be read next, and the first day on which it can be. A cycle is taken to last an hour.</summary>
internal sealed record NextReadpoint(double At, DateOnly Due)
{
    /// <summary>Null once the lot has ended, or has been read at the last of its planned readpoints.</summary>
    public static NextReadpoint? Of(Lot lot) =>
        lot.Status == LotStatus.Running && lot.PlannedReadpoints().Where(at => lot.Readings().All(read => read.At < at)).Cast<double?>().Min() is { } next
            ? new(next, lot.Details.Started.AddDays((int)Math.Min(100_000, Math.Ceiling((next + lot.HoursLost) / 24))))
            : null;
}
