using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Marten;
using Qmp.Foundation.Input;

namespace Qmp.Foundation.EventLog;

/// <summary>
/// One caller's way to write. Each write is in one transaction, and locks what it decides on. Concurrent writers then
/// queue instead of failing, and no append is rolled back and leaves a gap for the projections to wait at.
/// </summary>
internal sealed class Journal(IDocumentStore store, LabClock clock, Caller caller)
{
    public Caller Caller => caller;

    public DateOnly Today => clock.Today;

    /// <summary>For what a command reads before it takes any lock.</summary>
    public IQuerySession QuerySession() => store.QuerySession();

    /// <summary>For a write that may have changed them, so that this node goes by them at once.</summary>
    public async Task ReadZonesAsync()
    {
        await using var session = QuerySession();
        await clock.ReadZonesAsync(session);
    }

    /// <summary>For further writes on the way to this one, to which its Idempotency-Key does not apply.</summary>
    public Journal Aside() => new(store, clock, caller with { Idempotency = null, SeenVersion = null });

    /// <param name="decide">Is run again if it has to wait for an import.</param>
    public async Task<Result<T>> WriteAsync<T>(Role needs, Func<UnitOfWork, Task<Result<T>>> decide)
        where T : Receipt
    {
        if (Lacks(needs) is { } forbidden)
        {
            return forbidden;
        }

        return await WaitingRoom.RunAsync(store, () => AttemptAsync(decide));
    }

    /// <summary>A write that decides on one stream's state alone, and so can share its commit with others.</summary>
    public async Task<Result<T>> WriteAsync<TState, T>(
        Role needs,
        Guid stream,
        Refusal missing,
        Func<UnitOfWork, TState, Result<T>> decide
    )
        where TState : class, IStreamState<TState>
        where T : Receipt
    {
        var mayShareCommit = Lacks(needs) is null && caller.Idempotency is null;
        var group = GroupCommit<TState, T>.Of(store);
        if (mayShareCommit && await group.TryAsync(stream, caller, clock, decide) is { } shared)
        {
            return shared;
        }

        return await WriteAsync<T>(needs, async work =>
        {
            var state = await work.LockAsync<TState>(stream);
            return state is null ? missing : decide(work, state);
        });
    }

    public Refusal? Lacks(Role needs) =>
        caller.Role < needs ? Refusal.Of(RefusalKind.Forbidden, "", TooLow(needs, caller.Role)) : null;

    public static string TooLow(Role needs, Role has) =>
        $"This needs the role {needs.Name()} or above. Yours is {has.Name()}.";

    private async Task<Result<T>> AttemptAsync<T>(Func<UnitOfWork, Task<Result<T>>> decide)
        where T : Receipt
    {
        await using var transaction = await WriteTransaction.BeginAsync(store);
        var work = new UnitOfWork(transaction.Session, caller, clock);
        if (await RepeatOfAsync<T>(work) is { } repeat)
        {
            return repeat;
        }

        if ((await decide(work)).Refused(out var receipt, out var refusal))
        {
            return refusal;
        }

        receipt = await work.SaveAsync(receipt);
        await KeepForRepeatsAsync(work, receipt);
        await transaction.CommitAsync();
        return receipt;
    }

    /// <summary>The earlier answer to the caller's Idempotency-Key, if there was one.</summary>
    private async Task<Result<T>?> RepeatOfAsync<T>(UnitOfWork work)
        where T : Receipt
    {
        if (caller.Idempotency is not { } attempt)
        {
            return null;
        }

        await work.LockOrWaitAsideAsync(KeptId(attempt), "A request with this Idempotency-Key is still under way.");
        if (await work.Session.LoadAsync<KeptReceipt>(KeptId(attempt)) is not { } kept)
        {
            return null;
        }

        if (kept.Fingerprint != attempt.Fingerprint)
        {
            return Refusal.Conflict("Idempotency-Key", "This key was already used for a different request.");
        }

        var earlier = JsonSerializer.Deserialize<T>(kept.Json, Json.Options)!;
        return new Result<T>(earlier with { Recorded = false });
    }

    private async Task KeepForRepeatsAsync<T>(UnitOfWork work, T receipt)
        where T : Receipt
    {
        if (caller.Idempotency is not { } attempt)
        {
            return;
        }

        var json = JsonSerializer.Serialize((T)receipt.ForRepeats(), Json.Options);
        work.Session.Insert(new KeptReceipt(KeptId(attempt), attempt.Fingerprint, json, work.Now));
        await work.Session.SaveChangesAsync();
    }

    private string KeptId(Idempotency attempt) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{caller.Id}\n{attempt.Key}")));
}
