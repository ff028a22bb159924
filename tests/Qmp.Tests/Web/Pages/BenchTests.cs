using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

public sealed class BenchTests : ServiceTest
{
    [Fact]
    public async Task A_scanned_lot_takes_a_clean_result_with_one_key_and_a_repeat_records_nothing()
    {
        var name = Lab.Unique("W");
        var lot = await Api.LotAsync(
            await Api.TechnologyAsync(),
            new
            {
                lot = name,
                stress = "early-life",
                units = 600,
                started = Lab.DaysAgo(2),
            }
        );
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.SeesAsync("Bench", "h1");
        await browser.Page.Keyboard.TypeAsync(name.ToUpperInvariant());
        await browser.LeaveAsync(() => browser.Page.Keyboard.PressAsync("Enter"));
        await browser.SeesAsync("600 units on test");
        await Assertions.Expect(browser.Field("Readpoint (h)")).ToHaveValueAsync("48");

        // The same form, sent behind the page's back, is what a double click or a reload would send.
        Assert.Equal(
            200,
            await browser.Page.EvaluateAsync<int>(
                "(async form => (await fetch(form.action, { method: 'POST', body: new FormData(form) })).status)(document.querySelector('main form'))"
            )
        );
        await browser.LeaveAsync(() => browser.Page.Keyboard.PressAsync("Enter"));
        await browser.SeesAsync("0 of 600 units failed at 48 h");
        await browser.Page.ReloadAsync();
        Assert.Equal(
            ["lot_started", "readpoint_recorded"],
            (await Api.GetAsync($"lots/{lot}/history")).List().Select(entry => entry.Text("type"))
        );

        await browser.PressAsync("Correct this");
        await browser.FillAsync(("Removed", "3"), ("Reason for the correction", "Three were pulled."));
        await browser.PressAsync("Record the correction");
        await browser.SeesAsync("removed 0 → 3");
        Assert.Equal(597, (await Api.GetAsync($"lots/{lot}")).Number("unitsLeft"));
    }

    [Fact]
    public async Task An_error_stands_beside_its_field_and_keeps_what_was_typed()
    {
        var lot = await Api.DueLotAsync(new { units = 7 });
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/bench/{lot}");
        await browser.FillAsync(("Failed", "8"), ("Note", "<b>leaky</b> & slow"));
        await browser.PressAsync("Record readpoint");
        await browser.SeesAsync("8 failed, but only 7 units were left", "#form-failed-note");
        await Assertions.Expect(browser.Field("Failed")).ToBeFocusedAsync();
        await Assertions.Expect(browser.Field("Note")).ToHaveValueAsync("<b>leaky</b> & slow");
        Assert.Empty(await browser.AxeAsync());

        await browser.FillAsync(("Failed", "2"), ("Serial numbers of the failed units", "A1\nA2"));
        await browser.PressAsync("Record readpoint");
        await browser.SeesAsync("A1, A2");
        await browser.SeesAsync("<b>leaky</b> & slow");
        await browser.PressAsync("The whole lot");
        await browser.PressAsync("Complete the lot");
        await browser.SeesAsync("The lot has not been read at 500 or 1,000 h.");
        Assert.Equal("running", (await Api.GetAsync($"lots/{lot}")).Text("status"));
        await browser.ConfirmAsync("Complete the lot");
        Assert.Equal("completed", (await Api.GetAsync($"lots/{lot}")).Text("status"));
    }

    [Fact]
    public async Task Starting_a_lot_fills_in_the_usual_conditions_and_its_traveller_leads_back_to_it()
    {
        var technology = Lab.Unique("T");
        await Api.TechnologyAsync(new { name = technology });
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.PressAsync("Start a lot");
        await browser.FillAsync(("Lot number", "TC-1"), ("Technology", technology), ("Stress", "Temperature cycle"));
        await browser.PressAsync("Start the lot");
        await browser.SeesAsync("−65 to 150 °C");
        await browser.SeesAsync("Next readpoint at 100 cycles");
        var id = Guid.Parse(browser.Page.Url.Split('/')[^1]);
        await browser.PressAsync("Traveller");
        await Assertions
            .Expect(browser.Page.GetByRole(AriaRole.Img, new() { Name = "QR code of this lot" }))
            .ToBeVisibleAsync();
        await browser.GoAsync($"/bench?scan={id:N}");
        await browser.SeesAsync("50 units on test");
    }

    [Fact]
    public async Task A_form_cannot_overwrite_a_change_made_since_it_was_shown()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/lots/{lot}/correct");
        await Api.PatchAsync($"lots/{lot}", new { fab = "Fab 9", reason = "Left out." });
        await browser.FillAsync(
            ("Units", "119"),
            ("Stress", "Early life"),
            ("Reason for the correction", "Miscounted.")
        );
        await browser.PressAsync("Record the correction");
        await browser.PressAsync("Record the correction");
        await browser.SeesAsync("Someone has changed this");
        await browser.SeesAsync("This has since become Fab 9.", "#form-fab-note");
        await Assertions.Expect(browser.Page.Locator("[aria-invalid]")).ToHaveCountAsync(1);
        Assert.Equal(120, (await Api.GetAsync($"lots/{lot}")).Number("units"));

        await browser.FillAsync(("Fab", "Fab 9"));
        await browser.Field("I have seen the change: record this form as it is").CheckAsync();
        await browser.PressAsync("Record the correction");
        var corrected = await Api.GetAsync($"lots/{lot}");
        Assert.Equal((119, "Fab 9"), (corrected.Number("units"), corrected.Text("fab")));
    }
}
