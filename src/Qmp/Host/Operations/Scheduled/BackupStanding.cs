using Qmp.Foundation.Display;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Operations;

/// <summary>What the kept backups mean: whether one is due, and what is wrong.</summary>
/// <param name="Backups">The newest first.</param>
internal sealed record BackupStanding(BackupSettings Settings, IReadOnlyList<KeptBackup> Backups)
{
    private const string Advice = "An admin can see more, and take one, on the Backups page.";

    private static readonly TimeSpan RetryAfter = TimeSpan.FromHours(1);

    public KeptBackup? LastGood => Backups.FirstOrDefault(each => each.State == BackupState.Good);

    public bool HasFailed => LastEnded?.State is BackupState.Failed or BackupState.Lost;

    private KeptBackup? LastEnded => Backups.FirstOrDefault(each => each.State != BackupState.Running);

    /// <summary>Ages count either way, so that a backup that a wrong clock dated ahead holds up no other.</summary>
    public bool IsDue(DateTimeOffset now)
    {
        if (!Settings.IsScheduled || Backups is not [var last, ..])
        {
            return Settings.IsScheduled;
        }

        // Nothing suggests that another attempt would end as these did.
        if (last.State == BackupState.Lost || last.Cause == BackupAttempt.CutShort)
        {
            return true;
        }

        var wait = last.State == BackupState.Good ? Settings.Interval : RetryAfter;
        return (now - last.Started).Duration() >= wait;
    }

    /// <param name="running">How long the service has run, which is how long it has had for its first backup.</param>
    public IEnumerable<string> Troubles(DateTimeOffset now, TimeSpan running)
    {
        if (HasFailed)
        {
            var fate = LastEnded!.State == BackupState.Lost ? "has gone, or is damaged" : "failed";
            yield return $"The backup of {Show.Time(LastEnded.Started)} {fate}. {Advice}";
        }

        var age = LastGood is { } good ? (now - good.Started).Duration() : running;
        if (Settings.IsScheduled && age > 2 * Settings.Interval)
        {
            yield return $"{DescribeAge(now)} {Advice}";
        }
    }

    private string DescribeAge(DateTimeOffset now) =>
        LastGood?.Started switch
        {
            null => "There is no good backup.",
            { } started when started > now => "A wrong clock dated the last good backup, so its age is not known.",
            { } started => $"The last good backup is old: it is of {Show.Time(started)}.",
        };
}
