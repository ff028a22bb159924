using Marten;
using Npgsql;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Host.Operations;

/// <summary>Loads a backup into an empty database, in one transaction.</summary>
internal static class Restore
{
    public static async Task<Result<BackupManifest>> RunAsync(
        IDocumentStore store,
        MaintenanceLock held,
        BackupFile backup,
        Action<string, double?> progress,
        CancellationToken stopping
    )
    {
        var connection = held.Connection;
        if (await HasRecordsAsync(connection, stopping))
        {
            return Refusal.Conflict(
                "",
                "There are Qmp records here already, and a restore overwrites nothing. "
                    + "Give --data a new folder, or --database an empty database."
            );
        }

        await StorageFormat.RecordAsync(connection, stopping);
        await store.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        var known = await BackupTable.InAsync(connection, stopping);
        if (backup.Manifest.Tables.FirstOrDefault(table => !known.Exists(table.FitsInto)) is { } foreign)
        {
            return Refusal.Invalid(
                "",
                $"The backup's table {Names.Shorten(foreign.Name)} is not one that this Qmp keeps. "
                    + "Restore it with the version that made it, or a later one."
            );
        }

        await using var transaction = await connection.BeginTransactionAsync(stopping);
        await LoadAsync(connection, backup, progress, stopping);
        await BackupMemory.ForgetAsync(store, connection, stopping);
        var marks = await Marks.ReadAsync(store, connection, stopping);
        await marks.SettleAsync(connection, stopping);

        var names = string.Join(", ", known.Select(table => table.QualifiedName()));
        await connection.RunAsync($"analyze {names}", stopping);
        await transaction.CommitAsync(stopping);
        return backup.Manifest;
    }

    private static async Task<bool> HasRecordsAsync(NpgsqlConnection connection, CancellationToken stopping)
    {
        foreach (var table in await BackupTable.InAsync(connection, stopping))
        {
            if (await connection.ValueAsync<bool>($"select exists (select from {table.QualifiedName()})", stopping))
            {
                return true;
            }
        }

        return false;
    }

    private static async Task LoadAsync(
        NpgsqlConnection connection,
        BackupFile backup,
        Action<string, double?> progress,
        CancellationToken stopping
    )
    {
        await connection.RunAsync("set local datestyle = iso", stopping);
        var tables = backup.Manifest.Tables;
        foreach (var (index, table) in tables.Index())
        {
            progress("Loading", (double)index / tables.Count);
            var copy = $"copy {table.Target()} from stdin";
            using var rows = new StreamReader(backup.Rows(table));
            await using var target = await connection.BeginTextImportAsync(copy, stopping);
            await Backup.CopyAsync(rows, target, stopping);
        }
    }
}
