using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Marten;
using Qmp.Input;

namespace Qmp.EventLog;

/// <summary>
/// One caller's way to write. Each write is one transaction that locks what it decides on, so that concurrent writers
/// queue instead of failing, and no append is ever rolled back and leaves a gap for the projections to wait at.
/// </summary>
internal sealed class Journal(IDocumentStore store, LabClock clock, Caller caller)
{
    public Caller Caller => caller;

    public DateOnly Today => clock.Today;

    /// <summary>For what a command reads before it takes any lock.</summary>
    public IQuerySession Reading() => store.QuerySession();

    public async Task<Result<T>> WriteAsync<T>(Role needs, Func<Entry, Task<Result<T>>> decide) where T : Receipt
    {
        if (Lacks(needs) is { } forbidden)
        {
            return forbidden;
        }

        await using var connection = store.Storage.Database.CreateConnection();
        await connection.OpenAsync();
        await using var transaction = await connection.BeginTransactionAsync();
        await using var session = store.OpenSession(Marten.Services.SessionOptions.ForTransaction(transaction).WithTracking(DocumentTracking.IdentityOnly));
        var entry = new Entry(session, caller, clock);
        if (await RepeatOfAsync<T>(entry) is { } repeat)
        {
            return repeat;
        }

        if ((await decide(entry)).Refused(out var receipt, out var refusal))
        {
            return refusal;
        }

        receipt = receipt with { Position = await entry.SaveAsync(), Recorded = entry.HasAppended };
        if (caller.Idempotency is { } attempt)
        {
            session.Insert(new KeptReceipt(KeptId(attempt), attempt.Fingerprint, JsonSerializer.Serialize((T)receipt.ForRepeats(), Json.Options), entry.Now));
            await session.SaveChangesAsync();
        }

        await transaction.CommitAsync();
        AppendSignal.Of(store).Raise();
        return receipt;
    }

    public Refusal? Lacks(Role needs) => caller.Role < needs ? Refusal.Of(RefusalKind.Forbidden, "", TooLow(needs, caller.Role)) : null;

    public static string TooLow(Role needs, Role has) => $"This needs the role {needs.Name()} or above. Yours is {has.Name()}.";

    private async Task<Result<T>?> RepeatOfAsync<T>(Entry entry) where T : Receipt
    {
        if (caller.Idempotency is not { } attempt)
        {
            return null;
        }

        await entry.LockAsync(KeptId(attempt));
        return await entry.Session.LoadAsync<KeptReceipt>(KeptId(attempt)) switch
        {
            null => (Result<T>?)null,
            { } kept when kept.Fingerprint == attempt.Fingerprint => new Result<T>(JsonSerializer.Deserialize<T>(kept.Json, Json.Options)! with { Recorded = false }),
            _ => Refusal.Conflict("Idempotency-Key", "This key was already used for a different request."),
        };
    }

    private string KeptId(Idempotency attempt) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{caller.Id}\n{attempt.Key}")));
}
