using System.Text;
using Qmp.Tests.Support;

namespace Qmp.Tests.Figures.Rates;

public sealed class ImpossibleHoursTests : ServiceTest
{
    [Fact]
    public async Task A_figure_names_the_lot_whose_hours_had_not_passed_until_it_is_corrected_and_in_the_past_too()
    {
        var technology = await Api.TechnologyAsync();
        var started = Lab.DaysAgo(7);
        await Api.ReadpointAsync(await Api.LotAsync(technology, new { lot = "Sound", started }), 168);
        var hasty = await Api.LotAsync(technology, new { lot = "Hasty", started });
        var slip = await Api.PostAsync($"lots/{hasty}/readpoints", new { at = 1000, failed = 0 });
        var parts = new[]
        {
            new
            {
                name = "die",
                quantity = 1,
                technology,
            },
        };
        var module = await Api.PostAsync("modules", new { name = Lab.Unique("M"), parts });

        var rates = await Api.RatesAsync(technology);
        Lab.Near(ByHand.Fit(120 * 1168), rates.Number("overall.fit"));
        Assert.Contains("Hasty (HTOL, 1,000 h within 192 h). Correct", WarningIn(rates, "overall.warnings"));
        Assert.DoesNotContain("Sound", WarningIn(rates, "overall.warnings"));
        Assert.Contains("Hasty", WarningIn(await Api.GetAsync($"modules/{module.Id}"), "warnings"));

        await Api.PutAsync($"lots/{hasty}/readpoints/1000", new { at = 168, reason = "A slip." });
        Assert.Null(WarningIn(await Api.RatesAsync(technology), "overall.warnings"));
        Assert.Contains(
            "Hasty",
            WarningIn(await Api.RatesAsync(technology, $"asOf={slip.Position}"), "overall.warnings")
        );
    }

    [Fact]
    public async Task An_imported_lot_is_named_only_if_its_own_two_dates_rule_its_hours_out()
    {
        var name = Lab.Unique("T");
        var technology = await Api.TechnologyAsync(new { name });
        var file = $"""
            technology,lot,stress,started,units,temperature_c,readpoint,failed,observed_on
            {name},Undated,htol,{Lab.DaysAgo(3)},77,125,1000,0,
            {name},Reported,htol,{Lab.DaysAgo(4)},78,125,1000,0,{Lab.DaysAgo(4)}
            {name},Dated,htol,{Lab.DaysAgo(9)},79,125,1000,0,{Lab.DaysAgo(2)}
            """;

        await Api.PostAsync("imports", Encoding.UTF8.GetBytes(file));

        var rates = await Api.RatesAsync(technology);
        Assert.Equal(3, rates.Number("sample.lots"));
        Assert.Contains("recorded: Dated (HTOL, 1,000 h within 192 h). Correct", WarningIn(rates, "overall.warnings"));
    }

    [Fact]
    public async Task Years_in_the_field_say_so_too()
    {
        var technology = await Api.TechnologyAsync();
        var humid = new
        {
            lot = "Damp",
            stress = "thb",
            temperatureC = 85,
            humidityPercent = 85,
        };
        await Api.ReadpointAsync(await Api.LotAsync(technology, humid), 1000);

        var years = await Api.GetAsync($"technologies/{technology}/field-life");

        Assert.Contains("Damp (THB, 1,000 h within 24 h)", WarningIn(years, "items.0.warnings"));
    }

    private static string? WarningIn(Reply reply, string path) =>
        reply.List(path).SingleOrDefault(warning => warning.Text("code") == "impossible-hours")?.Text("message");
}
