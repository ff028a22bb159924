using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Work.Monitoring;

namespace Qmp.Web.Pages.Backups;

internal sealed class BackupsPage : LabPage
{
    public Page<KeptBackup> Backups { get; private set; } = new([]);

    public BackupSettings Settings => Service<IBackups>().Settings;

    public string Schedule =>
        Settings.IsScheduled ? $"Every {Show.Count((long)Settings.Interval.TotalHours, "hour")}" : "Only when asked";

    protected override Role Needs => Role.Admin;

    public static string Meaning(BackupCheck check) =>
        check == BackupCheck.Restore
            ? "Restored into a trial database, and verified against its events"
            : "Read back, and compared with its checksums";

    public static IHtmlContent Badge(KeptBackup backup) =>
        backup.State switch
        {
            BackupState.Good => Badges.Of("good", "Good"),
            BackupState.Running => Badges.Of("info", "Running"),
            BackupState.Lost => Badges.Of("bad", "Lost"),
            _ => Badges.Of("bad", "Failed"),
        };

    public static string? Outcome(KeptBackup backup) =>
        backup.State == BackupState.Good ? Meaning(backup.Check) : backup.Cause;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            async (Journal journal, NoBody _) =>
                journal.Lacks(Needs) ?? await Service<IBackups>().BeginAsync(Caller.Name),
            _ => ("/backups", "The backup has begun. This page shows how it ends.")
        );

    protected override Task<Refusal?> LoadAsync() =>
        BackupsFeature.ListAsync(Service<IBackups>(), Paged()).IntoAsync(backups => Backups = backups);
}
