using System.Text;
using System.Text.Json.Nodes;
using Qmp.Records.Chambers;
using Qmp.Tests.Support;
using Qmp.Web.Pages.Chambers;

namespace Qmp.Tests.Records.Chambers;

public sealed class ChamberTests : ServiceTest
{
    [Fact]
    public async Task Spellings_are_one_chamber_with_its_lots_its_next_opening_and_its_outages()
    {
        var technology = await Api.TechnologyAsync();
        var name = Lab.Unique("Bay 2/Öfen 50% #?");
        var first = await Api.LoadAsync(technology, name, "A", daysAgo: 2);
        await Api.LoadAsync(technology, name, "B", daysAgo: 1);
        await Api.LoadAsync(technology, name.ToUpperInvariant().Replace(" ", "  "), "C", daysAgo: 9);
        var ended = await Api.LoadAsync(technology, name, "D");
        await Api.PostAsync($"lots/{ended}/abort", new { reason = "Wrong board." });
        await Api.PostAsync(
            "outages",
            new
            {
                chamber = name,
                hours = 24,
                reason = "Power cut.",
            }
        );

        var listed = Assert.Single(await ListedAsync(name));
        var chamber = await Api.GetAsync($"chambers/{listed.Text("id")}");
        Assert.Equal(name, chamber.Text("name"));
        Assert.Equal(["C", "A", "B"], chamber.List("lots").Select(lot => lot.Text("lot")));
        Assert.Equal([3, 1, 360], [listed.Number("lotCount"), listed.Number("dueCount"), listed.Number("units")]);

        // C is nine days old, and its 168 h and the 24 lost make eight.
        Assert.Equal(Ovens.InDays(-1), chamber.Text("nextOpening"));
        var outage = Assert.Single(chamber.List("outages"));
        Assert.Equal("24 3 Power cut.", $"{outage["hours"]} {outage["lots"]} {outage["reason"]}");

        var other = Lab.Unique("Oven");
        await Api.PatchAsync($"lots/{first}", new { chamber = other, reason = "Moved." });
        var moved = await Api.GetAsync($"chambers/{other.ToLowerInvariant()}");
        Assert.Equal("A", Assert.Single(moved.List("lots")).Text("lot"));
        Assert.Empty(moved.List("outages"));
        Assert.Equal(3, (await Api.GetAsync($"chambers/{listed.Text("id")}")).Number("outages.0.lots"));

        await Api.PostAsync($"lots/{first}/void", new { reason = "Never run." });
        (await Api.SendAsync("GET", $"chambers/{other}")).IsRefusal(404, "", "is not a known chamber");
        await Api.PostAsync($"lots/{first}/reopen", new { reason = "It was run." });
        Assert.Single(await ListedAsync(other));
    }

    [Fact]
    public async Task Imported_history_is_in_no_chamber_and_is_never_ticked()
    {
        var technology = Lab.Unique("T");
        await Api.TechnologyAsync(new { name = technology });
        var oven = Lab.Unique("Oven");
        var file = $"""
            technology,lot,stress,started,units,temperature_c,readpoint,failed,chamber
            {technology},OLD-71,htol,{Ovens.InDays(-400)},77,125,500,0,{oven}
            {technology},K2205,htol,{Ovens.InDays(-90)},78,125,500,0,{oven}
            {technology},DONE.9,htol,{Ovens.InDays(-60)},79,125,1000,0,{oven}
            {technology},RUNS4410,htol,{Ovens.InDays(-10)},80,125,168,0,{oven}
            """;
        await Api.PostAsync("imports", Encoding.UTF8.GetBytes(file));

        Assert.Empty(await ListedAsync(oven));
        await using var session = Service.Store.QuerySession();
        var offered = Assert.Single(await Chamber.LotsInAsync(session, null), lot => lot.Technology == technology);
        Assert.Equal("RUNS4410", offered.Lot);
        var whenDue = DateTimeOffset.UtcNow.AddDays(33);
        Assert.StartsWith("Imported", ReadpointRow.WhyNotTicked(offered, whenDue));

        await Api.PatchAsync($"lots/{offered.Id}", new { chamber = oven, reason = "It is still running." });
        await using var later = Service.Store.QuerySession();
        var inside = await Chamber.LotsInAsync(later, new(oven, oven, [oven]));
        Assert.Null(ReadpointRow.WhyNotTicked(Assert.Single(inside), whenDue));
    }

    [Fact]
    public async Task Several_readpoints_are_recorded_together_or_not_at_all_and_only_once()
    {
        var technology = await Api.TechnologyAsync();
        var early = await Api.LoadAsync(technology, null, "A");
        var late = await Api.LoadAsync(technology, null, "B", daysAgo: 21);
        object[] bad = [Row(early, 168, 1), Row(late, 500, 121), Row(early, 500, 0), Row("W9", 168, 0)];

        var refused = await Service.UnrecordedAsync("POST", "readpoints", new { readpoints = bad });
        refused.IsRefusal(400, "readpoints[1].failed", "only 120 units", "given twice", "'W9' is not the id of a lot");

        var good = new { readpoints = new[] { Row(early, 168, 1), Row(late, 500, 2) }, complete = true };
        var recorded = await Api.PostAsync("readpoints", good);
        var again = await Service.ResendAsync("readpoints", good);

        Assert.Equal(["168:1", "500:2"], [await Api.ResultsAsync(early), await Api.ResultsAsync(late)]);
        Assert.Equal(recorded.Text("readpoints.1.failures.1.id"), again.Text("readpoints.1.failures.1.id"));
        Assert.Equal("running", (await Api.GetAsync($"lots/{early}")).Text("status"));
        var completed = await Api.GetAsync($"lots/{late}");
        Assert.Equal("completed", completed.Text("status"));
        Assert.Equal(completed.Number("version"), recorded.Number("readpoints.1.version"));

        object[] differing = [Row(early, 500, 0), Row(late, 500, 3)];
        var conflict = await Service.UnrecordedAsync("POST", "readpoints", new { readpoints = differing });
        conflict.IsRefusal(409, "readpoints[1].at", "already recorded");
    }

    private static object Row(string lot, int at, int failed) =>
        new
        {
            lot,
            at,
            failed,
        };

    private async Task<IEnumerable<JsonNode>> ListedAsync(string name)
    {
        var all = (await Api.GetAsync("chambers?limit=1000")).List();
        return all.Where(chamber => chamber.Text("name").EndsWith(name[^8..], StringComparison.OrdinalIgnoreCase));
    }
}
