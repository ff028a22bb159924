using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Figures.Rates;

/// <summary>The position up to which a follower has acted.</summary>
internal sealed record FollowerMark(string Id, long Position);

/// <summary>
/// Something that acts on the figures as they move. It catches up from its own mark to the projection's position, in
/// one transaction with that mark, so that a repeated message, a restart or a rebuild does nothing twice.
/// </summary>
internal sealed class Follower(string name)
{
    public string Name => name;

    /// <param name="act">Given the write, the snapshot to act on, and the position acted on before.</param>
    /// <param name="isDue">Whether to act even though nothing new has been recorded.</param>
    public async Task CatchUpAsync(
        IDocumentStore store,
        LabClock clock,
        Func<UnitOfWork, Snapshot, long, Task> act,
        Func<UnitOfWork, Task<bool>>? isDue = null
    )
    {
        async Task<Receipt> ActIfDueAsync(UnitOfWork work, Snapshot snapshot, long mark)
        {
            var isDueAnyway = snapshot.Position == mark && isDue is not null && await isDue(work);
            if (snapshot.Position > mark || isDueAnyway)
            {
                var at = await PastMoments.AtAsync(snapshot.Session, snapshot.Position);
                await act(work, snapshot with { At = at }, mark);
                work.Session.Store(new FollowerMark(name, snapshot.Position));
            }

            return new Receipt();
        }

        Moments.GoBy(clock);
        var journal = new Journal(store, clock, Caller.Service);
        var snapshots = new Snapshots(store, clock);
        await journal.WriteAsync<Receipt>(Role.Admin, async work =>
        {
            await LockAsync(work);
            var mark = await PositionAsync(work.Session);
            return await snapshots.ReadAsync(null, snapshot => ActIfDueAsync(work, snapshot, mark));
        });
    }

    /// <summary>Keeps the follower from acting until the write ends.</summary>
    public Task LockAsync(UnitOfWork work) => work.LockAsync($"follower {name}");

    public async Task<long> PositionAsync(IQuerySession session)
    {
        var own = session.Query<FollowerMark>().Where(mark => mark.Id == name);
        return await own.Select(mark => mark.Position).FirstOrDefaultAsync();
    }

    /// <summary>The follower's position, once it has reached <paramref name="after"/>.</summary>
    public async Task<Result<long>> ReachAsync(IQuerySession session, string? after)
    {
        var checks = new Checks();
        var wanted = checks.ParseWhole("after", after, 0, long.MaxValue) ?? 0;
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        if (await PositionWait.WaitAsync(wanted, () => PositionAsync(session)) is { } behind)
        {
            return behind;
        }

        return await PositionAsync(session);
    }
}
