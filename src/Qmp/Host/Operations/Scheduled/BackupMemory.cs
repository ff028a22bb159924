using System.Security.Cryptography;
using JasperFx;
using Marten;
using Npgsql;
using Qmp.Foundation.EventLog;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <param name="Place">A machine and a folder, since nodes need not share one.</param>
internal sealed record LastGoodBackup(string Place, KeptBackup Backup);

/// <summary>What a database knows of its own backups, so that it misses them when their folder has gone.</summary>
/// <param name="Owner">The mark in their names.</param>
internal sealed record BackupMemory(string Id, string Owner, IReadOnlyList<LastGoodBackup> LastGood)
{
    private const string OnlyId = "backups";

    public static async Task<BackupMemory> OfAsync(IDocumentStore store, CancellationToken stopping)
    {
        await using var session = store.LightweightSession();
        if (await session.LoadAsync<BackupMemory>(OnlyId, stopping) is { } known)
        {
            return known;
        }

        var begun = new BackupMemory(OnlyId, RandomNumberGenerator.GetHexString(8, lowercase: true), []);
        try
        {
            session.Insert(begun);
            await session.SaveChangesAsync(stopping);
            return begun;
        }
        catch (DocumentAlreadyExistsException)
        {
            return await OfAsync(store, stopping);
        }
    }

    /// <summary>For the holder of the <see cref="BackupLock"/>.</summary>
    public static async Task KeepAsync(IDocumentStore store, LastGoodBackup good, CancellationToken stopping)
    {
        var memory = await OfAsync(store, stopping);
        await using var session = store.LightweightSession();
        session.Store(memory with { LastGood = [good, .. memory.LastGood.Where(each => each.Place != good.Place)] });
        await session.SaveChangesAsync(stopping);
    }

    /// <summary>A restored database must not take the first one's backups, which may be newer, for its own.</summary>
    public static Task ForgetAsync(IDocumentStore store, NpgsqlConnection connection, CancellationToken stopping) =>
        connection.RunAsync($"delete from {store.TableOf(typeof(BackupMemory))}", stopping);

    public KeptBackup? LastGoodIn(string place) => LastGood.FirstOrDefault(each => each.Place == place)?.Backup;
}
