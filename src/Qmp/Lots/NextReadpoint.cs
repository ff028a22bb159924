namespace Qmp.Lots;

/// <summary>Where a running lot is to be read next, and the first day on which it can be.</summary>
internal sealed record NextReadpoint(double At, DateOnly Due)
{
    /// <summary>Null once the lot has ended, or has been read at the last of its planned readpoints.</summary>
    public static NextReadpoint? Of(Lot lot) =>
        lot.Status == LotStatus.Running
        && (lot.Details.PlannedReadpoints ?? Usual.For(lot.Details.Stress).Readpoints).Where(at => lot.Readings().All(read => read.At < at)).Cast<double?>().Min() is { } next
            ? new(next, lot.Details.Started.AddDays((int)Math.Ceiling(next / 24)))
            : null;
}
