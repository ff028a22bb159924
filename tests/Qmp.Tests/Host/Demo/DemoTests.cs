using Qmp.Host.Database;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Demo;

public sealed class DemoTests
{
    [Fact]
    public async Task It_holds_three_years_of_a_working_lab_and_the_two_published_modules()
    {
        var demo = await DemoService.GetAsync();
        var api = demo.Admin;
        Assert.Contains("simulated", demo.Banner);
        Assert.Contains("programme: 50 %", demo.Banner);
        Assert.True((await api.GetAsync("technologies")).List().Count >= 4);
        Assert.Equal(
            ["Fab 1", "Fab 2"],
            (await api.GetAsync("technologies/CMOS 180/fabs")).List().Select(fab => fab.Text("fab"))
        );
        Assert.All((await api.GetAsync("technologies/CMOS 90/trend?months=36")).List(), point =>
            Assert.NotNull(point.At("overall.fit"))
        );
        Assert.Equal(
            6,
            (await api.GetAsync("lots?technology=CMOS 90&limit=30"))
                .List()
                .Select(lot => lot.Text("stress"))
                .Distinct()
                .Count()
        );
        Assert.NotEmpty((await api.GetAsync("lots?status=running")).List());
        Assert.NotEmpty((await api.GetAsync("failures?status=pending")).List());
        var firstInQueue = (await api.GetAsync("failures?status=pending")).Text("items.0.id");
        Assert.Equal(
            "image/bmp",
            (await api.GetAsync($"failures/{firstInQueue}/attachments")).Text("items.0.imageType")
        );
        Assert.NotEmpty((await api.GetAsync("failures?finding=delamination")).List());
        Assert.Equal(12, (await api.GetAsync("chambers/Oven 2")).Number("dueCount"));
        Assert.Equal("serial", (await api.GetAsync("search?q=SN-0412")).Text("items.0.kind"));
        Lab.Near(140.64, (await api.GetAsync("modules/SYS32256LK-020")).Number("fit"), 1e-4);
        Lab.Near(109.89, (await api.GetAsync("modules/SYS32128LK-020")).Number("fit"), 1e-4);
    }

    [Fact]
    public async Task It_is_never_mixed_with_real_records()
    {
        string database;
        await using (var real = await TestService.StartAsync())
        {
            await real.Admin.TechnologyAsync();
            database = real.Settings.ConnectionString;
        }

        var refused = await Assert.ThrowsAsync<SetupException>(() =>
            TestService.StartAsync(settings => settings with { ConnectionString = database, Demo = true })
        );
        Assert.Contains("real records", refused.Message);
    }
}
