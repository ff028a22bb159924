using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Qmp.Foundation.EventLog;
using Qmp.Host.Operations;
using Qmp.Tests.Host.Database;
using Qmp.Tests.Support;
using Qmp.Work.Monitoring;

namespace Qmp.Tests.Host.Operations;

public sealed class KeptBackupTests
{
    [Fact]
    public async Task A_due_backup_is_proved_by_a_restore_and_one_of_spoiled_records_fails_in_plain_sight()
    {
        using var scratch = new Scratch();
        var backups = new BackupSettings
        {
            Folder = scratch["kept"],
            Keep = 1,
            QuietAfterStart = TimeSpan.Zero,
        };
        await using var service = await TestService.StartAsync(settings => settings with { Backups = backups });
        var (api, database) = (service.Admin, service.Settings.ConnectionString);
        var good = await EndOfAsync(api, number: 1);
        Assert.True(good.Text("state") == "good", $"{good}");
        Assert.Equal("restore", good.Text("check"));
        Assert.Null(good["by"]);
        Assert.Equal("healthy", (await api.SendAsync("GET", "/health/ready")).Text("status"));

        await api.LotAsync(await api.TechnologyAsync());
        await Sql.RunAsync(database, "update qmp.mt_doc_lot set data = jsonb_set(data, '{details,units}', '7')");
        using var admin = new Visitor(service.Url);
        await admin.PostAsync((await service.InviteAsync(Role.Admin)).Link, new { password = Browser.Password });
        Assert.Contains("The backup has begun", (await admin.PostAsync("/backups", new { })).Html);
        var failed = await EndOfAsync(api, number: 2);
        Assert.Equal("failed", failed.Text("state"));
        Assert.Contains("differs from its events", failed.Text("cause"));

        Assert.Contains("failed", (await api.SendAsync("GET", "/health/ready")).Text("troubles.0"));
        Assert.Contains("differs from its events", (await admin.GetAsync("/backups")).Html);
        var metrics = (await api.SendAsync("GET", "/metrics")).Body;
        var goodAt = DateTimeOffset.Parse(good.Text("started")).ToUnixTimeSeconds();
        Assert.Contains("qmp_backup_failed 1", metrics);
        Assert.Contains($"qmp_backup_last_good_timestamp_seconds {goodAt}", metrics);
        Assert.Equal(
            [good.Text("file"), failed.Text("file")],
            Directory.GetFiles(scratch["kept"], "*.zip").Select(Path.GetFileName).Order()
        );
        const string Trials = """
            select count(*) from pg_database trial, pg_database own
            where own.datname = current_database() and trial.datname = 'qmp_backup_trial_' || own.oid
            """;
        Assert.Equal("0", await Sql.RunAsync(database, Trials));
    }

    [Fact]
    public async Task Backups_go_one_at_a_time_and_outlast_a_bad_folder_and_an_interruption()
    {
        using var scratch = new Scratch();
        var backups = new BackupSettings
        {
            Folder = scratch["kept"],
            Keep = 1,
            Check = BackupCheck.Checksums,
        };
        await using var service = await TestService.StartAsync(settings => settings with { Backups = backups });
        var (api, database) = (service.Admin, service.Settings.ConnectionString);

        await File.WriteAllTextAsync(scratch["kept"], "A file is in the folder's place.");
        (await api.SendAsync("POST", "backups")).IsRefusal(503, "", "The backup folder cannot be used");
        Assert.Equal("degraded", (await api.SendAsync("GET", "/health/ready")).Text("status"));
        File.Delete(scratch["kept"]);

        await using (var held = await OpenTransaction.BeginAsync(database, "lock table qmp.mt_doc_keptreceipt"))
        {
            await BeginAsync(api);
            await held.UntilItBlocksAsync();
            (await api.SendAsync("POST", "backups")).IsRefusal(409, "", "being taken already");
            Assert.Null(await BackupLock.TryAsync(database, CancellationToken.None));
            const string Interrupt = """
                select pg_terminate_backend(pid) from pg_stat_activity
                where datname = current_database() and starts_with(query, 'copy ') and wait_event_type = 'Lock'
                """;
            await Sql.RunAsync(database, Interrupt);
            Assert.Equal("failed", (await EndOfAsync(api, number: 2)).Text("state"));
        }

        await EndOfAsync(api, await BeginAsync(api));
        var position = (await api.PostAsync("technologies", new { name = "EE8" })).Position;
        var last = await EndOfAsync(api, await BeginAsync(api));
        Assert.Equal(position, last.Number("position"));
        Assert.Equal("good", Assert.Single((await api.GetAsync("backups")).List()).Text("state"));
        Assert.Equal(2, Directory.GetFiles(scratch["kept"]).Length);
        Assert.Equal("healthy", (await api.SendAsync("GET", "/health/ready")).Text("status"));

        service.Clock.Pretend(DateTimeOffset.UtcNow.AddDays(3));
        Assert.Contains("The last good backup is old", (await api.SendAsync("GET", "/health/ready")).Body);
    }

    [Fact]
    public async Task A_backup_that_is_damaged_removed_or_left_running_is_reported_and_a_restored_copy_removes_none()
    {
        using var scratch = new Scratch();
        var backups = new BackupSettings
        {
            Folder = scratch["kept"],
            Keep = 1,
            Check = BackupCheck.Checksums,
        };
        await using var service = await TestService.StartAsync(settings => settings with { Backups = backups });
        var api = service.Admin;
        var keeper = service.App.Services.GetRequiredService<BackupKeeper>();
        var file = Path.Combine(backups.Folder, (await EndOfAsync(api, await BeginAsync(api))).Text("file"));

        var copy = await TestPostgres.CreateDatabaseAsync();
        await Command.RunAsync(0, "restore", file, "--database", copy);
        await using (
            var restored = await TestService.StartAsync(settings =>
                settings with
                {
                    Backups = backups,
                    ConnectionString = copy,
                }
            )
        )
        {
            Assert.Empty((await restored.Admin.GetAsync("backups")).List());
            await EndOfAsync(restored.Admin, await BeginAsync(restored.Admin));
        }

        Assert.Equal(Path.GetFileName(file), Assert.Single((await api.GetAsync("backups")).List()).Text("file"));

        var bytes = await File.ReadAllBytesAsync(file);
        Array.Clear(bytes, bytes.Length / 4, bytes.Length / 4);
        await File.WriteAllBytesAsync(file, bytes);
        await ExpectAsync(keeper, api, "lost", "is damaged");

        var second = await EndOfAsync(api, await BeginAsync(api));
        Directory.Move(backups.Folder, scratch["away"]);
        await ExpectAsync(keeper, api, "lost", "has gone");
        Assert.Contains($"{second.Text("file")} is lost", service.Log.Replace("\"", ""));
        using var restarted = ActivatorUtilities.CreateInstance<BackupKeeper>(
            service.App.Services,
            service.Settings.ConnectionString,
            backups
        );
        Assert.Equal(BackupState.Lost, Assert.Single((await restarted.ListAsync()).Value).State);

        // As a kill leaves it.
        Directory.Move(scratch["away"], backups.Folder);
        var note = Path.Combine(backups.Folder, $"{second.Text("file")}.json");
        await File.WriteAllTextAsync(note, (await File.ReadAllTextAsync(note)).Replace("\"good\"", "\"running\""));
        await ExpectAsync(keeper, api, "failed", "failed");
    }

    [Fact]
    public async Task A_backup_that_might_fill_the_disk_is_not_written()
    {
        using var scratch = new Scratch();
        var service = await SharedService.GetAsync();
        var settings = new BackupSettings { Folder = scratch.Root, SpareBytes = long.MaxValue / 2 };
        using var keeper = new BackupKeeper(
            service.Settings.ConnectionString,
            settings,
            service.Store,
            service.Clock,
            new(service.Store, service.Settings.Disk),
            new(),
            NullLogger<BackupKeeper>.Instance
        );
        await keeper.BeginAsync("An admin");
        await keeper.StopAsync(CancellationToken.None);
        Assert.Contains("The backup folder's disk has", Assert.Single((await keeper.ListAsync()).Value).Cause);
        Assert.Empty(Directory.GetFiles(scratch.Root, "*.zip"));
        (await service.Admin.SendAsync("POST", "backups")).IsRefusal(409, "", "QMP_BACKUP_DIR");
    }

    private static async Task ExpectAsync(BackupKeeper keeper, ApiClient api, string state, string trouble)
    {
        await Receiver.UntilAsync(async () =>
        {
            await keeper.TendAsync();
            return (await api.GetAsync("backups")).Text("items.0.state") == state;
        });
        Assert.Contains(trouble, (await api.SendAsync("GET", "/health/ready")).Text("troubles.0"));
    }

    /// <summary>Gives its number. The last one's lock may outlive its note by a moment.</summary>
    private static async Task<int> BeginAsync(ApiClient api)
    {
        Reply? reply = null;
        await Receiver.UntilAsync(async () => (reply = await api.SendAsync("POST", "backups")).Status != 409);
        Assert.Equal(202, reply!.Status);
        return (int)reply.Number("number");
    }

    private static async Task<JsonNode> EndOfAsync(ApiClient api, int number)
    {
        JsonNode? ended = null;
        await Receiver.UntilAsync(async () =>
        {
            var all = (await api.GetAsync("backups")).List();
            ended = all.FirstOrDefault(each => each.Number("number") == number && each.Text("state") != "running");
            return ended is not null;
        });
        return ended!;
    }
}
