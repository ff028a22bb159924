using System.Net;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Laboratory;
using Qmp.Tests.Host.Database;
using Qmp.Tests.Host.Operations;
using Qmp.Tests.Support;

namespace Qmp.Tests.Records.Laboratory;

public sealed class TimeZoneTests
{
    [Theory]
    [InlineData("Asia/Kathmandu", "2026-03-14", "2026-03-14T18:15Z", "2026-03-15 00:00 UTC+05:45")]
    [InlineData("America/New_York", "2026-03-07", "2026-03-08T05:00Z", "2026-03-08 00:00 UTC-05")]
    [InlineData("America/New_York", "2026-03-08", "2026-03-09T04:00Z", "2026-03-09 00:00 UTC-04")]
    // Chile's clocks go from 24:00 to 01:00, and Samoa left out the 30th of December 2011.
    [InlineData("America/Santiago", "2024-09-07", "2024-09-08T04:00Z", "2024-09-08 01:00 UTC-03")]
    [InlineData("Pacific/Apia", "2011-12-29", "2011-12-30T10:00Z", "2011-12-31 00:00 UTC+14")]
    [InlineData("Asia/Tokyo", "1999-12-31", "2000-01-01T00:00Z", "2000-01-01 00:00 UTC")]
    public void A_day_ends_as_the_zone_of_its_time_says(string zone, string day, string next, string shown)
    {
        var zones = LabZones.Utc.With(zone, DateTimeOffset.Parse("2010-01-01T12:00Z"));

        var end = zones.EndOf(DateOnly.Parse(day));

        Assert.Equal(DateTimeOffset.Parse(next), end.AddTicks(1));
        Assert.Equal(DateOnly.Parse(day), zones.DayOf(end));
        Assert.Equal(shown, Show.Time(end.AddTicks(1), zones));
    }

    [Fact]
    public async Task Only_a_zone_s_own_name_is_taken_and_a_city_gets_a_hint()
    {
        var api = (await SharedService.GetAsync()).Admin;
        Task<Reply> SetAsync(string timeZone) => api.SendAsync("PUT", "lab", new { timeZone });

        (await SetAsync("taipei")).IsRefusal(400, "timeZone", "Did you mean 'Asia/Taipei'?");
        (await SetAsync("GMT+8")).IsRefusal(400, "timeZone", "IANA");
        Assert.Equal("false", (await SetAsync("utc")).Text("recorded"));
        foreach (var day in new[] { "9999-12-31", "9999-12-30" })
        {
            (await api.SendAsync("GET", $"modules?asOf={day}")).IsRefusal(400, "asOf", "not passed");
        }
    }

    [Fact]
    public async Task Days_and_months_follow_the_zone_east_and_west_and_no_past_answer_moves()
    {
        await using var service = await HeldClock.StartAsync("2026-03-29T20:00Z");
        var (api, database) = (service.Admin, service.Settings.ConnectionString);
        var technology = await api.TechnologyAsync();
        var lot = await api.LotAsync(technology, new { started = "2026-03-01" });
        await api.PostAsync(
            "modules",
            new
            {
                name = "Board",
                parts = new[]
                {
                    new
                    {
                        name = "die",
                        quantity = 1,
                        technology,
                    },
                },
            }
        );
        Dictionary<string, string> past = [];
        async Task RememberAsync(params object[] moments)
        {
            string[] reads = [$"technologies/{technology}/rates?", "modules/Board?", "reports/draft?period=2026-03&"];
            foreach (var path in reads.SelectMany(read => moments.Select(moment => $"{read}asOf={moment}")))
            {
                past[path] = (await api.GetAsync(path)).Body;
            }
        }

        async Task<string> MonthAsync(string query = "") => (await api.RatesAsync(technology, query)).Text("month");
        async Task<Reply> ReadAsync(int at) => await api.PostAsync($"lots/{lot}/readpoints", new { at, failed = 1 });
        async Task<string> DayOfAsync(Reply read) =>
            (await api.GetAsync($"failures/{read.Text("failures.0.id")}")).Text("foundOn");

        // These evenings are the next day in Tokyo.
        service.Clock.Pretend("2026-03-30T20:00Z");
        await ReadAsync(48);
        service.Clock.Pretend("2026-03-31T19:00Z");
        var lastInUtc = await ReadAsync(168);
        service.Clock.Pretend("2026-03-31T20:00Z");
        await RememberAsync("2026-03-29", "2026-03-30", "2026-03-31T19:30:00Z", lastInUtc.Position);

        using var admin = new Visitor(service.Url);
        await admin.PostAsync((await service.InviteAsync(Role.Admin)).Link, new { password = Browser.Password });
        Assert.Contains(
            "2026-04-01 05:00 UTC+09",
            WebUtility.HtmlDecode((await admin.PostAsync("/lab", new { timeZone = "Asia/Tokyo" })).Html)
        );
        Assert.Equal(("2026-04", "2026-03"), (await MonthAsync(), await MonthAsync("asOf=2026-03-31")));
        service.Clock.Pretend("2026-03-31T21:00Z");
        var inTokyo = await ReadAsync(500);
        Assert.Equal(("2026-03-31", "2026-04-01"), (await DayOfAsync(lastInUtc), await DayOfAsync(inTokyo)));
        var history = WebUtility.HtmlDecode((await admin.GetAsync($"/lots/{lot}")).Html);
        Assert.Contains("2026-03-31 19:00 UTC", history);
        Assert.Contains("2026-04-01 06:00 UTC+09", history);
        var atTime = await admin.GetAsync($"/technologies/{technology}?asOf=2026-04-01&asOfTime=05:30");
        Assert.Contains("stood at 2026-04-01 05:30 UTC+09", WebUtility.HtmlDecode(atTime.Html));
        await RememberAsync("2026-03-31", inTokyo.Position);

        // It is the afternoon of 31 March there, but April has begun. The change comes as from another node.
        service.Clock.Pretend("2026-03-31T22:00Z");
        var elsewhere = new LabClock();
        elsewhere.Pretend("2026-03-31T22:00Z");
        var journal = new Journal(service.Store, elsewhere, Caller.Service);
        var moved = await ChangeTimeZone.RunAsync(journal, new("America/Los_Angeles", "Moved."));
        Assert.Equal("2026-04", await MonthAsync($"after={moved.Value.Position}"));
        Assert.Equal("2026-04-01", await DayOfAsync(await ReadAsync(600)));
        service.Clock.Pretend("2026-04-02T06:59Z");
        Assert.Equal("2026-04-01", await DayOfAsync(await ReadAsync(700)));
        (await api.SendAsync("GET", "modules?asOf=2026-04-01")).IsRefusal(400, "asOf", "not passed");
        var future = await api.SendAsync("POST", $"lots/{lot}/complete", new { observedOn = "2026-04-03" });
        future.IsRefusal(400, "observedOn", "future");
        service.Clock.Pretend("2026-05-01T06:59Z");
        Assert.Equal("2026-04", await MonthAsync());
        service.Clock.Pretend("2026-05-01T07:00Z");
        Assert.Equal("2026-05", await MonthAsync());

        foreach (var (path, body) in past)
        {
            Assert.Equal(body, (await api.GetAsync(path)).Body);
        }

        const string Opened = "select string_agg(data->>'month', ' ' order by seq_id) from qmp.mt_events";
        Assert.Equal("2026-03 2026-04 2026-05", await Sql.RunAsync(database, Opened));
        Assert.Equal(
            "Time zone changed from Asia/Tokyo to America/Los_Angeles. Reason: Moved.",
            (await api.GetAsync("lab/history")).Text("items.1.summary")
        );
        await Command.RunAsync(0, "verify", "--database", database);
    }
}
