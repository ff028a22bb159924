using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

public sealed class QualityTests
{
    private const string Technology = "<i>EE8</i> & co";

    /// <summary>
    /// 120 units for 1000 h at 125 °C, used at 55 °C. AF is 77.65 at 0.7 eV and 6.458 at 0.3 eV, so one failure at 60 % (M = 2.0223)
    /// is 219 FIT while pending and 2,630 as a silicon defect. Four such parts have an MTBF of 1,140,000 h, then 95,000 h.
    /// </summary>
    [Fact]
    public async Task From_the_first_link_a_failure_and_its_analysis_move_the_fit_and_the_mtbf()
    {
        await using var service = await TestService.StartAsync();
        await using var browser = await Browser.OpenAsync(service);
        await browser.GoAsync(
            service.Banner.Split().Single(word => word.Contains("/welcome/", StringComparison.Ordinal))
        );
        await browser.FillAsync(("Name", "engineer"), ("Password", Browser.Password));
        await browser.PressAsync("Save and sign in");
        await browser.PressAsync("engineer admin");
        await browser.PressAsync("Sign out");
        await browser.GoAsync("/technologies/new");
        await browser.FillAsync(("Name", "Engineer"), ("Password", Browser.Password));
        await browser.PressAsync("Sign in");

        await browser.FillAsync(("Name", Technology));
        await browser.PressAsync("Define the technology");
        var rates = browser.Page.Url;
        await browser.PressAsync("Start a lot");
        await browser.FillAsync(("Lot number", "W1"));
        await browser.PressAsync("Start the lot");
        await browser.PressAsync("Record a readpoint");
        await browser.FillAsync(("Failed", "1"));
        await browser.PressAsync("Record readpoint");
        await browser.ConfirmAsync("Record readpoint");

        await browser.GoAsync("/modules/new");
        await browser.FillAsync(("Name", "Board"), ("Part 1: name", "spare"));
        await browser.Page.GetByText("Add a part").ClickAsync();
        await browser.FillAsync(("Part 2: name", "die"), ("Part 2: quantity", "4"), ("Part 2: technology", Technology));
        await browser.Page.GetByText("Remove").First.ClickAsync();
        await browser.PressAsync("Define the module");
        var module = browser.Page.Url;
        await browser.SeesAsync("1,140,000 h");
        await browser.GoAsync(rates);
        await browser.SeesAsync("219 FIT");
        await browser.SeesAsync(Technology, "h1");

        await browser.PressAsync("Failure analysis");
        await browser.PressAsync("Failure 1");
        await browser.FillAsync(("Mechanism", "Silicon defect"), ("Root cause", "A stacking fault."));
        await browser.PressAsync("Record the analysis");
        await browser.GoAsync(rates);
        await browser.SeesAsync("2,630 FIT");
        await browser.GoAsync(module);
        await browser.SeesAsync("95,000 h");
        await browser.SeesAsync("analysed as silicon-defect");
    }

    [Fact]
    public async Task Controls_live_in_the_url_and_a_figure_opens_into_its_working_its_lots_and_their_history()
    {
        await using var browser = await Browser.OpenAsync(await DemoService.GetAsync());
        await browser.GoAsync("/technologies/SRAM");
        await browser.SeesAsync("12.0 FIT");
        await browser.FillAsync(("Confidence", "60 %"), ("Window", "All months"));
        await browser.PressAsync("Apply");
        await browser.PressAsync("Show the working for Overall");
        Assert.Contains("window=all&confidence=0.6", browser.Page.Url);
        await browser.SeesAsync("M = χ²(0.6; 2) / 2 = 0.916291");
        await browser.SeesAsync("Ea 0.5 eV");
        await browser.PressAsync("S-1008");
        await browser.SeesAsync("Readpoint at 1008 h: 0 failed.");

        await browser.GoAsync("/technologies/SRAM?useTemperatureC=328");
        await browser.SeesAsync("kelvin", "#query-useTemperatureC-note");
    }

    [Fact]
    public async Task An_engineer_changes_a_model_and_analyses_many_failures_at_once_and_the_overview_refreshes()
    {
        var service = await SharedService.GetAsync();
        var (api, name) = (service.Admin, Lab.Unique("T"));
        var technology = await api.TechnologyAsync(new { name });
        await api.ReadpointAsync(await api.LotAsync(technology), 168, failed: 3);
        await using var browser = await Browser.SignedInAsync(service, Role.Engineer);
        var pending = browser.Page.GetByRole(AriaRole.Link, new() { Name = $"pending for {name}" });
        await Assertions.Expect(pending).ToContainTextAsync("3");
        await api.ReadpointAsync(await api.LotAsync(technology), 168, failed: 1);
        await browser.Page.EvaluateAsync("refresh()");
        await Assertions.Expect(pending).ToContainTextAsync("4");

        await browser.GoAsync($"/technologies/{technology}/settings");
        await browser.FillAsync(
            ("Ea when nothing has failed", "hybrid-memory"),
            ("corrosion: Ea", "0.5"),
            ("Reason for the change", "Measured.")
        );
        await browser.PressAsync("Record the change");
        await browser.UnfoldAsync("Add a mechanism");
        await browser.FillAsync(
            ("Mechanism", "Hot carrier"),
            ("Ea (eV)", "0.1"),
            ("Where these values come from", "Our own study.")
        );
        await browser.PressAsync("Add the mechanism");
        var model = await api.GetAsync($"technologies/{technology}");
        Assert.Equal(
            [1, 0.5, 0.1],
            new[] { "no-failure", "corrosion", "hot-carrier" }.Select(each =>
                model.Number($"mechanisms.{each}.activationEnergyEv")
            )
        );

        await browser.GoAsync($"/failures?technology={name}");
        await browser.Field("Tick all").CheckAsync();
        await browser.UnfoldAsync("Apply one analysis");
        await browser.FillAsync(("Mechanism", "Hot carrier"));
        await browser.PressAsync("Record the analysis");
        await browser.SeesAsync("recorded for 4 failures");
        Assert.Equal("hot-carrier", (await api.RatesAsync(technology)).Text("overall.mechanisms.0.mechanism"));
    }

    [Fact]
    public async Task The_api_reference_loads_with_nothing_from_outside()
    {
        await using var browser = await Browser.OpenAsync(await SharedService.GetAsync());
        await browser.GoAsync("/reference");
        await browser.SeesAsync("A qualification monitor", "body");
    }
}
