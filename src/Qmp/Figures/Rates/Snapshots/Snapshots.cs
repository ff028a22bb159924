using System.ComponentModel;
using System.Data;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using SessionOptions = Marten.Services.SessionOptions;

namespace Qmp.Figures.Rates;

/// <summary>Which state of the records a derived read is to reflect.</summary>
internal sealed record When(
    [property: Description("Wait until the answer reflects this position.")] string? After = null,
    [property: Description("Answer as things stood at this position, timestamp, or end of day in the lab's time zone.")]
        string? AsOf = null
)
{
    public static When Now { get; } = new();
}

/// <summary>Opens snapshots for derived reads.</summary>
internal sealed class Snapshots(IDocumentStore store, LabClock clock)
{
    private volatile OpenMonth? monthOpened;

    /// <summary>For look-ups in the inline views. It holds no connection between queries.</summary>
    public IQuerySession Session() => store.QuerySession();

    /// <param name="own">
    /// Streams whose every event a live read must reflect, so that nobody reads an old model after changing it.
    /// </param>
    public async Task<Result<T>> ReadAsync<T>(When when, Guid[] own, Func<Snapshot, Task<Result<T>>> read)
    {
        var standpoint = await StandpointAsync(when, own);
        return await standpoint.ThenAsync(past => ReadAsync(past, read));
    }

    /// <param name="past">Null for the projection's present position.</param>
    public async Task<T> ReadAsync<T>(Standpoint? past, Func<Snapshot, Task<T>> read)
    {
        await using var connection = await store.ConnectAsync(CancellationToken.None);
        await using var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead);
        await using var session = store.QuerySession(SessionOptions.ForTransaction(transaction));
        var projected = await ExposureProjection.PositionAsync(session);
        var at = past ?? new Standpoint(projected, clock.Now, await clock.ReadZonesAsync(session, projected));
        return await read(new Snapshot(session, at, projected));
    }

    /// <summary>The standpoint that a position, timestamp or date names.</summary>
    public Task<Result<Standpoint>> ResolveAsync(string field, string text) =>
        new PastMoments(store, clock).ResolveAsync(field, text);

    /// <summary>Waits for what the read must reflect. Gives null for the present.</summary>
    private async Task<Result<Standpoint?>> StandpointAsync(When when, Guid[] own)
    {
        var checks = new Checks();
        var after = checks.ParseWhole("after", when.After, 0, long.MaxValue) ?? 0;
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var isLive = string.IsNullOrWhiteSpace(when.AsOf);
        await using var session = store.QuerySession();
        if (isLive)
        {
            var ownLast = own.Length > 0 ? await session.LastPositionAsync(own) : 0;
            after = Math.Max(after, Math.Max(ownLast, await MonthOpenedAtAsync()));
        }

        if (after > 0 && await ExposureProjection.ReachAsync(session, after) is { } behind)
        {
            return behind;
        }

        if (isLive)
        {
            return new Result<Standpoint?>(null);
        }

        var resolved = await ResolveAsync("asOf", when.AsOf!);
        return resolved.Map<Standpoint?>(past => past);
    }

    /// <summary>
    /// A new month's figures are served only at a position in that month, so that <c>asOf</c> gives them again.
    /// </summary>
    private async Task<long> MonthOpenedAtAsync()
    {
        if (monthOpened is { } known && known.Month == clock.Zones.MonthOf(clock.Now))
        {
            return known.Position;
        }

        var opened = await Calendar.OpenMonthAsync(new Journal(store, clock, Caller.Service));
        monthOpened = opened.Value;
        return opened.Value.Position;
    }
}
