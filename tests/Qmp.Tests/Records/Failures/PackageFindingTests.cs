using System.Text;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Support;

namespace Qmp.Tests.Records.Failures;

public sealed class PackageFindingTests : ServiceTest
{
    private const string Storage = "high-temperature-storage";

    private static readonly object Delamination = new { mechanism = "delamination" };

    [Fact]
    public async Task It_counts_as_a_package_failure_and_moves_no_fit()
    {
        var technology = await Api.TechnologyAsync();
        await Api.ReadpointAsync(await Api.LotAsync(technology), 1000);
        var failures = await Api.ReadpointAsync(
            await Api.LotAsync(technology, new { stress = Storage }),
            500,
            failed: 4
        );

        await Api.PostAsync("analyses", new { failures = failures[..2], mechanism = "Solder-Fatigue" });
        await Api.PostAsync($"failures/{failures[2]}/analysis", new { mechanism = "corrosion" });

        Lab.Near(ByHand.Fit(120_000), (await Api.RatesAsync(technology)).Number("overall.fit"));
        var result = (await Api.GetAsync($"technologies/{technology}/stresses")).List()[^1];
        Assert.Equal((4, 1), (result.Number("failures"), result.Number("pendingFailures")));
        Assert.Equal(
            ["solder-fatigue 2", "corrosion 1"],
            result.List("findings").Select(each => $"{each["finding"]} {each["failures"]}")
        );
        Assert.Equal(2, (await Api.GetAsync($"failures?technology={technology}&finding=solder-fatigue")).List().Count);
    }

    [Fact]
    public async Task It_cannot_take_a_failure_out_of_a_fit_unless_the_technology_gives_it_an_energy()
    {
        var technology = await Api.TechnologyAsync();
        var onLife = (await Api.ReadpointAsync(await Api.LotAsync(technology), 1000, failed: 1))[0];
        var stored = await Api.LotAsync(technology, new { stress = Storage });
        await Api.PostAsync($"failures/{(await Api.ReadpointAsync(stored, 500, failed: 1))[0]}/analysis", Delamination);
        var toLife = new { stress = "htol", reason = "It was biased." };

        var analysis = await Service.UnrecordedAsync("POST", $"failures/{onLife}/analysis", Delamination);
        analysis.IsRefusal(400, "mechanism", "package finding", "assembly-defect");
        (await Service.UnrecordedAsync("PATCH", $"lots/{stored}", toLife)).IsRefusal(400, "stress", "delamination");
        await Api.PatchAsync($"lots/{stored}", new { units = 77, reason = "Recounted." });

        var mechanisms = new { delamination = new { activationEnergyEv = 0.4 } };
        await Api.PatchAsync($"technologies/{technology}", new { mechanisms, reason = "Measured." });
        await Api.PostAsync($"failures/{onLife}/analysis", Delamination);
        Lab.Near(ByHand.Fit(119_000, failures: 1, 0.4), (await Api.RatesAsync(technology)).Number("overall.fit"));
        await Api.PatchAsync($"lots/{stored}", toLife);
    }

    [Theory]
    [InlineData(Role.Engineer, Storage, "mechanism", "2x Lifted bond; delam", "", "bond-lift bond-lift delamination")]
    [InlineData(
        Role.Engineer,
        Storage,
        "Failure mode",
        "Package cracks",
        "",
        "package-crack package-crack package-crack"
    )]
    [InlineData(Role.Engineer, Storage, "mechanism", "wire-break", "&alias=wire-break=eos", "eos eos eos")]
    [InlineData(Role.Technician, Storage, "Failure mode", "Delamination", "", "pending pending pending")]
    [InlineData(Role.Engineer, "htol", "Failure mode", "Delamination", "", "pending pending pending")]
    public async Task A_file_names_it_on_a_package_stress_and_what_was_accepted_before_still_is(
        object role,
        string stress,
        string heading,
        string cell,
        string options,
        string findings
    )
    {
        var technology = await NamedTechnologyAsync();
        var sender = await Service.AsAsync((Role)role);

        await sender.PostAsync($"imports?fileName=a.csv{options}", FileOf(technology, stress, heading, cell));

        var failures = (await Api.GetAsync($"failures?technology={technology}")).List();
        Assert.Equal(
            findings,
            string.Join(' ', failures.Select(each => each["mechanism"] ?? each["discount"] ?? "pending"))
        );
    }

    [Fact]
    public async Task A_file_that_names_it_on_operating_life_is_asked_for_a_mechanism()
    {
        var file = FileOf(await NamedTechnologyAsync(), "htol", "mechanism", "Delamination");
        (await Service.UnrecordedAsync("POST", "imports", file)).IsRefusal(400, "", "is a package finding");
    }

    private static byte[] FileOf(string technology, string stress, string heading, string cell) =>
        Encoding.UTF8.GetBytes(
            $"technology,lot,stress,started,units,temperature_c,readpoint,failed,{heading}\n"
                + $"{technology},W1,{stress},2024-01-15,77,150,500,3,{cell}\n"
        );

    private async Task<string> NamedTechnologyAsync()
    {
        var name = Lab.Unique("T");
        await Api.TechnologyAsync(new { name });
        return name;
    }
}
