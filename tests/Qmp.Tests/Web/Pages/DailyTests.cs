using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Records.Chambers;
using Qmp.Tests.Support;
using static Microsoft.Playwright.Assertions;

namespace Qmp.Tests.Web.Pages;

/// <summary>A whole oven, a whole wafer lot, and search.</summary>
public sealed class DailyTests : ServiceTest
{
    private const string Record = "Record the ticked lots";

    [Fact]
    public async Task An_ovens_entry_comes_back_for_the_lots_that_are_still_in_it()
    {
        var technology = await Api.TechnologyAsync();
        var oven = Lab.Unique("Oven");
        var gone = await Api.LoadAsync(technology, oven, "A");
        await Api.LoadAsync(technology, oven, "B");
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync("/chambers");
        await browser.PressAsync($"Record {oven}");
        var failed = browser.Page.Locator("[name$='.failed']");
        await failed.First.FillAsync("3");
        await failed.Last.FillAsync("1");

        await Api.PostAsync($"lots/{gone}/abort", new { reason = "The board burnt." });
        await browser.Page.Context.ClearCookiesAsync(new() { Name = "qmp-antiforgery" });
        await browser.PressAsync(Record);
        await browser.PressAsync("Back to the entry");

        await browser.SeesAsync("A · HTOL: Failed: 3", "#entries");
        await Expect(failed).ToHaveValueAsync("1");
    }

    [Fact]
    public async Task An_oven_is_recorded_with_one_press_and_no_refusal_or_repeat_loses_or_doubles_anything()
    {
        var technology = await Api.TechnologyAsync();
        var oven = Lab.Unique("Bay/<b>");
        var twiceOverdue = await Api.LoadAsync(technology, oven, "A", daysAgo: 30);
        var failing = await Api.LoadAsync(technology, oven, "B");
        var ruined = await Api.LoadAsync(technology, oven, "C");
        var contested = await Api.LoadAsync(technology, oven, "D");
        var young = await Api.LoadAsync(technology, oven, "E", daysAgo: 2);
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        ILocator Row(string lot) => browser.Page.GetByRole(AriaRole.Group, new() { Name = $"{lot} · HTOL" });
        ILocator Field(string lot, string name) => Row(lot).Locator($"[name$='.{name}']");
        await browser.GoAsync("/chambers");
        await browser.PressAsync($"Record {oven}");
        var form = browser.Page.Url;
        await Expect(Field("E", "ticked")).Not.ToBeCheckedAsync();

        await Field("B", "failed").FillAsync("2");
        await Field("B", "failed").PressAsync("Enter");
        await Expect(Field("C", "failed")).ToBeFocusedAsync();
        await browser.Page.Keyboard.TypeAsync("100");
        await Field("B", "serials").FillAsync("SN-0412, SN-0413");
        await Field("B", "removed").FillAsync("119");
        await Api.ReadpointAsync(contested, 168, failed: 1);
        await browser.PressAsync(Record);
        await browser.SeesAsync("No row was recorded");
        await Expect(Row("B")).ToContainTextAsync("only 118 good units");
        await Expect(Row("C")).ToContainTextAsync("Most of the units failed at 168 h: 100 of 120");
        await Expect(Row("D")).ToContainTextAsync("has already recorded 168 h");
        Assert.Equal("", await Api.ResultsAsync(twiceOverdue));
        Assert.Empty(await browser.AxeAsync());

        await Field("B", "removed").FillAsync("3");
        await Row("C").GetByLabel("I have checked this").CheckAsync();
        await Field("D", "ticked").UncheckAsync();
        await Field("E", "failed").FillAsync("1");
        await Field("E", "ticked").UncheckAsync();
        await browser.PressAsync(Record);
        await Expect(Row("E")).ToContainTextAsync("This lot is not ticked");

        // What was confirmed for 100 failures does not cover 110.
        await Field("E", "failed").FillAsync("0");
        await Field("C", "failed").FillAsync("110");
        await browser.PressAsync(Record);
        await Expect(Row("E")).ToContainTextAsync("168 h cannot have passed");
        await Expect(Row("C").GetByLabel("I have checked this")).Not.ToBeCheckedAsync();

        await Field("E", "ticked").UncheckAsync();
        await Row("C").GetByLabel("I have checked this").CheckAsync();
        var sent = await browser.Page.EvaluateAsync<string>(
            "`${new URLSearchParams(new FormData(document.querySelector('.oven')))}`"
        );
        await browser.PressAsync(Record);
        await browser.SeesAsync("Recorded 3 readpoints. 112 units failed: 2 of B, 110 of C.");
        await browser.SeesAsync("Not ticked, and so not recorded: 2 lots.");

        var resent = await browser.Page.EvaluateAsync<string>(
            "async ([url, body]) => (await fetch(url, { method: 'POST', body: new URLSearchParams(body) })).text()",
            new[] { form, sent }
        );
        Assert.Contains("Nothing was recorded twice", resent);
        await browser.GoAsync(form);
        await browser.PressAsync(Record);
        await browser.SeesAsync("No lot is ticked");

        var results = await Task.WhenAll(
            new[] { twiceOverdue, failing, ruined, contested, young }.Select(Api.ResultsAsync)
        );
        Assert.Equal(["168:0", "168:2", "168:110", "168:1", ""], results);
        var read = await Api.GetAsync($"lots/{failing}");
        Assert.Equal("SN-0413", read.Text("readpoints.0.failures.1.serial"));
        Assert.Equal(115, read.Number("unitsLeft"));

        // A readpoint that was voided is due again, and the same values are then no resend.
        await Api.PostAsync($"lots/{twiceOverdue}/readpoints/168/void", new { reason = "The wrong boards." });
        await browser.GoAsync(form);
        await browser.PressAsync(Record);
        await browser.SeesAsync("Recorded 1 readpoint. No unit failed.");
    }

    [Fact]
    public async Task A_wafer_lot_starts_from_its_plan_on_one_screen_and_is_found_from_the_keyboard()
    {
        var technology = await Api.TechnologyAsync();
        await Api.PutAsync($"technologies/{technology}/plan", new { packageStyle = "hermetic" });
        var name = Lab.Unique("<i>W/");
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        var keys = browser.Page.Keyboard;
        ILocator Field(string path) => browser.Page.Locator($"[name='rows.{path}']");
        await browser.GoAsync($"/wafer-lots/new?technology={technology}");
        await Expect(Field("hast.ticked")).Not.ToBeCheckedAsync();
        await Expect(Field("htol.temperatureC")).ToHaveValueAsync("150");

        await keys.TypeAsync($"{name}\n");
        await Field("early-life.ticked").UncheckAsync();
        await Field("htol.chamber").FillAsync($"{name} oven");
        await Field("temperature-cycle.units").FillAsync("");
        await browser.PressAsync("Start the ticked stresses");
        await browser.SeesAsync("This is required", ".problem");
        await Field("temperature-cycle.units").FillAsync("0");
        await browser.PressAsync("Start the ticked stresses");
        await Expect(Field("temperature-cycle.units")).ToBeFocusedAsync();
        Assert.Empty((await Api.GetAsync($"lots?technology={technology}")).List());

        await Field("temperature-cycle.units").FillAsync("45");
        await browser.PressAsync("Start the ticked stresses");
        await browser.SeesAsync("Started 2 lots");
        await browser.SeesAsync("not started for this wafer lot: Early life.");
        await browser.PressAsync("Start more stresses");
        await browser.PressAsync("Start the ticked stresses");
        await browser.SeesAsync("Started 1 lot.");

        await keys.TypeAsync($"/{name[..^1]}");
        await browser.SeesAsync($"{name} oven", "[role=listbox]");
        Assert.Empty(await browser.AxeAsync());
        await keys.PressAsync("ArrowDown");
        await browser.LeaveAsync(() => keys.PressAsync("Enter"));
        await browser.SeesAsync($"{name} oven", "h1");

        await browser.PressAsync(name);
        await browser.PressAsync(name);
        await browser.SeesAsync($"Wafer lot {name}", "h1");

        // The bench's own field has the focus here.
        await browser.GoAsync("/bench");
        await keys.PressAsync("Control+k");
        await browser.LeaveAsync(() => keys.TypeAsync($"{name.ToUpperInvariant()}\n"));
        await browser.SeesAsync($"Wafer lot {name}", "h1");
        await browser.GoAsync($"/search?q={Uri.EscapeDataString(name[1..])}");
        await Expect(browser.Page.Locator("main tbody tr")).ToHaveCountAsync(5);
    }
}
