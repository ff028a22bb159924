using Qmp.Host.Commands;
using Qmp.Tests.Support;

namespace Qmp.Tests.Work.Alerts;

public sealed class RuleTests : ServiceTest
{
    private readonly string name = Lab.Unique("T");

    [Fact]
    public async Task Drift_opens_once_names_its_lots_and_resolves_when_the_failures_are_discounted()
    {
        await Api.PostAsync("imports", History.File(name, [.. History.Quiet(24)], monthsBack: 1));
        Assert.Empty((await Api.GetAsync($"alerts?technology={name}")).List());
        var first = await Api.ReadpointAsync(await Api.LotAsync(name, new { lot = "BAD-1" }), 1000, failed: 5);
        var alert = Assert.Single(await Api.AlertsAsync(name, "drift"));
        Assert.Equal((name, "open"), (alert.Text("technology"), alert.Text("state")));
        Assert.Matches("5 failures in the lots of .*expect 0.250. Lots: BAD-1", alert.Text("message"));
        Assert.Equal(["open"], await Api.StatesAsync(name, "maverick-lot"));

        await Api.PostAsync($"alerts/{alert.Text("id")}/acknowledge", new { note = "In hand." });
        var second = await Api.ReadpointAsync(await Api.LotAsync(name), 1000, failed: 1);
        Assert.Equal(["acknowledged"], await Api.StatesAsync(name, "drift"));

        // Three failures in two lots would raise nothing, but are not few enough to end it.
        await Api.DiscountAsync(first[..3]);
        Assert.Equal(["acknowledged"], await Api.StatesAsync(name, "drift"));
        await Api.DiscountAsync([.. first[3..], .. second]);
        Assert.Contains("discounted", Assert.Single(await Api.AlertsAsync(name, "drift")).Text("resolved.text"));
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "maverick-lot"));
    }

    [Fact]
    public async Task Too_few_hours_and_too_many_failures_are_different_alerts()
    {
        await Api.TechnologyAsync(new { name, targetOverallFit = 50 });
        await Api.ReadpointAsync(await Api.LotAsync(name), 1000);
        Assert.Contains(
            "too few hours to show",
            Assert.Single(await Api.AlertsAsync(name, "target-not-shown")).Text("message")
        );
        Assert.Empty(await Api.AlertsAsync(name, "target-exceeded"));

        var failures = await Api.ReadpointAsync(await Api.LotAsync(name, new { units = 240 }), 1000, failed: 6);
        Assert.Contains(
            "The failures show",
            Assert.Single(await Api.AlertsAsync(name, "target-exceeded")).Text("message")
        );
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "target-not-shown"));
        await Api.DiscountAsync(failures);
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "target-exceeded"));
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "target-not-shown"));
    }

    [Fact]
    public async Task A_target_alert_names_only_its_own_lots_and_keeps_up_while_it_lingers()
    {
        // About 80 FIT a failure, so 4 failures show the target to be passed, and 2 only suggest it.
        await Api.TechnologyAsync(new { name, targetFit = 100 });
        var early = await Api.LotAsync(name, new { lot = "Early", stress = "early-life" });
        await Api.ReadpointAsync(early, 24, failed: 1);
        var late = await Api.LotAsync(name, new { lot = "Late", units = 180 });
        var first = await Api.ReadpointAsync(late, 500, failed: 2);
        await Api.ReadpointAsync(late, 1000, failed: 2);
        var raised = Assert.Single(await Api.AlertsAsync(name, "target-exceeded"));
        Assert.Contains("with 4 failures", raised.Text("message"));
        Assert.Equal("Late", Assert.Single(raised.List("lots")).Text("lot"));

        await Api.DiscountAsync(first);

        var lingering = Assert.Single(await Api.AlertsAsync(name, "target-exceeded"));
        Assert.Equal("open", lingering.Text("state"));
        Assert.Contains("with 2 failures", lingering.Text("message"));
    }

    [Fact]
    public async Task A_module_alerts_below_its_requirement_and_needs_a_margin_to_resolve()
    {
        var module = (
            await Api.PostAsync(
                "modules",
                new
                {
                    name,
                    requiredMtbfHours = 1e6,
                    parts = new[]
                    {
                        new
                        {
                            name = "all",
                            quantity = 1,
                            fit = 1100,
                        },
                    },
                }
            )
        ).Id;
        async Task<string> StateAtAsync(double fit)
        {
            await Api.PatchAsync(
                $"modules/{module}",
                new
                {
                    parts = new[]
                    {
                        new
                        {
                            name = "all",
                            quantity = 1,
                            fit,
                        },
                    },
                    reason = "Measured.",
                }
            );
            return Assert
                .Single((await Api.GetAsync("alerts?kind=module-mtbf")).List(), alert => alert.Text("module") == name)
                .Text("state");
        }

        Assert.Equal(
            ["open", "open", "open", "resolved"],
            [await StateAtAsync(1010), await StateAtAsync(990), await StateAtAsync(1010), await StateAtAsync(900)]
        );
    }

    [Fact]
    public async Task An_alert_resolved_by_hand_returns_only_when_it_gets_worse_and_a_rule_can_be_switched_off()
    {
        await Api.TechnologyAsync(new { name });
        var lot = await Api.LotAsync(name, new { stress = "thb", temperatureC = 85 });
        await Api.ReadpointAsync(lot, 168, failed: 1);
        await Api.PostAsync(
            $"alerts/{Assert.Single(await Api.AlertsAsync(name, "package-failure")).Text("id")}/resolve",
            new { reason = "Known cause." }
        );
        await Api.ReadpointAsync(lot, 500);
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "package-failure"));
        await Api.ReadpointAsync(lot, 1000, failed: 1);
        Assert.Equal(["open", "resolved"], await Api.StatesAsync(name, "package-failure"));
        await Api.PatchAsync($"technologies/{name}/alert-settings", new { off = new[] { "package-failure" } });
        Assert.Equal(["resolved", "resolved"], await Api.StatesAsync(name, "package-failure"));
    }

    [Fact]
    public async Task Settings_that_were_read_before_someone_else_changed_them_are_refused()
    {
        var path = $"technologies/{await Api.TechnologyAsync()}/alert-settings";
        var seen = ("If-Match", (await Api.GetAsync(path)).Headers.ETag!.Tag);
        Assert.Equal(200, (await Api.SendAsync("PATCH", path, new { analysisDays = 10 }, seen)).Status);
        Assert.Equal(412, (await Api.SendAsync("PATCH", path, new { analysisDays = 20 }, seen)).Status);
        Assert.Equal(10, (await Api.GetAsync(path)).Number("analysisDays"));
    }

    [Fact]
    public async Task A_long_test_that_fails_today_alerts_and_so_does_a_withdrawn_discount_and_the_past_stays()
    {
        await Api.TechnologyAsync(new { name });
        var failures = await Api.ReadpointAsync(
            await Api.LotAsync(
                name,
                new
                {
                    stress = "thb",
                    temperatureC = 85,
                    started = $"{DateTime.UtcNow.AddMonths(-8):yyyy-MM-dd}",
                }
            ),
            5000,
            failed: 1
        );
        Assert.Equal(["open"], await Api.StatesAsync(name, "package-failure"));
        var then = (await Api.PostAsync("technologies", new { name = Lab.Unique("T") })).Position;
        await Api.DiscountAsync(failures);
        Assert.Equal(["resolved"], await Api.StatesAsync(name, "package-failure"));
        await Api.PostAsync($"failures/{failures[0]}/analysis/void", new { reason = "Another unit." });
        Assert.Equal(["open", "resolved"], await Api.StatesAsync(name, "package-failure"));
        Assert.Equal(["open"], await Api.StatesAsync(name, $"package-failure&asOf={then}"));
    }

    [Fact]
    public async Task Time_raises_late_work_and_missing_data_resolves_nothing()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        await api.PostAsync("imports", History.File(name, [.. History.Quiet(24), 6]));
        await api.PutAsync($"technologies/{name}/plan", new { });
        var lot = await api.LotAsync(
            name,
            new { stress = "early-life", started = $"{DateTime.UtcNow.AddDays(-3):yyyy-MM-dd}" }
        );
        var failures = await api.PackageFailureAsync(name);
        async Task<List<string>> UnresolvedAfterAsync(int months)
        {
            service.Clock.Pretend(DateTimeOffset.UtcNow.AddMonths(months));
            await api.TechnologyAsync();
            return
            [
                .. (await api.GetAsync($"alerts?technology={name}&state=unresolved"))
                    .List()
                    .Select(alert => alert.Text("kind"))
                    .Where(kind => kind != "maverick-lot")
                    .Distinct()
                    .Order(),
            ];
        }

        Assert.Equal(["drift", "package-failure"], await UnresolvedAfterAsync(0));
        Assert.Equal(
            ["analysis-overdue", "drift", "package-failure", "readpoint-overdue", "sample-missed"],
            await UnresolvedAfterAsync(2)
        );
        await api.PostAsync($"lots/{lot}/abort", new { reason = "Lost." });
        await api.DiscountAsync(failures);
        Assert.Equal(["analysis-overdue", "drift", "sample-missed"], await UnresolvedAfterAsync(60));
    }

    [Fact]
    public async Task The_demos_drifting_technology_has_an_open_drift_alert_and_its_steady_ones_none()
    {
        var alerts = (await (await DemoService.GetAsync()).Admin.GetAsync("alerts?kind=drift")).List();
        Assert.All(alerts, alert => Assert.Equal("CMOS 90", alert.Text("technology")));
        Assert.Single(alerts, alert => alert.Text("state") == "open");
    }

    [Fact]
    public async Task The_command_replays_a_file_month_by_month()
    {
        var path = Path.GetTempFileName();
        await File.WriteAllTextAsync(path, History.File("EE8", [.. History.Quiet(24), 5, .. History.Quiet(12)]));
        var output = new StringWriter();
        Assert.Equal(0, await CommandLine.RunAsync(["drift", path, "--json"], output, output));
        File.Delete(path);
        var months = System
            .Text.Json.Nodes.JsonNode.Parse($"{output}")!
            .List("technologies.0.driftMonths")
            .Select(month => $"{month}")
            .ToList();
        Assert.Equal($"{DateTime.UtcNow.AddMonths(-12):yyyy-MM}", months[0]);
        Assert.InRange(months.Count, 1, 6);
    }
}
