using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Qmp.Tests.Web.Pages;

public sealed class LookTests : ServiceTest
{
    [Fact]
    public async Task The_demo_s_things_to_try_lead_somewhere_and_stay_dismissed_and_a_tablet_reaches_the_whole_menu()
    {
        var demo = await DemoService.GetAsync();
        await using var browser = await Browser.OpenAsync(demo);
        var page = browser.Page;
        await browser.GoAsync("/overview");
        using var visitor = new Visitor(demo.Url);
        var links = await page.Locator("#try a").EvaluateAllAsync<string[]>("links => links.map(link => link.href)");
        Assert.NotEmpty(links);
        foreach (var link in links)
        {
            var (status, _, html) = await visitor.GetAsync(link);
            Assert.True(status == 200 && !html.Contains("role=\"alert\"", StringComparison.Ordinal), link);
        }

        await page.GetByText("Dismiss").ClickAsync();
        await page.ReloadAsync();
        await Expect(page.Locator("#try")).ToBeHiddenAsync();
        await browser.PressAsync("Things to try");
        await Expect(page.Locator("#try")).ToBeVisibleAsync();

        await page.SetViewportSizeAsync(768, 1024);
        Assert.InRange((await page.Locator(".rail").BoundingBoxAsync())!.Height, 44, 120);
        Assert.True(
            await page.Locator("#overview .scroll").EvaluateAsync<bool>("box => box.scrollWidth <= box.clientWidth")
        );
        await page.Locator(".more summary").ClickAsync();
        await browser.PressAsync("Calculators");
    }

    [Fact]
    public async Task Coverage_accounts_for_a_short_sample_asks_nothing_without_a_plan_and_starts_lots_on_a_tablet()
    {
        var technology = await Api.TechnologyAsync();
        var stopped = await Api.LotAsync(technology, new { stress = "early-life", units = 600 });
        await Api.PostAsync($"lots/{stopped}/abort", new { reason = "The oven failed." });
        await Api.ReadpointAsync(await Api.LotAsync(technology, new { units = 77 }), at: 0, failed: 1, removed: 1);

        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        var page = browser.Page;
        await page.SetViewportSizeAsync(768, 1024);
        await browser.GoAsync($"/coverage?technology={technology}");
        await browser.SeesAsync("owes no sample until its plan is saved");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("Missing");

        await Api.PutAsync($"technologies/{technology}/plan", new { basis = "monitor" });
        await page.ReloadAsync();
        await browser.SeesAsync("0 of the plan's 600 units count: 600 ended without a readpoint at 168 h.");
        await browser.SeesAsync("75 of the plan's 120 units count: only 77 started; 2 removed early or rejected");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("Missing");

        // The plan has six stresses, and two have lots.
        var starts = page.Locator("#to-start .button");
        await Expect(starts).ToHaveCountAsync(4);
        foreach (var start in await starts.AllAsync())
        {
            await Expect(start).ToBeInViewportAsync(new() { Ratio = 1 });
        }
    }

    /// <summary>CMOS 90's early-life target is 600 DPM, which is 150 FIT.</summary>
    [Theory]
    [InlineData("/technologies/CMOS 90/outlook?figure=early-life", "a target of 600 DPM")]
    [InlineData("/technologies/CMOS 90/outlook?targetDpm=250", "a target of 250 DPM")]
    [InlineData("/technologies/CMOS 90/outlook?figure=early-life&targetFit=80", "a target of 80 FIT")]
    [InlineData("/overview", "target 600")]
    public async Task A_target_comes_back_in_the_unit_in_which_it_was_given(string url, string words)
    {
        using var visitor = new Visitor((await DemoService.GetAsync()).Url);
        Assert.Contains(words, (await visitor.GetAsync(url)).Html);
    }
}
