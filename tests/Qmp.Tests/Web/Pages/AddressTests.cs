using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

/// <summary>What a page makes of the values in its URL, which people edit and pass on.</summary>
public sealed class AddressTests : ServiceTest
{
    [Fact]
    public async Task A_value_that_cannot_be_used_is_named_and_not_replaced()
    {
        var technology = await Api.TechnologyAsync();
        await using var browser = await Browser.SignedInAsync(Service, Role.Viewer);
        foreach (
            var (url, words) in new[]
            {
                ($"/technologies/{technology}/working?figure=inherent", "'inherent' is not a known figure"),
                (
                    $"/calculators/mission?technology={technology}&phases[0].hours=10&phases[0].temperatureC=55&phases[0].powered=yes",
                    "'yes'"
                ),
                ("/lots?fromMonth=March", "'March' is not a month"),
                ("/alerts?state=shut", "'shut' is not a known state"),
            }
        )
        {
            await browser.GoAsync(url);
            await browser.SeesAsync(words, "[role=alert]");
        }
    }

    [Fact]
    public async Task A_setting_is_written_as_it_was_given()
    {
        await using var browser = await Browser.SignedInAsync(Service, Role.Viewer);
        await browser.GoAsync(
            "/calculators/distribution?distribution=exponential&scaleHours=1000&hours=2e-12&fraction=0.9999"
        );

        await browser.SeesAsync("Failed by 2e−12 h", ".tiles");
        await browser.SeesAsync("Life to 99.99 % failed", ".tiles");
    }

    [Fact]
    public async Task A_life_fit_of_the_past_says_so_and_stays_there()
    {
        var technology = await Api.TechnologyAsync();
        var lot = await Api.LotAsync(technology);
        await Api.ReadpointAsync(lot, 168, failed: 2);
        var then = (await Api.RatesAsync(technology)).Position;
        await Api.ReadpointAsync(lot, 500, failed: 3);

        await using var browser = await Browser.SignedInAsync(Service, Role.Viewer);
        await browser.GoAsync($"/life?technology={technology}&asOf={then}");
        await browser.PressAsync("Apply");
        await browser.SeesAsync("This is the past");
        await browser.SeesAsync("2 of 120 units failed");
    }
}
