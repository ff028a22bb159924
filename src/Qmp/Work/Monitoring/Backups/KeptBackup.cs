namespace Qmp.Work.Monitoring;

internal enum BackupState
{
    Running,

    /// <summary>It is whole, and has passed its check.</summary>
    Good,
    Failed,

    /// <summary>It was good, but its file has since gone or been damaged.</summary>
    Lost,
}

/// <summary>How a backup is proved.</summary>
internal enum BackupCheck
{
    /// <summary>
    /// It is restored into a trial database, where every view and figure must follow from its events.
    /// </summary>
    Restore,

    /// <summary>It is read back, and every table must match its checksum.</summary>
    Checksums,
}

/// <summary>One attempt at a backup.</summary>
/// <param name="Number">Each attempt has a higher one than the last, whatever the clock said.</param>
/// <param name="File">Its name in the backup folder.</param>
/// <param name="By">Who asked for it. Null for one that was due.</param>
internal sealed record KeptBackup(
    int Number,
    string File,
    DateTimeOffset Started,
    string? By,
    BackupCheck Check,
    BackupState State
)
{
    /// <summary>The place in the event log that it reaches.</summary>
    public long? Position { get; init; }

    /// <summary>Null while there is no file.</summary>
    public long? Bytes { get; init; }

    /// <summary>Why it failed, or how it was lost.</summary>
    public string? Cause { get; init; }

    public KeptBackup Lost(string cause) => this with { State = BackupState.Lost, Cause = cause };
}
