using System.Diagnostics;
using Marten;
using Npgsql;
using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>
/// Holds the machine's clock against the log: at the start, and whenever either of them jumps. It has misdated events
/// corrected, keeps the lab's time from running backwards, and reports a clock that it doubts.
/// </summary>
/// <param name="hasWitness">Whether the database may be on another machine, with a clock of its own.</param>
internal sealed partial class ClockKeeper(
    IDocumentStore store,
    LabClock clock,
    bool hasWitness,
    ILogger<ClockKeeper> logger
) : ICheckup, IClockKeeper, IDisposable
{
    private const string Behind = "behind";

    private static readonly TimeSpan Tolerance = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LeapReportedFor = TimeSpan.FromDays(3);

    private readonly SemaphoreSlim looking = new(1);
    private readonly Stopwatch sinceJudged = new();
    private DateTimeOffset judgedAt;
    private DateTimeOffset reached;
    private TimeRange? leap;
    private TimeSpan databaseAhead;
    private long seen;
    private HashSet<string> logged = [];

    public string Name => "clock";

    public Task<IReadOnlyList<string>> TroublesAsync(CancellationToken stopping) => Task.FromResult(Look().Doubts);

    public ClockView Look() => new(clock.Machine, [.. Doubts().Select(doubt => doubt.Text)]);

    public async Task<Result<Receipt>> ConfirmAsync(Journal journal)
    {
        var confirmed = await ClockConfirmation.RecordAsync(
            store,
            clock.Machine,
            journal.Caller,
            CancellationToken.None
        );
        await LookAsync(CancellationToken.None);
        return confirmed;
    }

    public async Task LookAsync(CancellationToken stopping)
    {
        await looking.WaitAsync(stopping);
        try
        {
            await using var connection = await store.ConnectAsync(stopping);
            await AskWitnessAsync(connection, stopping);
            if (HasClockJumped() || await HasLogJumpedAsync(connection, stopping))
            {
                await JudgeAsync(connection, stopping);
            }

            clock.KeepFrom(reached);
            await ReadZonesAsync();
            if (clock.IsStandingStill && !logged.Contains(Behind))
            {
                await Calendar.NoteAsync(new(store, clock, Caller.Service), new ClockDoubted());
            }

            LogNewDoubts();
        }
        finally
        {
            looking.Release();
        }
    }

    public void Dispose() => looking.Dispose();

    /// <summary>Another node may have changed the lab's time zone.</summary>
    private async Task ReadZonesAsync()
    {
        await using var session = store.QuerySession();
        await clock.ReadZonesAsync(session);
    }

    private bool HasClockJumped() =>
        !sinceJudged.IsRunning || (clock.Machine - judgedAt - sinceJudged.Elapsed).Duration() > Tolerance;

    /// <summary>Another node, a command or a write that was under way may have brought another time.</summary>
    private async Task<bool> HasLogJumpedAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        if (await EventTimes.AfterAsync(connection, seen, stopping) is not { } news)
        {
            return false;
        }

        if (news.IsOfCalendar || news.Times.End > clock.Now + Tolerance || news.Times.Start < reached - Timeline.Slack)
        {
            return true;
        }

        seen = news.Head;
        reached = Later(reached, news.Times.End);
        return false;
    }

    private async Task JudgeAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        sinceJudged.Reset();
        seen = await EventTable.HeadAsync(connection, stopping);
        var now = clock.Machine;
        var started = Stopwatch.GetTimestamp();
        var timeline = await Timeline.ReadAsync(connection, now, stopping);
        clock.KeepFrom(timeline.Reached);
        if (
            !timeline.Datings.All(dating => dating.IsStored)
            && await Redating.RunAsync(store, clock, stopping) is { } done
        )
        {
            Corrected(done.Events, done.First, done.Last);
        }

        await Progression.ForgetFutureNotesAsync(connection, stopping);
        reached = Later(timeline.Reached, await SettledPositions.LatestAsync(store, connection, stopping));
        leap = timeline.LatestLeap;
        judgedAt = now + Stopwatch.GetElapsedTime(started);
        sinceJudged.Start();
    }

    /// <summary>Of two clocks that disagree, it goes by the earlier, unless that is earlier than the log.</summary>
    private async Task AskWitnessAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        if (!hasWitness)
        {
            return;
        }

        var asked = TimeProvider.System.GetUtcNow();
        var database = await connection.ValueAsync<DateTimeOffset>("select clock_timestamp()", stopping);
        var own = TimeProvider.System.GetUtcNow();
        var isAgreed = database > asked - Tolerance && database < own + Tolerance;
        databaseAhead = isAgreed ? TimeSpan.Zero : database - own;
        if (isAgreed)
        {
            clock.Offset = TimeSpan.Zero;
            return;
        }

        var newest = await EventTimes.NewestAsync(connection, stopping) - Timeline.Slack;
        var isDatabaseBetter = database >= newest && (database < own || own < newest);
        clock.Offset = isDatabaseBetter ? databaseAhead : TimeSpan.Zero;
    }

    private IEnumerable<Doubt> Doubts()
    {
        var now = clock.Machine;
        if (databaseAhead != TimeSpan.Zero)
        {
            var chosen = clock.Offset == TimeSpan.Zero ? "this machine's" : "the database server's";
            yield return new(
                "witness",
                $"This machine's clock and the database server's are {Span(databaseAhead.Duration())} apart. "
                    + $"Qmp goes by {chosen}. Set the wrong one right."
            );
        }

        if (reached - now > Tolerance)
        {
            yield return new(
                Behind,
                $"The clock says {Show.Time(now)}, which is {Span(reached - now)} before the newest record. "
                    + $"Qmp's time stands still at {Show.Time(reached)}. Set the clock right. "
                    + "If it is right, and was ahead before, confirm it at /clock or run qmp confirm-clock."
            );
        }
        else if (leap is { } gap && now - gap.End < LeapReportedFor)
        {
            yield return new(
                "leap",
                $"The clock has leapt {Span(gap.Length)}, from {Show.Time(gap.Start)} to {Show.Time(gap.End)}. "
                    + "If it is wrong, set it right, and Qmp corrects what it has dated. "
                    + "If Qmp was off for that long, confirm the clock at /clock or run qmp confirm-clock. "
                    + "Otherwise this notice goes after three days."
            );
        }
    }

    private void LogNewDoubts()
    {
        var doubts = Doubts().ToList();
        foreach (var doubt in doubts.Where(each => !logged.Contains(each.Kind)))
        {
            Doubted(doubt.Text);
        }

        logged = [.. doubts.Select(doubt => doubt.Kind)];
    }

    private static DateTimeOffset Later(DateTimeOffset one, DateTimeOffset other) => one > other ? one : other;

    private static string Span(TimeSpan span) =>
        span switch
        {
            { TotalDays: >= 2 } => Show.Count((long)Math.Round(span.TotalDays), "day"),
            { TotalHours: >= 2 } => Show.Count((long)Math.Round(span.TotalHours), "hour"),
            _ => Show.Count((long)Math.Round(span.TotalMinutes), "minute"),
        };

    [LoggerMessage(LogLevel.Warning, "{Doubt}")]
    private partial void Doubted(string doubt);

    [LoggerMessage(
        LogLevel.Warning,
        "The clock was wrong. The times of {Events} events, from position {First} to {Last}, have been corrected"
    )]
    private partial void Corrected(long events, long first, long last);

    private sealed record Doubt(string Kind, string Text);
}
