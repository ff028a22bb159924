using System.Text;
using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Host.Database;
using Qmp.Tests.Host.Operations;
using Qmp.Tests.Support;
using Qmp.Web.Pages.Forms;
using SessionOptions = Marten.Services.SessionOptions;

namespace Qmp.Tests.Work.Imports;

/// <summary>Each has a service of its own, since only one large import runs at a time.</summary>
public sealed class LargeImportTests
{
    private const double OldHours = 100 * 168;
    private const double WholeHours = HaltedImport.NewLotsHours + 100 * 1000;

    private static readonly (string, string) Attempt = ("Idempotency-Key", "first");

    [Fact]
    public async Task Half_a_file_shows_nowhere_while_other_work_goes_on_and_then_all_of_it_shows_at_one_position()
    {
        // The import is held in one statement for as long as the rest takes.
        await using var service = await TestService.StartAsync(settings =>
            settings with
            {
                ConnectionString = $"{settings.ConnectionString};Command Timeout=300",
            }
        );
        var api = service.Admin;
        var old = await OldLotAsync(api);
        var beside = await api.LotAsync("EE8", new { lot = "Beside", units = 100 });
        await api.PostAsync("modules", new { name = "Board", parts = new[] { Part("EE8") } });
        await api.GetAsync("modules/Board/mtbf-history");
        await using var import = await HaltedImport.BeginAsync(service, "EE8");

        var other = await api.TechnologyAsync(new { name = "Other" });
        var elsewhere = await api.LotAsync(other);
        await api.PatchAsync($"lots/{elsewhere}", new { units = 50, reason = "Miscounted." });
        await api.ReadpointAsync(elsewhere, 1000);
        await api.PostAsync("imports", SmallFile("Other"));
        Assert.Equal(50_000 + 10_000, await HoursAsync(api, "Other"));

        // With an Idempotency-Key it locks its lot on its own, and not in a group.
        var inside = await api.SendAsync("POST", $"lots/{beside}/readpoints", new { at = 500, failed = 0 }, Attempt);
        const double WithoutFile = OldHours + 50_000;
        Assert.Equal(WithoutFile, await HoursAsync(api, "EE8"));
        Assert.Equal(WithoutFile, await HoursAsync(api, "EE8", $"asOf={service.Clock.Now.UtcDateTime:O}"));
        Assert.Equal([ByHand.Fit(OldHours), ByHand.Fit(WithoutFile)], await BoardFitsAsync(api), IsNear);
        Assert.Equal(2, (await api.GetAsync("lots?technology=EE8")).List().Count);
        Assert.Equal(2, (await api.GetAsync($"lots/{old}/history")).List().Count);
        Assert.Empty((await api.GetAsync("failures")).List());
        Assert.Empty((await api.GetAsync("alerts")).List());
        Assert.DoesNotContain("Maverick", (await api.SendAsync("GET", "exports/results")).Body);
        Lab.Near(ByHand.Fit(WithoutFile), await MetricAsync(api, "qmp_module_fit"));
        var report = await api.PostAsync("reports", new { period = Lab.Today[..7] });

        var listed = Assert.Single((await api.GetAsync("imports")).List());
        Assert.Equal(("under-way", HaltedImport.Lots), (listed.Text("state"), listed.Number("lots")));
        (await api.SendAsync("POST", $"imports/{listed.Text("id")}/dismiss")).IsRefusal(409, "", "still under way");
        using var person = await SignInAsync(service);
        Assert.Contains("521 of 521 written", (await person.GetAsync("/import")).Html);
        Assert.Equal("healthy", (await HealthAsync(api)).Text("status"));
        await Sql.RunAsync(
            service.Settings.ConnectionString,
            """update qmp.mt_doc_largeimport set data = data || '{"advancedAt": "2020-01-01T00:00:00Z"}'"""
        );
        Assert.Contains("has stood still since 2020-01-01", (await HealthAsync(api)).Body);

        var receipt = await import.FinishAsync();
        Assert.Equal((201, 520, 521), (receipt.Status, receipt.Number("lots"), receipt.Number("readpoints")));
        Assert.Equal(WholeHours + 50_000, await HoursAsync(api, "EE8"));
        Assert.Equal(WithoutFile, await HoursAsync(api, "EE8", $"asOf={inside.Position}"));
        Assert.Equal(WithoutFile, await HoursAsync(api, "EE8", $"asOf={receipt.Position - 1}"));
        Assert.Equal(3, (await BoardFitsAsync(api)).Count);
        Assert.Contains("history.csv was imported: 520 lots", (await api.GetAsync("modules/Board/mtbf-history")).Body);
        Assert.Contains("Lot Maverick", Assert.Single((await api.GetAsync("alerts")).List()).ToJsonString());
        Assert.Equal(receipt.Position, (await api.GetAsync($"lots/{old}/history")).Number("items.2.position"));
        Assert.Equal(HaltedImport.Lots, (await api.GetAsync($"reports/{report.Id}")).Number("changeCount"));
        var explained = await api.GetAsync($"technologies/EE8/changes?from={inside.Position}&figure=overall");
        Lab.Near(ByHand.Fit(WithoutFile), explained.Number("from.fit"));
        Assert.Contains("new-failures", ByHand.AddsUp(explained).Keys);
        Assert.Equal("recorded", (await api.GetAsync("imports")).Text("items.0.state"));
        Assert.Equal("healthy", (await HealthAsync(api)).Text("status"));

        await api.ReadpointAsync(old, 2000);
        Assert.Equal(WholeHours + 150_000, await HoursAsync(api, "EE8"));
        Assert.Equal(WholeHours + 50_000, await HoursAsync(api, "EE8", $"asOf={receipt.Position}"));
        await VerifyAsync(service.Settings.ConnectionString);
    }

    [Fact]
    public async Task Writes_to_the_files_lots_wait_without_a_connection_and_nothing_counts_twice()
    {
        await using var service = await TestService.StartAsync(settings =>
            settings with
            {
                ConnectionString = $"{settings.ConnectionString};Maximum Pool Size=20",
            }
        );
        var api = service.Admin;
        var old = await OldLotAsync(api);
        var other = await api.TechnologyAsync();
        await using var import = await HaltedImport.BeginAsync(service, "EE8", Attempt);

        var crowd = Enumerable.Range(1, 25).ToList();
        var starts = crowd.ConvertAll(lot =>
            api.SendAsync("POST", "lots", Lab.LotBody("EE8", new { lot = $"L{lot}", units = 100 }))
        );
        var readpoints = crowd.ConvertAll(_ =>
            api.SendAsync("POST", $"lots/{old}/readpoints", new { at = 1000, failed = 0 })
        );
        var sameFile = HaltedImport.SendAsync(api, "EE8");
        await api.ReadpointAsync(await api.LotAsync(other), 1000);
        Assert.Equal(120_000, await HoursAsync(api, other));
        List<Task<Reply>> waiting = [.. starts, .. readpoints];
        Assert.DoesNotContain(waiting.Append(sameFile), write => write.IsCompleted);

        var receipt = await import.FinishAsync();
        var answers = await Task.WhenAll(waiting);
        Assert.All(answers, answer => Assert.Equal((200, receipt.Position), (answer.Status, answer.Position)));
        var again = await sameFile;
        Assert.Equal((200, HaltedImport.Lots), (again.Status, again.Number("alreadyRecorded.lots")));
        var repeat = await HaltedImport.SendAsync(api, "EE8", Attempt);
        Assert.Equal((200, 520, receipt.Position), (repeat.Status, repeat.Number("lots"), repeat.Position));
        Assert.Equal(WholeHours, await HoursAsync(api, "EE8"));
    }

    [Fact]
    public async Task An_interrupted_import_and_a_backup_from_its_middle_hold_nothing_of_it_and_say_so()
    {
        using var scratch = new Scratch();
        await using var service = await TestService.StartAsync();
        var (api, database) = (service.Admin, service.Settings.ConnectionString);
        var old = await OldLotAsync(api);
        await using (var import = await HaltedImport.BeginAsync(service, "EE8", Attempt))
        {
            await Command.RunAsync(0, "backup", scratch["middle.qmp"], "--database", database);
            Assert.Equal(503, (await import.InterruptAsync()).Status);
        }

        // The lot now has an ordinary event after a staged one that will never count.
        await api.ReadpointAsync(old, 500);
        Assert.Equal(50_000, await HoursAsync(api, "EE8"));
        var health = await HealthAsync(api);
        Assert.Equal("degraded", health.Text("status"));
        Assert.Contains("was interrupted, and nothing of it is recorded", health.Body);
        await AnyBatchesGiveTheSameAsync(service);

        Assert.Equal(201, (await HaltedImport.SendAsync(api, "EE8", Attempt)).Status);
        await api.ReadpointAsync(old, 2000);
        Assert.Equal(WholeHours + 100_000, await HoursAsync(api, "EE8"));
        Assert.Equal(
            ["recorded", "abandoned"],
            (await api.GetAsync("imports")).List().Select(each => each.Text("state"))
        );
        Assert.Equal("healthy", (await HealthAsync(api)).Text("status"));
        await AnyBatchesGiveTheSameAsync(service);
        await VerifyAsync(database);

        var copy = await TestPostgres.CreateDatabaseAsync();
        await Command.RunAsync(0, "restore", scratch["middle.qmp"], "--database", copy);
        await Command.RunAsync(0, "rebuild", "--database", copy);
        await using var restored = await TestService.StartAsync(settings => settings with { ConnectionString = copy });
        Assert.Equal(OldHours, await HoursAsync(restored.Admin, "EE8"));
        Assert.Single((await restored.Admin.GetAsync("lots")).List());
        using var person = await SignInAsync(restored);
        Assert.Contains("None of 521 recorded", (await person.GetAsync("/import")).Html);
        var id = (await restored.Admin.GetAsync("imports")).Text("items.0.id");
        var dismissed = await person.PostAsync(
            "/import?handler=Dismiss",
            new Dictionary<string, string> { [PostForm.RowField] = id }
        );
        Assert.Contains("Abandoned", dismissed.Html);
        Assert.Equal(200, (await restored.Admin.SendAsync("POST", $"imports/{id}/dismiss")).Status);
        Assert.Equal("healthy", (await HealthAsync(restored.Admin)).Text("status"));
    }

    [Fact]
    public async Task An_import_starts_over_if_its_new_technology_is_defined_meanwhile()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        await using var import = await HaltedImport.BeginAsync(service, "EE8");
        Assert.Empty((await api.GetAsync("technologies")).List());
        await OldLotAsync(api);

        var receipt = await import.FinishAsync();
        Assert.Equal((201, 520), (receipt.Status, receipt.Number("lots")));
        Assert.Empty(receipt.List("newTechnologies"));
        Assert.Equal(WholeHours, await HoursAsync(api, "EE8"));
        Assert.Equal("healthy", (await HealthAsync(api)).Text("status"));
    }

    private static async Task<string> OldLotAsync(ApiClient api)
    {
        var lot = await api.LotAsync(await api.TechnologyAsync(new { name = "EE8" }), new { lot = "Old", units = 100 });
        await api.ReadpointAsync(lot, 168);
        return lot;
    }

    private static object Part(string technology) =>
        new
        {
            name = "die",
            quantity = 1,
            technology,
        };

    private static byte[] SmallFile(string technology) =>
        Encoding.UTF8.GetBytes(
            $"technology,lot,started,units,temperature_c,readpoint,failed\n{technology},S1,{Lab.Today},10,125,1000,0"
        );

    private static bool IsNear(double expected, double actual) => Math.Abs(actual / expected - 1) < 1e-9;

    private static async Task<double> HoursAsync(ApiClient api, string technology, string query = "") =>
        (await api.RatesAsync(technology, query)).Number("sample.deviceHours");

    /// <summary>The oldest first.</summary>
    private static async Task<List<double>> BoardFitsAsync(ApiClient api)
    {
        var entries = (await api.GetAsync("modules/Board/mtbf-history")).List();
        return [.. entries.OrderBy(entry => entry.Number("position")).Select(entry => entry.Number("fit"))];
    }

    private static async Task<double> MetricAsync(ApiClient api, string name)
    {
        var lines = (await api.SendAsync("GET", "/metrics")).Body.Split('\n');
        return double.Parse(lines.Single(line => line.StartsWith(name, StringComparison.Ordinal)).Split(' ')[^1]);
    }

    private static Task<Reply> HealthAsync(ApiClient api) => api.SendAsync("GET", "/health/ready");

    private static async Task VerifyAsync(string database) =>
        Assert.Contains("No differences", await Command.RunAsync(0, "verify", "--database", database));

    private static async Task<Visitor> SignInAsync(TestService service)
    {
        var person = new Visitor(service.Url);
        await person.PostAsync((await service.InviteAsync(Role.Technician)).Link, new { password = Browser.Password });
        return person;
    }

    /// <summary>Runs the projection again in batches that cut through lots, and rolls that back.</summary>
    private static async Task AnyBatchesGiveTheSameAsync(TestService service)
    {
        var stopping = TestContext.Current.CancellationToken;
        await using var connection = await service.Store.ConnectAsync(stopping);
        await using var transaction = await connection.BeginTransactionAsync(stopping);
        await using var session = service.Store.LightweightSession(SessionOptions.ForTransaction(transaction));
        string[] tables =
        [
            session.TableOf<ExposureMonth>(),
            session.TableOf<StagedMonth>(),
            session.TableOf<Movement>(),
        ];
        var rows = string.Join(" union all ", tables.Select(table => $"select data::text from {table}"));
        Task<List<string>> StoredAsync() =>
            connection.RowsAsync($"{rows} order by 1", row => row.GetString(0), stopping);

        var live = await StoredAsync();
        await connection.RunAsync(string.Concat(tables.Select(table => $"delete from {table};")), stopping);
        var events = await session.EventsBetween(0, long.MaxValue).OrderBy(each => each.Sequence).ToListAsync(stopping);
        foreach (var batch in events.Chunk(97))
        {
            await new ExposureProjection().ApplyAsync(session, batch, stopping);
            await session.SaveChangesAsync(stopping);
        }

        Assert.Equal(live, await StoredAsync());
    }
}
