using System.Diagnostics;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>Takes a backup when one is due or asked for, and reports when they fail or grow old.</summary>
internal sealed partial class BackupKeeper(
    string connectionString,
    BackupSettings settings,
    IDocumentStore store,
    LabClock clock,
    DiskWatch disk,
    Readiness readiness,
    ILogger<BackupKeeper> logger
) : BackgroundService, IBackups, ICheckup
{
    private static readonly TimeSpan Tick = TimeSpan.FromMinutes(1);

    private readonly Stopwatch running = Stopwatch.StartNew();
    private readonly string place = $"{Environment.MachineName} {settings.Folder}";
    private readonly Lock looking = new();
    private readonly HashSet<string> logged = [];
    private CancellationToken stopping;
    private BackupShelf? shelf;
    private Task finishing = Task.CompletedTask;

    public string Name => "backups";

    public BackupSettings Settings => settings;

    /// <summary>As of the last look, so that a folder that hangs cannot hang health. Null before the first.</summary>
    public BackupStanding? Standing { get; private set; }

    public Task<IReadOnlyList<string>> TroublesAsync(CancellationToken stopping) =>
        Task.FromResult<IReadOnlyList<string>>([.. Standing?.Troubles(clock.Now, running.Elapsed) ?? []]);

    public async Task<Result<IReadOnlyList<KeptBackup>>> ListAsync() =>
        new(settings.Folder is null ? [] : Look(await ShelfAsync()).Backups);

    public async Task<Result<KeptBackup>> BeginAsync(string by)
    {
        if (settings.Folder is null)
        {
            return Refusal.Conflict("", "This service keeps no backups. Name a folder for them in QMP_BACKUP_DIR.");
        }

        if (await TryBeginAsync(by) is not { } begun)
        {
            return Refusal.Conflict("", "A backup is being taken already.");
        }

        return begun.Cause is { } cause ? Refusal.Of(RefusalKind.Unavailable, "", cause) : begun;
    }

    /// <summary>Looks over the backups that it has, and begins another if that is due.</summary>
    public async Task TendAsync()
    {
        try
        {
            var into = await ShelfAsync();
            if (finishing.IsCompleted && Look(into).Backups.Any(each => each.State == BackupState.Running))
            {
                await SweepAsync(into);
            }

            into.ReadAgain();
            if (Look(into).IsDue(clock.Now) && running.Elapsed >= settings.QuietAfterStart)
            {
                await TryBeginAsync(by: null);
            }
        }
        catch (Exception error) when (!stopping.IsCancellationRequested)
        {
            NotTended(DatabaseFaults.IsAway(error) ? null : error, error.GetBaseException().Message);
        }
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await finishing.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        stopping = stoppingToken;
        if (settings.Folder is null)
        {
            return;
        }

        while (!readiness.IsOpen)
        {
            await Task.Delay(100, stopping);
        }

        using var timer = new PeriodicTimer(Tick);
        do
        {
            await TendAsync();
        } while (await timer.WaitForNextTickAsync(stopping));
    }

    private async Task SweepAsync(BackupShelf into)
    {
        await using var held = await BackupLock.TryAsync(connectionString, stopping);
        if (held is not null)
        {
            EndAbandoned(into);
            into.Folder.RemovePartialFiles();
        }
    }

    /// <summary>For the holder of the lock, who knows that none of them is running.</summary>
    private void EndAbandoned(BackupShelf into)
    {
        foreach (var abandoned in Look(into).Backups.Where(each => each.State == BackupState.Running))
        {
            Note(into, BackupAttempt.Failed(abandoned, BackupAttempt.CutShort));
        }
    }

    /// <summary>
    /// Null if one is under way, or if nobody asked and another node has just taken the one that was due.
    /// </summary>
    private async Task<KeptBackup?> TryBeginAsync(string? by)
    {
        var into = await ShelfAsync();
        if (await BackupLock.TryAsync(connectionString, stopping) is not { } held)
        {
            return null;
        }

        var standing = Look(into);
        var begun = by is not null || standing.IsDue(clock.Now) ? Begin(into, standing.Backups, by) : null;
        if (begun?.State == BackupState.Running)
        {
            finishing = Task.Run(() => FinishAsync(into, held, begun));
        }
        else
        {
            await held.DisposeAsync();
        }

        return begun;
    }

    private KeptBackup Begin(BackupShelf into, IReadOnlyList<KeptBackup> earlier, string? by)
    {
        EndAbandoned(into);
        var now = clock.Now;
        var number = earlier is [var last, ..] ? last.Number + 1 : 1;
        return Note(into, new(number, into.Folder.NameFor(number, now), now, by, settings.Check, BackupState.Running));
    }

    private async Task FinishAsync(BackupShelf into, BackupLock held, KeptBackup begun)
    {
        await using (held)
        {
            var trial = new TrialRestore(connectionString, held.Connection);
            var attempt = new BackupAttempt(store, settings, into.Folder, disk, held, trial);
            try
            {
                var ended = await attempt.RunAsync(begun, stopping);
                if (ended.State == BackupState.Good)
                {
                    await BackupMemory.KeepAsync(store, new(place, ended), stopping);
                }

                Note(into, ended);
            }
            catch (Exception error)
            {
                Note(into, BackupAttempt.Failed(begun, CauseOf(error)));
            }
        }
    }

    private string CauseOf(Exception error)
    {
        if (stopping.IsCancellationRequested)
        {
            return BackupAttempt.CutShort;
        }

        return disk.Explains(error) ? DiskWatch.Full : error.GetBaseException().Message;
    }

    private KeptBackup Note(BackupShelf into, KeptBackup backup)
    {
        var noted = into.Note(backup);
        if (noted.Cause is { } cause)
        {
            Failed(noted.File, cause);
        }

        Look(into);
        return noted;
    }

    private BackupStanding Look(BackupShelf into)
    {
        using var alone = looking.EnterScope();
        Standing = into.Look();
        foreach (var lost in Standing.Backups.Where(each => each.State == BackupState.Lost && logged.Add(each.File)))
        {
            Lost(lost.File, lost.Cause);
        }

        return Standing;
    }

    private async Task<BackupShelf> ShelfAsync()
    {
        if (shelf is null)
        {
            var memory = await BackupMemory.OfAsync(store, stopping);
            var found = new BackupShelf(new(settings.Folder!, memory.Owner), settings, clock, memory.LastGoodIn(place));
            Interlocked.CompareExchange(ref shelf, found, null);
        }

        return shelf;
    }

    [LoggerMessage(LogLevel.Error, "The backup {File} is lost: {Cause}")]
    private partial void Lost(string file, string? cause);

    [LoggerMessage(LogLevel.Error, "The backup {File} failed: {Cause}")]
    private partial void Failed(string file, string cause);

    [LoggerMessage(LogLevel.Warning, "The backups could not be seen to, and will be in a minute: {Cause}")]
    private partial void NotTended(Exception? error, string cause);
}
