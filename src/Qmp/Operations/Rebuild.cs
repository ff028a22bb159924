using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Npgsql;
using Qmp.EventLog;
using Qmp.Input;

namespace Qmp.Operations;

/// <summary>Makes every projection again from the events. It is one transaction, so an interrupted rebuild leaves the former views as they were.</summary>
internal static class Rebuild
{
    /// <summary>Gives the count of events.</summary>
    public static async Task<Result<long>> RunAsync(IDocumentStore store, MaintenanceLock held, Action<string, double?> progress, CancellationToken stopping)
    {
        if (await held.IsServedAsync(stopping))
        {
            return Refusal.Of(RefusalKind.Unavailable, "", "A service is running on these records. Stop it on every node, rebuild, then start it again. qmp verify can run beside it.");
        }

        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await using var connection = await store.ConnectAsync(stopping);
        var projections = Projections.Of(store);
        var tables = projections.SelectMany(each => each.Documents).Select(document => $"{Log.Schema}.{store.TableOf(document)}").ToList();
        await using var transaction = await connection.BeginTransactionAsync(stopping);
        await connection.RunAsync($"lock table {Log.Schema}.mt_events, {Progression.Table} in exclusive mode; {string.Concat(tables.Select(table => $"delete from {table};"))}", stopping);
        var (events, head) = await ReplayAsync(store, transaction, long.MaxValue, progress, stopping);
        foreach (var mark in projections.Where(each => each.Lifecycle == ProjectionLifecycle.Async).Select(each => Progression.MarkOf(each.Name)).Append(Progression.HighWater))
        {
            await Progression.SetAsync(connection, mark, head, stopping);
        }

        await connection.RunAsync($"analyze {string.Join(", ", tables)}", stopping);
        await transaction.CommitAsync(stopping);
        return events;
    }

    /// <summary>Runs the log through a store's projections, whose tables are empty.</summary>
    /// <param name="asyncUpTo">Where the asynchronous projections stop. The inline ones take every event.</param>
    public static async Task<(long Events, long Head)> ReplayAsync(
        IDocumentStore store, NpgsqlTransaction transaction, long asyncUpTo, Action<string, double?> progress, CancellationToken stopping)
    {
        // Plans made while the tables are empty would scan them when they are full.
        await transaction.Connection!.RunAsync("set local enable_seqscan = off; set local jit = off", stopping);
        var head = await transaction.Connection!.ValueAsync<long>($"select coalesce(max(seq_id), 0) from {Log.Schema}.mt_events", stopping);
        var (count, reached) = (0L, 0L);
        while (reached < head)
        {
            progress("Replaying the events", (double)reached / head);
            await using var session = store.LightweightSession(Marten.Services.SessionOptions.ForTransaction(transaction));
            var upTo = Math.Min(head, reached + Projections.BatchSize);
            var events = await session.Events.QueryAllRawEvents().Where(each => each.Sequence > reached && each.Sequence <= upTo).OrderBy(each => each.Sequence).ToListAsync(stopping);
            foreach (var projection in Projections.Of(store))
            {
                IReadOnlyList<IEvent> own = projection.Lifecycle == ProjectionLifecycle.Async ? [.. events.Where(each => each.Sequence <= asyncUpTo)] : events;
                await projection.Code.ApplyAsync(session, own, stopping);
            }

            await session.SaveChangesAsync(stopping);
            (count, reached) = (count + events.Count, upTo);
        }

        await transaction.Connection!.RunAsync("set local enable_seqscan to default", stopping);
        return (count, head);
    }
}
