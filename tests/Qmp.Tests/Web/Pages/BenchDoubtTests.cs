using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

public sealed class BenchDoubtTests : ServiceTest
{
    private const string Record = "Record readpoint";
    private const string Serials = "Serial numbers of the failed units";

    [Fact]
    public async Task Neither_back_nor_a_rescan_records_the_next_readpoint_and_a_confirmed_slip_can_be_taken_back()
    {
        var name = Lab.Unique("W");
        var technology = await Api.TechnologyAsync();
        var lot = await Api.DueLotAsync(new { lot = name }, technology);
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/bench/{lot}");
        await browser.EnterAsync();
        await browser.SeesAsync("0 of 120 units failed at 168 h");

        await browser.Page.GoBackAsync();
        await browser.PressAsync(Record);
        await browser.GoAsync($"/bench?scan={name}");
        await browser.EnterAsync();
        await browser.SeesAsync("500 h cannot have passed", "[role=alert]");
        await browser.Field("Failed").FocusAsync();
        await browser.EnterAsync();
        Assert.Equal([168], await ReadAtAsync(lot));
        Assert.Empty(await browser.AxeAsync());

        // The tick stands for 500 h, and for no other readpoint.
        await browser.FillAsync(("Readpoint (h)", "1,000"));
        await browser.ConfirmAsync(Record);
        Assert.Equal([168], await ReadAtAsync(lot));
        await browser.ConfirmAsync(Record);
        Assert.Equal([168, 1000], await ReadAtAsync(lot));

        var receipt = browser.Page.Url;
        await Api.RatesAsync(technology);
        await browser.GoAsync($"/technologies/{technology}");
        await browser.SeesAsync($"{name} (HTOL, 1,000 h within 192 h)");

        await browser.GoAsync(receipt);
        await browser.UnfoldAsync("Take it back");
        await browser.FillAsync(("Reason", "Scanned twice."));
        await browser.PressAsync("Take it back");
        await browser.SeesAsync("voided. Reason: Scanned twice.");
        Assert.Equal([168], await ReadAtAsync(lot));
    }

    [Fact]
    public async Task A_repeated_serial_a_range_serials_with_no_failure_and_a_second_start_are_each_held_back()
    {
        var name = Lab.Unique("W");
        var technology = await Api.TechnologyAsync();
        var lot = await Api.DueLotAsync(new { lot = name, temperatureC = 152 }, technology);
        await Api.PostAsync(
            $"lots/{lot}/readpoints",
            new
            {
                at = 48,
                failed = 1,
                serials = (string[])["E-1"],
            }
        );
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/bench/{lot}");
        await browser.FillAsync(("Readpoint (h)", "16"), ("Failed", "４"), (Serials, "e-1, X-1~X-2, x-1~x-2"));
        await browser.PressAsync(Record);
        await browser.SeesAsync("Already recorded as failed: E-1 at 48 h", "[role=alert]");
        await browser.SeesAsync("4 units failed, and this gives 3 serial numbers", "[role=alert]");
        await browser.SeesAsync("X-1~X-2 and x-1~x-2 look like one unit", "[role=alert]");
        await browser.SeesAsync("the readpoint that is due is 168 h", "[role=alert]");

        await browser.Page.GoBackAsync();
        await browser.SeesAsync("Your entry is back in the form.");
        await Assertions.Expect(browser.Field("Failed")).ToHaveValueAsync("４");
        await browser.PressAsync(Record);
        await browser.FillAsync(("Failed", "0"));
        await browser.PressAsync(Record);
        await browser.SeesAsync("3 serial numbers for 0 failed units");
        Assert.Equal([48], await ReadAtAsync(lot));

        await browser.Page.GoBackAsync();
        await browser.SeesAsync("Readpoint: 119 units on test");

        await browser.GoAsync($"/wafer-lots/new?technology={technology}");
        await browser.FillAsync(("Lot number", name));
        await browser.PressAsync("Start the ticked stresses");
        await browser.SeesAsync($"{name} is already running on HTOL, at 152 °C", "[role=alert]");
        Assert.Single((await Api.GetAsync($"lots?technology={technology}")).List());
    }

    [Fact]
    public async Task Most_units_failed_a_doubtful_correction_and_late_preconditioning_are_each_asked_about()
    {
        var lot = await Api.DueLotAsync(
            new
            {
                stress = "thb",
                temperatureC = 85,
                humidityPercent = 85,
                units = 2000,
            }
        );
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/bench/{lot}");
        await browser.FillAsync(("Readpoint (h)", "1,5"), ("Failed", "1,001"), (Serials, "SN-0412, SN-0413"));
        await browser.PressAsync(Record);
        await browser.SeesAsync("Write a decimal point", "#form-at-note");
        await browser.FillAsync(("Readpoint (h)", "168 h"));
        await browser.PressAsync(Record);
        await browser.SeesAsync("Most of the units failed at 168 h: 1,001 of 2,000.");
        await browser.FillAsync(("Failed", "2"));
        await browser.PressAsync(Record);
        var failures = (await Api.GetAsync($"lots/{lot}")).List("readpoints.0.failures");
        Assert.Equal(["SN-0412", "SN-0413"], failures.Select(failure => failure.Text("serial")));

        await browser.PressAsync("Correct this");
        await browser.FillAsync(("Readpoint (h)", "1680"), ("Reason for the correction", "A slip."));
        await browser.PressAsync("Record the correction");
        await browser.SeesAsync("1,680 h cannot have passed");

        await browser.GoAsync($"/lots/{lot}/correct");
        await browser.FillAsync(("Started", Lab.DaysAgo(1)), ("Reason for the correction", "A slip."));
        await browser.PressAsync("Record the correction");
        await browser.SeesAsync("168 h cannot have passed");

        await browser.GoAsync($"/lots/{lot}/preconditioning");
        await browser.FillAsync(("Soak (h)", "192"));
        await browser.EnterAsync();
        await browser.SeesAsync("Preconditioning comes before the stress.");
        Assert.Equal(2, (await Api.GetAsync($"lots/{lot}")).Number("version"));
        await browser.ConfirmAsync("Record the preconditioning");
        await browser.SeesAsync("The preconditioning is recorded.");
    }

    [Fact]
    public async Task A_readpoint_that_another_tab_has_recorded_is_told_plainly_and_the_entry_can_correct_it()
    {
        var lot = await Api.DueLotAsync();
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        await browser.GoAsync($"/bench/{lot}");
        await browser.FillAsync(("Failed", "2"), (Serials, "A1; A2"));
        await Api.ReadpointAsync(lot, 168);

        await browser.PressAsync(Record);
        await browser.SeesAsync("The readpoint at 168 h is already recorded, with 0 failed");
        await browser.SeesAsync("The record has fewer of these, or none.", "#form-serials-note");
        await Assertions.Expect(browser.Page.Locator("main")).Not.ToContainTextAsync("serials[");

        await browser.PressAsync("Correct it with what you typed");
        await browser.FillAsync(("Reason for the correction", "Two did fail."));
        await browser.PressAsync("Record the correction");
        Assert.Equal("A2", (await Api.GetAsync($"lots/{lot}")).Text("readpoints.0.failures.1.serial"));
    }

    private async Task<IEnumerable<double>> ReadAtAsync(string lot) =>
        (await Api.GetAsync($"lots/{lot}")).List("readpoints").Select(readpoint => readpoint.Number("at"));
}
