using System.Globalization;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Calendar = Qmp.Foundation.EventLog.Calendar;

namespace Qmp.Figures.Rates;

/// <summary>
/// The log was seen to end at this position at this moment. A write that was under way then carries an earlier time
/// but lands later, and without this note it would change an answer that has been given.
/// </summary>
internal sealed record SettledPosition(long Id, long UtcTicks);

/// <summary>Turns a position, a timestamp or a date into a standpoint that stays the same for ever after.</summary>
internal sealed class PastMoments(IDocumentStore store, LabClock clock)
{
    // Nodes of every release must take the same lock, so its name stays.
    private const string LockSql = "select 1 from pg_advisory_xact_lock(hashtextextended('sightings', 0))";

    // A caller's "now" may be a little ahead of ours.
    private static readonly TimeSpan ClockSkew = TimeSpan.FromSeconds(5);

    /// <summary>The time at which the log reached a position.</summary>
    public static async Task<Standpoint> AtAsync(IQuerySession session, long position)
    {
        var last = await session
            .Events.QueryAllRawEvents()
            .Where(each => each.Sequence <= position)
            .OrderByDescending(each => each.Sequence)
            .FirstOrDefaultAsync();

        // A write that began before midnight can land after the new month has opened.
        var months = await session.EventsAsync([Calendar.Stream], position);
        var latest = months.Append(last).Max(each => each?.Timestamp.ToUniversalTime());
        return new(position, latest ?? DateTimeOffset.UnixEpoch, LabZones.Of(months));
    }

    public async Task<Result<Standpoint>> ResolveAsync(string field, string text)
    {
        await using var session = store.QuerySession();
        if (long.TryParse(text, NumberStyles.None, null, out var position))
        {
            return await ResolvePositionAsync(session, field, position);
        }

        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", out var day))
        {
            return await ResolveDayAsync(session, field, day);
        }

        if (MomentText.Parse(text) is { } moment)
        {
            return await ResolveMomentAsync(session, field, moment);
        }

        return Refusal.Invalid(
            field,
            $"'{Names.Shorten(text)}' is not a position, a timestamp such as 2026-03-14T09:30:00Z, "
                + "or a date such as 2026-03-14."
        );
    }

    private static async Task<Result<Standpoint>> ResolvePositionAsync(
        IQuerySession session,
        string field,
        long position
    )
    {
        var end = await session.EndAsync();
        if (position > end)
        {
            return Refusal.Invalid(field, $"The log ends at position {end}.");
        }

        if (await ExposureProjection.ReachAsync(session, position) is { } behind)
        {
            return behind;
        }

        return await AtAsync(session, position);
    }

    /// <summary>A change of zone that was under way as the day ended makes that day longer or shorter.</summary>
    private async Task<Result<Standpoint>> ResolveDayAsync(IQuerySession session, string field, DateOnly day)
    {
        var end = await EndOfAsync(day);
        var resolved = await ResolveMomentAsync(session, field, end);
        var stands = resolved.Refusal is not null || end == await EndOfAsync(day);
        return stands ? resolved : await ResolveDayAsync(session, field, day);
    }

    private async Task<DateTimeOffset> EndOfAsync(DateOnly day)
    {
        await using var transaction = await WriteTransaction.BeginAsync(store);
        await Calendar.LockAsync(new(transaction.Session, Caller.Service, clock));
        var zones = await clock.ReadZonesAsync(transaction.Session);
        return zones.EndOf(day);
    }

    private async Task<Result<Standpoint>> ResolveMomentAsync(
        IQuerySession session,
        string field,
        DateTimeOffset moment
    )
    {
        var ahead = moment - clock.Now;
        if (ahead > ClockSkew)
        {
            return Refusal.Invalid(field, $"{moment:u} has not passed yet. Leave {field} out for the present.");
        }

        if (ahead > TimeSpan.Zero)
        {
            await Task.Delay(ahead + TimeSpan.FromMilliseconds(1));
        }

        var head = await session.HeadAsync();
        if (await ExposureProjection.ReachAsync(session, head) is { } behind)
        {
            return behind;
        }

        var position = await PositionAsync(moment, head);
        return new Standpoint(position, moment, await clock.ReadZonesAsync(session, position));
    }

    /// <summary>The position before the first event that is later than the moment.</summary>
    private async Task<long> PositionAsync(DateTimeOffset moment, long settled)
    {
        await using var session = store.LightweightSession();
        await session.BeginTransactionAsync(CancellationToken.None);
        await session.QueryAsync<int>(LockSql);

        // Another reader may have seen more of the log since this one looked, and its answer must stand.
        settled = Math.Max(settled, await ExposureProjection.PositionAsync(session));
        var firstLater = await FirstLaterAsync(session, moment, settled);
        var noted = await session
            .Query<SettledPosition>()
            .Where(each => each.UtcTicks >= moment.UtcTicks)
            .OrderBy(each => each.Id)
            .FirstOrDefaultAsync();
        if (firstLater > 0)
        {
            return Math.Min(firstLater - 1, noted?.Id ?? long.MaxValue);
        }

        if (noted is not null)
        {
            return noted.Id;
        }

        session.Store(new SettledPosition(settled, moment.UtcTicks));
        await session.SaveChangesAsync();
        return settled;
    }

    /// <summary>The position of the first event that is later than the moment, or 0 if there is none.</summary>
    private static Task<long> FirstLaterAsync(IQuerySession session, DateTimeOffset moment, long upTo) =>
        session
            .Events.QueryAllRawEvents()
            .Where(each => each.Timestamp > moment && each.Sequence <= upTo)
            .OrderBy(each => each.Sequence)
            .Select(each => each.Sequence)
            .FirstOrDefaultAsync();
}
