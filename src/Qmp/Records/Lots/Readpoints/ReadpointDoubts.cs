using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;

namespace Qmp.Records.Lots;

/// <summary>
/// What is impossible or startling about a readpoint. A page asks for a confirmation of these. The API does not.
/// </summary>
internal static class ReadpointDoubts
{
    // Even a liquid-to-liquid shock dwells five minutes at each end.
    private const int MostCyclesPerHour = 6;

    private static readonly TimeSpan JustNow = TimeSpan.FromHours(1);

    /// <summary>For a readpoint that was tested today. Empty when nothing needs confirming.</summary>
    public static IReadOnlyList<string> Of(Lot lot, double at, int failed, DateTimeOffset now) =>
        Of(lot, at, failed, now, testedOn: now.Day());

    public static IReadOnlyList<string> Of(Lot lot, double at, int failed, DateTimeOffset now, DateOnly testedOn)
    {
        // It will be answered as a resend, or refused.
        if (lot.ReadingAt(at) is not null)
        {
            return [];
        }

        string?[] doubts = [OfTime(lot, at, testedOn) ?? JustRead(lot, at, now), MostFailed(lot, at, failed)];
        return [.. doubts.OfType<string>()];
    }

    private static string? OfTime(Lot lot, double at, DateOnly testedOn) =>
        at <= 0 ? null : TooLong(lot, at, testedOn) ?? NotDue(lot, at, testedOn) ?? TooSoon(lot, at, testedOn);

    private static string? TooLong(Lot lot, double at, DateOnly testedOn)
    {
        var hours = MostHoursBetween(lot.Details.Started, testedOn);
        if (at <= MostStressIn(lot, hours))
        {
            return null;
        }

        return $"{Place(lot, at)} cannot have passed: the lot started on {Show.Date(lot.Details.Started)}, "
            + $"at most {Show.Exact(hours)} h before this test.";
    }

    private static string? NotDue(Lot lot, double at, DateOnly testedOn)
    {
        var due = NextReadpoint.DueDate(lot, at);
        return due > testedOn ? $"The readpoint at {Place(lot, at)} is not due until {Show.Date(due)}." : null;
    }

    private static string? TooSoon(Lot lot, double at, DateOnly testedOn)
    {
        if (lot.Readings().LastOrDefault(each => each.At < at) is not { At: > 0, ObservedOn: { } day } before)
        {
            return null;
        }

        var further = at - before.At;
        if (further <= MostStressIn(lot, MostHoursBetween(day, testedOn)))
        {
            return null;
        }

        return $"The lot was read at {Place(lot, before.At)} on {Show.Date(day)}. "
            + $"Another {Place(lot, further)} cannot have passed by {Show.Date(testedOn)}.";
    }

    /// <summary>A lot that is scanned twice looks just like one whose next readpoint is overdue too.</summary>
    private static string? JustRead(Lot lot, double at, DateTimeOffset now)
    {
        if (lot.Readpoints is not [.., var last] || last.Reading.At > at || now - last.Recorded.At > JustNow)
        {
            return null;
        }

        return $"{last.Recorded.By} recorded this lot at {Place(lot, last.Reading.At)} within the last hour. "
            + $"This would be a further readpoint, at {Place(lot, at)}.";
    }

    private static string? MostFailed(Lot lot, double at, int failed)
    {
        var gone = lot.Readings().Where(each => each.At < at).Sum(each => each.Failures.Count + each.Removed);
        var tested = lot.Details.Units - gone;

        // More than were tested is refused, so there is nothing to confirm.
        return failed <= tested && failed > tested / 2
            ? $"Most of the units failed: {Show.Exact(failed)} of {Show.Exact(tested)}."
            : null;
    }

    /// <summary>Both days count in full, since only their dates are known.</summary>
    private static double MostHoursBetween(DateOnly first, DateOnly last) =>
        Math.Max(0, last.DayNumber - first.DayNumber + 1) * TimeSpan.HoursPerDay;

    private static double MostStressIn(Lot lot, double hours) =>
        lot.Details.Stress == Stress.TemperatureCycle ? hours * MostCyclesPerHour : hours;

    private static string Place(Lot lot, double at) => $"{Show.Exact(at)} {lot.Details.Stress.Unit()}";
}
