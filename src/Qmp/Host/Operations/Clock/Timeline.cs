using Npgsql;
using Qmp.Foundation.EventLog;

namespace Qmp.Host.Operations;

/// <summary>A stretch of the log, with the times that its events should have.</summary>
internal sealed record Dating(Stretch Stretch, TimeRange Times)
{
    public bool IsStored => Times == Stretch.Stored;
}

/// <summary>
/// Judges which of the log's times to believe. Of all the ways to read the stretches as one run of time, it takes the
/// one that believes the longest use. It looks only at what the clocks said, so each node comes to the same view, and a
/// judgement that a wrong clock has misled is undone when the clock is right again.
/// </summary>
internal sealed class Timeline
{
    /// <summary>A write is dated when it begins, so a long one lands after later ones.</summary>
    public static readonly TimeSpan Slack = TimeSpan.FromHours(1);

    /// <summary>A running service opens each month with an event, so it never leaves a gap this long.</summary>
    public static readonly TimeSpan Leap = TimeSpan.FromDays(35);

    // A clock that goes on from where it stood is more credible than one that has leapt.
    private static readonly TimeSpan CreditForGoingOn = TimeSpan.FromDays(1);

    // By this much a stretch must have outlasted the log's first records to overrule them.
    private static readonly TimeSpan MarginOverFirstRecords = TimeSpan.FromDays(7);

    private readonly List<Stretch> stretches;
    private readonly List<Reading?> best = [];
    private readonly Reading believed;

    /// <param name="recorded">The stretches of the log, in its order.</param>
    /// <param name="now">What the machine's clock says.</param>
    public Timeline(IReadOnlyList<Stretch> recorded, DateTimeOffset now)
    {
        stretches = WithPresent(recorded, now);
        for (var index = 0; index < stretches.Count; index++)
        {
            best.Add(ReadingsEndingAt(index).MaxBy(reading => reading.Credit));
        }

        believed = best.FindLast(reading => reading is not null)!;
        Datings = [.. Dated().Take(recorded.Count).Select((times, index) => new Dating(recorded[index], times))];
    }

    /// <summary>One for each recorded stretch.</summary>
    public IReadOnlyList<Dating> Datings { get; }

    /// <summary>The latest time of any event, once they are all dated rightly.</summary>
    public DateTimeOffset Reached => Datings.Select(dating => dating.Times.End).DefaultIfEmpty().Max();

    /// <summary>The gap before the newest stretch that is believed, if the clock leapt over it.</summary>
    public TimeRange? LatestLeap
    {
        get
        {
            if (believed.Before is not { } before || stretches[believed.Index].IsConfirmed)
            {
                return null;
            }

            var gap = new TimeRange(stretches[before.Index].Said.End, stretches[believed.Index].Said.Start);
            return gap.Length > Leap ? gap : null;
        }
    }

    public static async Task<Timeline> ReadAsync(
        NpgsqlConnection connection,
        DateTimeOffset now,
        CancellationToken stopping
    )
    {
        var recorded = await EventTimes.StretchesAsync(connection, Slack, Leap, stopping);

        // To the microsecond, which is all that PostgreSQL keeps.
        return new(recorded, now.AddTicks(-now.UtcTicks % TimeSpan.TicksPerMicrosecond));
    }

    /// <summary>The present is one more stretch, unless the last one simply goes on.</summary>
    private static List<Stretch> WithPresent(IReadOnlyList<Stretch> recorded, DateTimeOffset now)
    {
        if (recorded is [.., var last] && now >= last.Said.End - Slack && now <= last.Said.End + Leap)
        {
            return [.. recorded];
        }

        var instant = new TimeRange(now, now);
        return [.. recorded, new(long.MaxValue, long.MaxValue, instant, instant)];
    }

    /// <summary>A stretch can follow an earlier one, passing over those between as misdated.</summary>
    private IEnumerable<Reading> ReadingsEndingAt(int index)
    {
        var stretch = stretches[index];
        var passedOver = TimeSpan.Zero;
        var passesRecords = false;
        for (var earlier = index - 1; earlier >= 0; earlier--)
        {
            var other = stretches[earlier];
            if (best[earlier] is { } before && CanFollow(stretch, other, passedOver))
            {
                yield return new(index, before, before.Credit + stretch.Said.Length + CreditForStep(other, stretch));
            }

            if (!CanOverrule(stretch, other))
            {
                yield break;
            }

            passedOver += other.Said.Length;
            passesRecords |= other.HasRecords;
        }

        if (!passesRecords || stretch.IsConfirmed || stretch.Said.Length > passedOver + MarginOverFirstRecords)
        {
            yield return new(index, Before: null, stretch.Said.Length);
        }
    }

    /// <summary>It has reached the other's end, and what was passed over had time to happen between them.</summary>
    private static bool CanFollow(Stretch stretch, Stretch other, TimeSpan passedOver)
    {
        var room = stretch.Said.Start - other.Said.End + Slack;
        var hasCaughtUp = stretch.Said.End + Slack >= other.Said.End;
        return stretch.IsConfirmed || (hasCaughtUp && (passedOver == TimeSpan.Zero || passedOver <= room));
    }

    /// <summary>
    /// Only an operator overrules another's word, or a stretch that reaches past this one's start without having begun
    /// a leap ahead of it. Otherwise a clock a day behind could set aside all the years since some long-ago break.
    /// </summary>
    private static bool CanOverrule(Stretch stretch, Stretch other)
    {
        var ahead = other.Said.Start - stretch.Said.Start;
        var isNear = other.Said.End > stretch.Said.Start && ahead <= Leap;
        return stretch.IsConfirmed || !(other.IsConfirmed || isNear);
    }

    /// <summary>Time that would have passed twice counts against a reading.</summary>
    private static TimeSpan CreditForStep(Stretch from, Stretch to)
    {
        var step = to.Said.Start - from.Said.End;
        if (step < -Slack)
        {
            return step;
        }

        return step <= Leap ? CreditForGoingOn : TimeSpan.Zero;
    }

    private TimeRange[] Dated()
    {
        var trusted = new Stack<int>(believed.Indices().Reverse());
        var times = new TimeRange[stretches.Count];
        var latest = DateTimeOffset.MaxValue;
        var confirmed = DateTimeOffset.MaxValue;
        for (var index = stretches.Count - 1; index >= 0; index--)
        {
            var stretch = stretches[index];
            var nearest = trusted.TryPeek(out var top) ? stretches[top] : null;
            var isTrusted = ReferenceEquals(nearest, stretch);
            var range = isTrusted ? stretch.Said : Fitted(stretch.Said, nearest?.Said.End, latest);
            times[index] = new(Earlier(range.Start, confirmed), Earlier(range.End, confirmed));
            if (isTrusted)
            {
                trusted.Pop();
                latest = times[index].Start;
                confirmed = stretch.IsConfirmed ? latest : confirmed;
            }
        }

        return times;
    }

    /// <summary>
    /// What was dated ahead ends when the clock was right again, and what was dated behind begins when it was last
    /// right. Those are the limits by which answers for past moments were given meanwhile, so they stay the same.
    /// </summary>
    private static TimeRange Fitted(TimeRange said, DateTimeOffset? earliest, DateTimeOffset latest)
    {
        if (said.End - latest > Slack)
        {
            var start = latest - said.Length;
            return new(start < earliest ? Earlier(earliest.Value, latest) : start, latest);
        }

        return earliest - said.Start > Slack
            ? new(earliest!.Value, Earlier(earliest.Value + said.Length, latest))
            : said;
    }

    private static DateTimeOffset Earlier(DateTimeOffset one, DateTimeOffset other) => one < other ? one : other;

    /// <summary>The stretches that are believed, up to the one at an index.</summary>
    private sealed record Reading(int Index, Reading? Before, TimeSpan Credit)
    {
        public IEnumerable<int> Indices()
        {
            for (var reading = this; reading is not null; reading = reading.Before)
            {
                yield return reading.Index;
            }
        }
    }
}
