using Qmp.Foundation.EventLog;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>
/// The backups in the folder, with what their notes cannot say: that one has gone or been damaged since, or that a note
/// could not be written.
/// </summary>
/// <param name="lastGood">The newest that the database remembers.</param>
internal sealed class BackupShelf(BackupFolder folder, BackupSettings settings, LabClock clock, KeptBackup? lastGood)
{
    private static readonly TimeSpan ReadAgainAfter = TimeSpan.FromDays(1);

    private readonly Lock inFolder = new();
    private readonly Dictionary<string, Reading> readings = [];
    private KeptBackup? unnoted;

    public BackupFolder Folder => folder;

    /// <summary>Gives the backup as it then stands: one that cannot be noted has failed.</summary>
    public KeptBackup Note(KeptBackup backup)
    {
        using var alone = inFolder.EnterScope();
        try
        {
            folder.Note(backup);
            folder.Prune(settings.Keep);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return unnoted = BackupAttempt.Failed(backup, backup.Cause ?? Unusable(error));
        }

        unnoted = null;
        if (backup.State == BackupState.Good)
        {
            lastGood = backup;
            readings[backup.File] = new(WrittenAt(backup), clock.Machine, Fault: null);
        }

        return backup;
    }

    public BackupStanding Look()
    {
        using var alone = inFolder.EnterScope();
        List<KeptBackup> backups;
        try
        {
            backups = folder.List().ConvertAll(AsLastRead);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var unusable = new KeptBackup(0, "", clock.Now, By: null, settings.Check, BackupState.Failed);
            return new(settings, [unnoted ?? BackupAttempt.Failed(unusable, Unusable(error))]);
        }

        if (lastGood is not null && !backups.Exists(each => each.Number >= lastGood.Number))
        {
            backups.Insert(0, lastGood.Lost("It has gone from the backup folder.") with { Bytes = null });
        }

        if (unnoted is { } failure && !backups.Exists(each => each.Number > failure.Number))
        {
            backups = [failure, .. backups.Where(each => each.Number < failure.Number)];
        }

        return new(settings, backups);
    }

    /// <summary>Checks the sums of each good file that has been written to, or not been read for a day.</summary>
    public void ReadAgain()
    {
        foreach (var backup in ToReadAgain())
        {
            var reading = new Reading(
                WrittenAt(backup),
                clock.Machine,
                BackupAttempt.FaultInChecksums(folder.PathOf(backup))
            );
            using var alone = inFolder.EnterScope();
            readings[backup.File] = reading;
        }
    }

    private static string Unusable(Exception error) => $"The backup folder cannot be used. {error.Message}";

    private List<KeptBackup> ToReadAgain()
    {
        using var alone = inFolder.EnterScope();
        return folder.List().FindAll(backup => backup.State == BackupState.Good && !IsFreshlyRead(backup));
    }

    private bool IsFreshlyRead(KeptBackup backup) =>
        readings.TryGetValue(backup.File, out var last)
        && last.FileWrittenAt == WrittenAt(backup)
        && (clock.Machine - last.At).Duration() < ReadAgainAfter;

    private DateTime WrittenAt(KeptBackup backup) => File.GetLastWriteTimeUtc(folder.PathOf(backup));

    private KeptBackup AsLastRead(KeptBackup backup) =>
        backup.State == BackupState.Good && readings.GetValueOrDefault(backup.File)?.Fault is { } fault
            ? backup.Lost(fault)
            : backup;

    private sealed record Reading(DateTime FileWrittenAt, DateTimeOffset At, string? Fault);
}
