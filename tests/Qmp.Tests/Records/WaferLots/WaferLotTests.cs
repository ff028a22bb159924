using System.Text.Json.Nodes;
using Qmp.Tests.Support;

namespace Qmp.Tests.Records.WaferLots;

public sealed class WaferLotTests : ServiceTest
{
    [Fact]
    public async Task It_goes_on_every_stress_of_the_plan_once_and_is_read_from_any_of_its_lots()
    {
        var technology = await Api.TechnologyAsync();
        await Api.LotAsync(await Api.TechnologyAsync(), new { lot = "W7/a" });
        var request = Body(technology, new { product = "QX1" });

        var started = await Api.PostAsync("wafer-lots", request);
        var again = await Service.ResendAsync("wafer-lots", request);

        Assert.Equal(started.Text("lots.5.id"), again.Text("lots.5.id"));
        var wafer = await Api.GetAsync($"wafer-lots/{started.Text("lots.3.id")}");
        Assert.Equal(
            ["early-life 600", "htol 120", "hast 50", "temperature-cycle 50", "thb 50", "pressure-pot 50"],
            wafer.List("lots").Select(lot => $"{lot["stress"]} {lot["units"]}")
        );
        Assert.All(wafer.List("lots"), lot => Assert.Equal("QX1", lot.Text("product")));
        Assert.Equal(-65, wafer.Number("lots.3.lowC"));
        Assert.Empty(wafer.List("notStarted"));

        await Api.PostAsync($"lots/{started.Text("lots.1.id")}/void", new { reason = "No units." });
        var fewer = await Api.GetAsync($"wafer-lots/{started.Id}");
        Assert.Equal("htol", Assert.Single(fewer.List("notStarted")).ToString());
        Assert.Equal("voided", fewer.Text("lots.5.status"));
    }

    [Fact]
    public async Task One_refused_stress_starts_none_and_given_conditions_replace_the_plan_s()
    {
        var technology = await Api.TechnologyAsync();
        await Api.LotAsync(technology, new { lot = "w7/A", units = 77 });
        object hast = new { stress = "hast" };
        JsonObject On(params object[] stresses) => Body(technology, new { stresses });
        Task<Reply> RefusedAsync(JsonObject body) => Service.UnrecordedAsync("POST", "wafer-lots", body);

        (await RefusedAsync(On(hast, new { stress = "thb", units = 0 }))).IsRefusal(400, "stresses[1].units");
        (await RefusedAsync(On(hast, hast))).IsRefusal(400, "stresses[1].stress", "twice");
        (await RefusedAsync(On(hast, new { stress = "htol" }))).IsRefusal(409, "stresses[1].lot", "already");
        (await RefusedAsync(On())).IsRefusal(400, "stresses");
        var old = await RefusedAsync(Body(technology, new { started = "1900-01-01" }));
        Assert.Single(old.List("errors.started"));

        var dry = await Api.PostAsync("wafer-lots", On(new { stress = "thb", temperatureC = 60 }));
        var lot = await Api.GetAsync($"lots/{dry.Id}");
        Assert.Equal([60, 50], [lot.Number("temperatureC"), lot.Number("units")]);
        Assert.Null(lot["voltage"]);
    }

    private static JsonObject Body(string technology, object changes) =>
        Lab.With(
            new
            {
                technology,
                lot = "W7/a",
                started = Lab.Today,
            },
            changes
        );
}
