using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;

namespace Qmp.Records.Lots;

/// <summary>
/// What is impossible or startling about a readpoint. A page asks for a confirmation of these. The API does not.
/// </summary>
internal static class ReadpointDoubts
{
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

        var day = testedOn < now.Day() ? testedOn : now.Day();
        string?[] doubts =
        [
            OfTime(lot, at, day) ?? CutShort(lot, at, day),
            JustRead(lot, at, now),
            MostFailed(lot, at, failed),
        ];
        return [.. doubts.OfType<string>()];
    }

    /// <summary>For a readpoint as it would be recorded.</summary>
    public static IReadOnlyList<string> Of(Lot lot, Reading reading, DateTimeOffset now)
    {
        var doubts = Of(lot, reading.At, reading.Failures.Count, now, reading.ObservedOn ?? now.Day());
        return lot.ReadingAt(reading.At) is null ? [.. doubts, .. SerialDoubts.Of(lot, reading)] : doubts;
    }

    /// <summary>Those that a correction brings about. What was doubtful before is not asked about again.</summary>
    public static IReadOnlyList<string> OfCorrection(Lot before, Lot after) =>
        [.. OfRecorded(after).Except(OfRecorded(before))];

    public static string? MostFailed(Lot lot, double at, int failed)
    {
        var gone = lot.Readings().Where(each => each.At < at).Sum(each => each.Failures.Count + each.Removed);
        var tested = lot.Details.Units - gone;

        // More than were tested is refused, so there is nothing to confirm.
        return failed <= tested && failed > tested / 2
            ? $"Most of the units failed at {Place(lot, at)}: {Show.Exact(failed)} of {Show.Exact(tested)}."
            : null;
    }

    private static IEnumerable<string> OfRecorded(Lot lot)
    {
        var ofTimes = lot.Readpoints.Select(each =>
            ElapsedStress.TestedBy(lot, each) is { } day ? OfTime(lot, each.Reading.At, day) : null
        );
        var ofCounts = lot.Readings().Select(each => MostFailed(lot, each.At, each.Failures.Count));
        var ofSerials = lot.Readings().SelectMany(each => SerialDoubts.Of(lot, each));
        return ofTimes.Concat(ofCounts).OfType<string>().Concat(ofSerials);
    }

    private static string? OfTime(Lot lot, double at, DateOnly testedOn) =>
        at <= 0 ? null : TooLong(lot, at, testedOn) ?? NotDue(lot, at, testedOn) ?? TooSoon(lot, at, testedOn);

    private static string? TooLong(Lot lot, double at, DateOnly testedOn)
    {
        var hours = ElapsedStress.MostHours(lot.Details.Started, testedOn);
        if (lot.Details.Stress.Fits(at, hours))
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
        if (lot.Details.Stress.Fits(further, ElapsedStress.MostHours(day, testedOn)))
        {
            return null;
        }

        return $"The lot was read at {Place(lot, before.At)} on {Show.Date(day)}. "
            + $"Another {Place(lot, further)} cannot have passed by {Show.Date(testedOn)}. "
            + "If it was tested earlier, correct that readpoint's date.";
    }

    private static string? CutShort(Lot lot, double at, DateOnly testedOn)
    {
        var next = NextReadpoint.Of(lot);
        var lacksDigit = at > 0 && next?.Due <= testedOn && Math.Floor(next.At / 10) == at;
        return lacksDigit
            ? $"This says {Place(lot, at)}, and the readpoint that is due is {Place(lot, next!.At)}."
            : null;
    }

    /// <summary>A lot that is scanned twice looks just like one whose next readpoint is overdue too.</summary>
    private static string? JustRead(Lot lot, double at, DateTimeOffset now)
    {
        if (lot.Readpoints is not [.., var last] || last.Reading.At > at || now - last.Recorded.At > JustNow)
        {
            return null;
        }

        return $"This lot's readpoint at {Place(lot, last.Reading.At)} was recorded within the last hour, "
            + $"by {last.Recorded.By}. This would be a further one, at {Place(lot, at)}.";
    }

    private static string Place(Lot lot, double at) => $"{Show.Exact(at)} {lot.Details.Stress.Unit()}";
}
