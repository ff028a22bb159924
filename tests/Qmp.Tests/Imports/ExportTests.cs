using Qmp.Tests.Support;

namespace Qmp.Tests.Imports;

public sealed class ExportTests
{
    [Fact]
    public async Task The_demo_exported_and_imported_gives_the_same_figures_and_the_same_export() => await RoundTripAsync((await DemoService.GetAsync()).Admin);

    [Fact]
    public async Task Awkward_text_stays_text_and_comes_back_unchanged()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        var technology = await api.TechnologyAsync(new { name = "=1+1", mechanisms = new Dictionary<string, object> { ["hot-carrier"] = new { activationEnergyEv = 0.1 } } });
        var lot = await api.LotAsync(technology, new { lot = "+W;1", fab = "@Fab \"1\"", voltage = 5.5, note = "-two\nlines" });
        var failures = (await api.PostAsync($"lots/{lot}/readpoints", new { at = 168, failed = 3, removed = 2, serials = new[] { "a|b", "007" }, note = "Übel, 125℃" })).List("failures");
        await api.PostAsync($"failures/{failures[0].Text("id")}/analysis", new { discount = "eos", reason = "=SUM(A1)|x" });
        await api.PostAsync($"failures/{failures[2].Text("id")}/analysis", new { mechanism = "hot-carrier", rootCause = "Spacer" });
        await api.LotAsync(technology, new { lot = "Total" });
        await api.ReadpointAsync(await api.LotAsync(technology, new { lot = "1/77", stress = "temperature-cycle", temperatureC = (int?)null, lowC = -65, highC = 150 }), 100);

        var results = await RoundTripAsync(api);
        Assert.Contains("'=1+1,\"'+W;1\"", results);
        Assert.Contains(",-65,150,", results);
        var list = (await api.GetAsync("failures?format=csv")).Body;
        Assert.Equal(4, list.Trim().Split("\r\n").Length);
        Assert.Contains(",'=SUM(A1)|x,", list);
    }

    private static async Task<string> RoundTripAsync(ApiClient original)
    {
        var (models, results) = (await original.GetAsync("exports/technologies"), (await original.GetAsync("exports/results")).Body);
        await using var empty = await TestService.StartAsync();
        foreach (var model in models.List())
        {
            await empty.Admin.PostAsync("technologies", model);
        }

        await empty.Admin.PostAsync("imports", results);
        Assert.Equal(results, (await empty.Admin.GetAsync("exports/results")).Body);
        Assert.Equal(models.Body, (await empty.Admin.GetAsync("exports/technologies")).Body);
        foreach (var name in models.List().Select(model => Uri.EscapeDataString(model.Text("name"))))
        {
            var (before, after) = (await original.RatesAsync(name, "window=all"), await empty.Admin.RatesAsync(name, "window=all"));
            Assert.All(["earlyLife", "inherentLife", "overall"], figure => Assert.Equal(before.Text($"{figure}.mechanisms"), after.Text($"{figure}.mechanisms")));
            Assert.Equal($"{before["overall.fit"]}", $"{after["overall.fit"]}");
        }

        return results;
    }
}
