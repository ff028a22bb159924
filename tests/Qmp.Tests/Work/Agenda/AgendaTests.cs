using System.Text.RegularExpressions;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Work.Agenda;

public sealed class AgendaTests
{
    /// <summary>The agenda and the counts are of the whole lab, so this needs a service of its own.</summary>
    [Fact]
    public async Task A_new_lab_s_checklist_agenda_and_counts_follow_its_records()
    {
        await using var service = await HeldClock.StartAsync("2024-03-01T08:00:00Z");
        var api = service.Admin;
        using var person = new Visitor(service.Url);
        await person.PostAsync((await service.InviteAsync(Role.Engineer)).Link, new { password = Browser.Password });

        async Task<string> OverviewAsync() => (await person.GetAsync("/overview")).Html;

        async Task<string> CountsAsync()
        {
            var counts = Regex.Matches(
                (await person.GetAsync("/families")).Html,
                """<a href="/\w+"[^>]* title="(\d[^"]+)"""
            );
            return string.Join(", ", counts.Select(count => count.Groups[1].Value));
        }

        async Task<List<string>> AgendaAsync(Reply write)
        {
            var items = (await api.GetAsync($"agenda?after={write.Position}")).List();
            return [.. items.Select(item => $"{item.Text("urgency")}, {item.Text("title")}: {item.Text("summary")}")];
        }

        Assert.Contains("0 of 5 done", await OverviewAsync());
        var defined = await api.PostAsync("technologies", new { name = "EE8" });
        Assert.Empty(await AgendaAsync(defined));
        Assert.Contains("1 of 5 done", await OverviewAsync());

        await api.PutAsync("technologies/EE8/plan", new { fabs = new[] { "Fab 1" } });
        Assert.Contains("2 of 5 done", await OverviewAsync());
        var hast = await api.LotAsync(
            "EE8",
            new
            {
                lot = "W1",
                stress = "hast",
                started = "2024-03-01",
            }
        );
        await api.LotAsync(
            "EE8",
            new
            {
                stress = "early-life",
                units = 600,
                started = "2024-03-01",
            }
        );
        await api.LotAsync("EE8", new { started = "2024-03-01", plannedReadpoints = new[] { 96, 1000 } });
        Assert.Contains("3 of 5 done", await OverviewAsync());
        Assert.Equal("", await CountsAsync());

        // After four days the 96 h readpoints are due, and that at 48 h is two days late.
        service.Clock.Pretend("2024-03-05T09:00:00Z");
        Assert.Equal("3 due or overdue", await CountsAsync());
        var failed = await api.PostAsync($"lots/{hast}/readpoints", new { at = 96, failed = 2 });
        Assert.EndsWith("2 pending, 2 due or overdue", await CountsAsync());
        string[] routine =
        [
            "late, Readpoints overdue: 1 lot not read on time",
            "due, Readpoints due: 1 lot to read today",
            "due, Gaps in the plan: 3 of this month's 6 samples missing or short",
        ];
        const string Alert = "Package failure: 2 failures in lot W1 on HAST";
        Assert.Equal([$"grave, {Alert}", .. routine], await AgendaAsync(failed));
        Assert.Equal("1 active, 2 pending, 2 due or overdue", await CountsAsync());
        Assert.Contains("4 of 5 done", await OverviewAsync());

        var alert = (await api.GetAsync("agenda")).Text("items.0.alertId");
        await api.PostAsync($"alerts/{alert}/acknowledge", new { note = "Sent to the lab." });
        Assert.Equal([.. routine, $"acknowledged, {Alert}"], await AgendaAsync(failed));
        await api.PostAsync($"alerts/{alert}/resolve", new { reason = "A bad batch of mould compound." });
        Assert.Equal(routine, await AgendaAsync(failed));
        Assert.Equal("2 pending, 2 due or overdue", await CountsAsync());

        await api.PostAsync("reports", new { period = "2024-02" });
        Assert.DoesNotContain("Set up the lab", await OverviewAsync());
    }

    [Fact]
    public async Task The_demo_s_day_begins_with_its_drift_and_each_line_leads_to_a_page()
    {
        var demo = await DemoService.GetAsync();
        var items = (await demo.Admin.GetAsync("agenda")).List();
        Assert.Equal(("drift", "CMOS 90"), (items[0].Text("alertKind"), items[0].Text("subject")));
        Assert.Contains(items, item => item.Text("title") == "Analysis overdue");

        using var visitor = new Visitor(demo.Url);
        foreach (var url in items.Select(item => item.Text("url")).Distinct())
        {
            Assert.Equal(200, (await visitor.GetAsync(url)).Status);
        }
    }
}
