using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Tests.Support;

namespace Qmp.Tests.Records.Lots;

public sealed class TakeBackTests : ServiceTest
{
    private static readonly object Why = new { reason = "The wrong lot." };

    [Fact]
    public async Task Only_its_author_takes_a_readpoint_back_and_only_until_someone_else_has_worked_on_it()
    {
        var (author, namesake) = (await Service.AsAsync(Role.Technician), await Service.AsAsync(Role.Technician));
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        var path = $"lots/{lot}/readpoints";
        Task<Reply> TryAsync(ApiClient who, int at) => who.SendAsync("POST", $"{path}/{at}/take-back", Why);
        await author.ReadpointAsync(lot, 24);
        var failures = await author.ReadpointAsync(lot, 168, failed: 1);
        await author.ReadpointAsync(lot, 500, failed: 2);
        await Api.PutAsync($"{path}/24", new { at = 48, reason = "It was 48 h." });
        await Api.PostAsync($"failures/{failures[0]}/analysis", new { mechanism = "oxide-defect" });

        (await TryAsync(namesake, 500)).IsRefusal(409, "", "not yours alone", "Ask an engineer");
        (await TryAsync(author, 48)).IsRefusal(409, "", "not yours alone");
        (await TryAsync(author, 168)).IsRefusal(409, "", "failures has begun");
        (await author.SendAsync("POST", $"{path}/500/take-back", new { })).IsRefusal(400, "reason");
        Assert.Equal("true", (await TryAsync(author, 500)).Text("recorded"));
        Assert.Equal("false", (await TryAsync(author, 500)).Text("recorded"));
        Assert.Equal(119, (await Api.GetAsync($"lots/{lot}")).Number("unitsLeft"));
    }

    [Fact]
    public async Task A_lot_is_taken_back_by_whoever_started_it_once_it_has_no_readpoint()
    {
        var author = await Service.AsAsync(Role.Technician);
        var lot = await author.LotAsync(await Api.TechnologyAsync());
        await author.ReadpointAsync(lot, 0);

        (await Api.SendAsync("POST", $"lots/{lot}/take-back", Why)).IsRefusal(409, "", "not yours alone");
        (await author.SendAsync("POST", $"lots/{lot}/take-back", Why)).IsRefusal(409, "", "has a readpoint");
        await author.PostAsync($"lots/{lot}/readpoints/0/take-back", Why);
        await author.PostAsync($"lots/{lot}/take-back", Why);

        Assert.Equal("voided", (await Api.GetAsync($"lots/{lot}")).Text("status"));
    }

    [Fact]
    public async Task A_slip_of_more_than_a_day_ago_is_left_to_an_engineer()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        var author = new Caller("author", "author", Role.Technician);
        var today = new Journal(Service.Store, Service.Clock, author);
        var tomorrow = new Journal(Service.Store, new LabClock { Offset = TimeSpan.FromHours(25) }, author);
        await RecordReadpoint.RunAsync(today, lot, new() { At = 0, Failed = 0 });

        var late = await TakeBack.ReadpointAsync(tomorrow, lot, "0", new("The wrong lot."));

        Assert.Contains("more than 24 hours ago", $"{late.Refusal}");
    }
}
