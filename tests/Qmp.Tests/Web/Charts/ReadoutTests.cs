using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;
using Qmp.Tests.Work.Alerts;
using static Microsoft.Playwright.Assertions;

namespace Qmp.Tests.Web.Charts;

public sealed class ReadoutTests : ServiceTest
{
    private readonly string name = Lab.Unique("<i>R&D");

    /// <summary>
    /// 120 units for 1000 h at 125 °C, used at 55 °C, have an AF of 77.65 at 0.7 eV. With one failure they give 219 FIT
    /// at 60 % (M = 2.0223), and with a clean lot beside them 1e9 × 2.0223 / (239,000 × 77.65) = 109 FIT.
    /// </summary>
    [Fact]
    public async Task A_chart_reads_out_to_keys_mouse_and_finger_through_a_refresh_and_a_month_opens_its_lots()
    {
        var technology = await Api.TechnologyAsync(new { name, targetDpm = 625.5 });
        var (now, before) = (MonthsAgo(0), MonthsAgo(2));
        await ReadLotAsync("OLD", before, failed: 1);
        await Api.LotAsync(
            technology,
            new
            {
                lot = "DAMP",
                stress = "hast",
                started = $"{before}-01",
            }
        );
        await Api.LotAsync(await Api.TechnologyAsync(), new { lot = "OTHER", started = $"{before}-01" });
        await using var browser = await Browser.SignedInAsync(Service, Role.Viewer);
        var page = browser.Page;
        var rates = $"/technologies/{technology}";
        await browser.GoAsync(rates);
        await browser.SeesAsync("Target 625.5 DPM");
        var chart = page.GetByRole(AriaRole.Application, new() { Name = "Overall: the rolling rate" });
        var values = page.Locator(".readout .values");
        var voice = page.Locator(".readout-voice[aria-live=polite]");

        await chart.FocusAsync();
        await Expect(voice).ToContainTextAsync($"{now}. 60 % upper bound: 219 FIT.");
        await page.Keyboard.PressAsync("Home");
        await Expect(voice).ToContainTextAsync($"{MonthsAgo(23)}. 60 % upper bound: No figure.");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(values).ToContainTextAsync(MonthsAgo(22));
        await page.Keyboard.PressAsync("End");
        await page.Keyboard.PressAsync("ArrowLeft");

        await ReadLotAsync("NEW", MonthsAgo(1), failed: 0);
        await page.EvaluateAsync("refresh()");
        await Expect(voice).ToContainTextAsync($"{MonthsAgo(1)}. 60 % upper bound: 109 FIT.");
        await Expect(chart).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("ArrowLeft");
        var place = await MiddleAsync(page.Locator(".readout .crosshair"));
        await browser.LeaveAsync(() => page.Keyboard.PressAsync("Enter"));
        await ListsOnlyAsync("OLD");

        await browser.GoAsync(rates);
        await page.Mouse.MoveAsync(place.X, place.Y);
        await Expect(values).ToContainTextAsync(new Regex($"^{before}.*219 FIT"));
        await page.Mouse.MoveAsync(0, 0);
        await Expect(values).ToHaveCountAsync(0);
        await browser.LeaveAsync(() => page.Mouse.ClickAsync(place.X, place.Y));
        await ListsOnlyAsync("OLD");

        await browser.GoAsync(rates);
        await TapAsync(page, place);
        await Expect(values).ToContainTextAsync(new Regex($"^{before}.*Tap again"));
        await browser.LeaveAsync(() => TapAsync(page, place));
        await ListsOnlyAsync("OLD");

        Task ListsOnlyAsync(string lot) => Expect(page.Locator("main tbody th > a")).ToHaveTextAsync([lot]);
    }

    [Fact]
    public async Task A_drifting_technology_has_a_chart_and_its_warnings_on_the_first_screen()
    {
        await using var browser = await Browser.OpenAsync(await DemoService.GetAsync());
        await browser.GoAsync("/technologies/CMOS 90");
        var page = browser.Page;
        foreach (var (width, height, cards) in new[] { (1440, 900, 3), (768, 1024, 1), (1024, 768, 1) })
        {
            await page.SetViewportSizeAsync(width, height);
            var bottoms = await page.Locator($".rate:nth-child(-n + {cards}) :is(.chart, .callout)")
                .EvaluateAllAsync<double[]>("parts => parts.map(part => part.getBoundingClientRect().bottom)");
            Assert.True(bottoms.Length > cards, "The demo has no caution beside its figures.");
            Assert.All(bottoms, bottom => Assert.InRange(bottom, 1, height));
        }
    }

    /// <summary>Six failures in 24 like lots lead one to expect 0.25 in each later one.</summary>
    [Fact]
    public async Task A_drift_alert_keeps_the_evidence_of_its_last_update_and_its_page_says_its_sentence_once()
    {
        await Api.PostAsync("imports", History.File(name, [.. History.Quiet(24)], monthsBack: 2));
        var failures = await ReadLotAsync("BAD-1", MonthsAgo(1), failed: 5);
        var technology = Uri.EscapeDataString(name);
        Assert.Single(await Api.AlertsAsync(technology, "drift"));
        failures = [.. failures, .. await ReadLotAsync("BAD-2", MonthsAgo(0), failed: 3)];
        var alert = Assert.Single(await Api.AlertsAsync(technology, "drift"));
        Assert.Matches("8 failures in the lots of .*expect 0.500", alert.Text("message"));
        await Api.DiscountAsync(failures);
        Assert.Equal(["resolved"], await Api.StatesAsync(technology, "drift"));

        var evidence = await Api.GetAsync($"alerts/{alert.Text("id")}/evidence");
        var months = evidence.List("drift.months");
        Assert.Equal((MonthsAgo(1), 8), (evidence.Text("drift.firstMonth"), evidence.Number("drift.observed")));
        Lab.Near(0.5, evidence.Number("drift.expected"));
        Assert.Equal([.. History.Quiet(24), 5, 3], months.Select(month => (int)month.Number("observed")));
        Assert.All(months, month => Lab.Near(0.25, month.Number("expected")));
        var maverick = (await Api.AlertsAsync(technology, "maverick-lot"))[0].Text("id");
        (await Api.SendAsync("GET", $"alerts/{maverick}/evidence")).IsRefusal(404, "", "Only a drift alert");

        await using var browser = await Browser.SignedInAsync(Service, Role.Viewer);
        await browser.GoAsync($"/alerts/{alert.Text("id")}");
        await Expect(browser.Page.GetByText("has risen")).ToHaveCountAsync(1);
        await Expect(browser.Page.Locator(".evidence tr").Last).ToHaveTextAsync(new Regex(@"Together\s+8\s+0.500"));
        await browser.SeesAsync("Opened: 5 failures.");
        await browser.Page.GetByRole(AriaRole.Application).FocusAsync();
        await browser.SeesAsync("Expected: 0.250 failures. Observed in the rise: 3 failures.", ".readout-voice");
        Assert.Empty(await browser.AxeAsync());
    }

    private static string MonthsAgo(int count) => $"{DateTime.UtcNow.AddMonths(-count):yyyy-MM}";

    private static async Task<Position> MiddleAsync(ILocator element)
    {
        var box = (await element.BoundingBoxAsync())!;
        return new() { X = box.X, Y = box.Y + box.Height / 2 };
    }

    /// <summary>The shared browser has no touch screen, so the touch goes in by its debugging protocol.</summary>
    private static async Task TapAsync(IPage page, Position place)
    {
        var session = await page.Context.NewCDPSessionAsync(page);
        Task TouchAsync(string type, params object[] points) =>
            session.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });

        await TouchAsync("touchStart", new { x = place.X, y = place.Y });
        await TouchAsync("touchEnd");
    }

    private async Task<string[]> ReadLotAsync(string lot, string month, int failed) =>
        await Api.ReadpointAsync(await Api.LotAsync(name, new { lot, started = $"{month}-01" }), 1000, failed);
}
