using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>Takes one backup and checks it, as far as there is room for each.</summary>
internal sealed class BackupAttempt(
    IDocumentStore store,
    BackupSettings settings,
    BackupFolder folder,
    DiskWatch disk,
    BackupLock held,
    TrialRestore trial
)
{
    public const string CutShort = "It was cut short, because the service or its database stopped.";

    // The copy, its write-ahead log, and the views that are made again to compare with it.
    private const int CopiesInTrial = 3;

    public async Task<KeptBackup> RunAsync(KeptBackup begun, CancellationToken stopping)
    {
        folder.RemovePartialFiles();
        await trial.DropAsync(stopping);

        // A backup is packed and has no indexes, so the database's size is more than it needs.
        var size = await held.Connection.ValueAsync<long>("select pg_database_size(current_database())", stopping);
        if (Shortage(folder.FreeBytes(), size) is { } shortage)
        {
            return Failed(begun, $"The backup folder's disk {shortage}. Free some space, or lower QMP_BACKUP_KEEP.");
        }

        var path = folder.PathOf(begun);
        var taken = await Backup.TakeAsync(store, path, (_, _) => { }, stopping);
        if (taken.Refused(out var manifest, out var unwritten))
        {
            return Failed(begun, unwritten.ToString());
        }

        var written = begun with { Position = manifest.Position, Bytes = new FileInfo(path).Length };
        var fault = FaultInChecksums(path) ?? await FaultInTrialAsync(path, size, stopping);
        return fault is null ? written with { State = BackupState.Good } : Failed(written, fault);
    }

    public static KeptBackup Failed(KeptBackup backup, string cause) =>
        backup with
        {
            State = BackupState.Failed,
            Cause = cause,
        };

    public static string? FaultInChecksums(string path)
    {
        if (BackupFile.Open(path).Refused(out var file, out var damaged))
        {
            return damaged.ToString();
        }

        file.Dispose();
        return null;
    }

    private async Task<string?> FaultInTrialAsync(string path, long size, CancellationToken stopping)
    {
        if (settings.Check != BackupCheck.Restore)
        {
            return null;
        }

        if (Shortage(disk.FreeBytes, CopiesInTrial * size) is { } shortage)
        {
            return $"The file is whole, but it was not tried: the database's disk {shortage}. "
                + "Free some space, or set QMP_BACKUP_CHECK=checksums.";
        }

        return await trial.FaultOfAsync(path, stopping);
    }

    private string? Shortage(long? free, long wanted)
    {
        var needed = wanted + settings.SpareBytes;
        return free < needed ? $"has {Show.Size(free)} free, and this needs {Show.Size(needed)}" : null;
    }
}
