using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Figures.Programme;

public sealed class PackageResultTests : ServiceTest
{
    [Fact]
    public async Task Package_results_count_failures_over_units_stand_for_field_years_and_enter_no_fit()
    {
        var technology = await Api.TechnologyAsync();
        object Thb(string package) =>
            new
            {
                stress = "thb",
                units = 50,
                temperatureC = 85,
                humidityPercent = 85,
                package,
            };
        var failures = await Api.ReadpointAsync(await Api.LotAsync(technology, Thb("QFN")), 1000, failed: 2);
        await Api.PostAsync($"failures/{failures[0]}/analysis", new { discount = "handling", reason = "Dropped." });
        await Api.ReadpointAsync(await Api.LotAsync(technology, Thb("BGA")), 1000);
        await Api.ReadpointAsync(
            await Api.LotAsync(
                technology,
                new
                {
                    stress = "temperature-cycle",
                    temperatureC = (int?)null,
                    lowC = -55,
                    highC = 150,
                }
            ),
            1000
        );
        await Api.ReadpointAsync(
            await Api.LotAsync(technology, new { stress = "pressure-pot", temperatureC = 121 }),
            168
        );

        var results = (await Api.GetAsync($"technologies/{technology}/stresses"))
            .List()
            .ToDictionary(each => each.Text("stress"));
        Assert.Equal(["hast", "temperature-cycle", "thb", "pressure-pot"], results.Keys);
        Assert.Null(results["hast"]["dpm"]);
        Assert.Equal(
            (100, 1, 1),
            (results["thb"].Number("units"), results["thb"].Number("failures"), results["thb"].Number("discounted"))
        );
        Lab.Near(20_223, results["thb"].Number("dpm"), 1e-4);
        Lab.Near(
            -Math.Log(0.4) / 50 * 1e6,
            results["thb"].List("packages").Single(each => each.Text("package") == "BGA").Number("dpm")
        );
        Assert.Equal(
            [0, 100],
            (await Api.GetAsync($"technologies/{technology}/stress-trend?months=2"))
                .List()
                .Where(each => each.Text("stress") == "thb")
                .Select(each => each.Number("units"))
        );
        Assert.Null((await Api.RatesAsync(technology))["overall.fit"]);

        // AEC-Q100: fifteen years are 961.2 h at 85/85, and 1,034.2 cycles of 205 K.
        var years = (await Api.GetAsync($"technologies/{technology}/field-life"))
            .List()
            .ToDictionary(each => each.Text("stress"));
        Lab.Near(15 * 1000 / 961.2, years["thb"].Number("years"), 1e-4);
        Lab.Near(15 * 1000 / 1034.2, years["temperature-cycle"].Number("years"), 1e-4);
        Assert.Contains("no accepted model", years["pressure-pot"].Text("reason"));
    }

    /// <summary>
    /// AF is 77.65, so 10 FIT at 60 % takes 1e9 · 0.9163 / 776.5 = 1,180,000 device-hours, or with one failure (M = 2.0223) 2,604,500.
    /// The plan adds 220,800 a month to the 120,000 that there are.
    /// </summary>
    [Fact]
    public async Task The_outlook_says_how_many_hours_are_lacking_and_when_the_plan_has_them()
    {
        var technology = await Api.TechnologyAsync();
        await Api.ReadpointAsync(await Api.LotAsync(technology), 1000);
        var outlook = await Api.GetAsync($"technologies/{technology}/outlook?figure=overall&targetFit=10");
        Lab.Near(1_060_000, outlook.Number("items.0.moreDeviceHours"), 2e-3);
        Lab.Near(2_484_500, outlook.Number("items.1.moreDeviceHours"), 2e-3);
        Assert.Equal(
            [$"{DateTime.UtcNow.AddMonths(5):yyyy-MM}", $"{DateTime.UtcNow.AddMonths(12):yyyy-MM}"],
            outlook.List().Select(each => each.Text("reachedIn"))
        );
        Assert.Null((await Api.GetAsync($"technologies/{technology}/outlook?targetDpm=1"))["items.0.reachedIn"]);
        Assert.Equal(77, (await Api.GetAsync("sample-size?ltpdPercent=5&failuresAllowed=1")).Number("units"));
    }

    /// <summary>
    /// 5 FIT takes 2,360,000 device-hours, and two fabs add 441,600 a month. All the lots so far have 360,000, which leaves 4.5 months.
    /// A window of six months keeps at most 120,000, which leaves over five.
    /// </summary>
    [Theory]
    [InlineData("all", 5)]
    [InlineData("6", 6)]
    public async Task The_outlook_counts_on_the_fabs_of_the_last_year_whatever_the_window(string window, int months)
    {
        var technology = await Api.TechnologyAsync();
        foreach (var (fab, back) in new[] { ("Closed", 36), ("B", 8), ("A", 0) })
        {
            await Api.ReadpointAsync(
                await Api.LotAsync(technology, new { fab, started = $"{DateTime.UtcNow.AddMonths(-back):yyyy-MM}-01" }),
                1000
            );
        }

        Assert.Equal(
            $"{DateTime.UtcNow.AddMonths(months):yyyy-MM}",
            (await Api.GetAsync($"technologies/{technology}/outlook?figure=overall&targetFit=5&window={window}")).Text(
                "items.0.reachedIn"
            )
        );
    }

    [Fact]
    public async Task In_a_browser_a_missing_cell_becomes_a_covered_month()
    {
        var name = Lab.Unique("T");
        await Api.TechnologyAsync(new { name });
        await using var browser = await Browser.SignedInAsync(Service, Role.Engineer);
        await browser.GoAsync($"/technologies/{name}/plan");
        await browser.UnfoldAsync("Start again");
        await browser.FillAsync(("For packages that are", "plastic-surface-mount"));
        await browser.PressAsync("Replace the plan");
        await browser.FillAsync(("Fabs", "Fab 7"), ("Row 4: Units", "45"));
        await browser.PressAsync("Save the plan");

        await browser.GoAsync($"/coverage?technology={name}");
        await browser.PressAsync($"Start Temperature cycle for {name} Fab 7");
        await browser.FillAsync(("Lot number", name));
        await browser.PressAsync("Start the lot");
        await browser.SeesAsync("this one has not been");
        foreach (var (soak, seen) in new[] { ("200", "The soak must restart"), ("193", "soaked 193 h") })
        {
            await browser.PressAsync("Record preconditioning");
            await browser.FillAsync(("Soak (h)", soak));
            await browser.PressAsync("Record the preconditioning");
            await browser.SeesAsync(seen);
        }

        foreach (var cycles in new[] { "100", "1,000" })
        {
            await browser.GoAsync($"/bench?scan={name}");
            await browser.PressAsync("Record readpoint");
            await browser.ConfirmAsync("Record readpoint");
            await browser.SeesAsync($"0 of 45 units failed at {cycles} cycles");
        }

        await browser.GoAsync($"/coverage?technology={name}");
        await browser.SeesAsync("Done", "tr:has-text('Temperature cycle')");
    }
}
