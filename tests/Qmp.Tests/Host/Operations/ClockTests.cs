using Qmp.Foundation.EventLog;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Host.Soak;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Operations;

public sealed class ClockTests
{
    private static readonly double FitWithFailure = ByHand.Fit(239_000, failures: 1);

    [Fact]
    public async Task What_a_start_400_days_ahead_has_dated_is_corrected_at_the_next()
    {
        await using var lab = await BoardLab.StartAsync();
        await lab.Api.PutAsync("technologies/EE8/plan", new { });
        var (lot, before) = (await lab.LotAsync(), $"asOf={DateTime.UtcNow:O}");
        await lab.SettleAsync();
        var given = await lab.Api.RatesAsync("EE8", before);

        await lab.RestartAsync(clockDaysAhead: 400);
        await ExpectTroubleAsync(lab, "has leapt 400 days");
        await lab.Api.ReadpointAsync(lot, 1000, failed: 1);
        await lab.Api.PostAsync("silences", new { days = 2, reason = "Chamber move." });
        await lab.SettleAsync();
        await lab.Api.RatesAsync("EE8", $"asOf={lab.Service.Clock.Now.UtcDateTime:O}");
        Assert.NotEmpty((await lab.Api.GetAsync("alerts?state=unresolved&kind=sample-missed")).List());

        await lab.RestartAsync();
        await lab.ExpectAsync(FitWithFailure, "module-mtbf");
        await ExpectHealthyAsync(lab);
        Assert.Contains("have been corrected", lab.Service.Log);
        Assert.Equal(given.Body, (await lab.Api.RatesAsync("EE8", before)).Body);
        Assert.Contains("The clock was wrong", (await lab.Api.GetAsync($"lots/{lot}/history")).Text("items.1.summary"));
        var until = DateTimeOffset.Parse((await lab.Api.GetAsync("silences")).Text("items.0.until"));
        Assert.InRange(until - DateTimeOffset.UtcNow, TimeSpan.FromDays(1.9), TimeSpan.FromDays(2));

        await lab.Api.ReadpointAsync(await lab.LotAsync(), 1000);
        await ExpectPresentAsync(lab, ByHand.Fit(359_000, failures: 1), entries: 3);
        await lab.RunAsync(0, "verify");

        // The months after this one still open, and the failure's wait counts from its right day.
        lab.Service.Clock.Offset = TimeSpan.FromDays(33);
        var later = await lab.Api.RatesAsync("EE8");
        Assert.Equal(later.Body, (await lab.Api.RatesAsync("EE8", $"asOf={later.Position}")).Body);
        await lab.SettleAsync();
        Assert.Single((await lab.Api.GetAsync("alerts?state=unresolved&kind=analysis-overdue")).List());
    }

    [Fact]
    public async Task Results_that_a_wrong_clock_dated_ahead_alert_until_their_date_is_corrected()
    {
        await using var lab = await BoardLab.StartAsync();
        var earlier = await lab.LotAsync();
        lab.Service.Clock.Offset = TimeSpan.FromDays(400);
        await lab.Api.ReadpointAsync(earlier, 1000);
        await lab.SettleAsync();
        var lot = await lab.Api.LotAsync("EE8", new { lot = "W400", started = lab.Service.Clock.Today });
        await lab.Api.ReadpointAsync(lot, 1000, failed: 1);
        await lab.SettleAsync();

        await lab.RestartAsync();
        await lab.ExpectAsync(ByHand.Fit(240_000), "results-uncounted");
        var history = (await lab.Api.GetAsync("modules/Board/mtbf-history")).Body;
        Assert.Contains(earlier, history);
        Assert.DoesNotContain("W400", history);
        Assert.Contains("W400", (await lab.Api.GetAsync("alerts?kind=results-uncounted")).Text("items.0.message"));

        await lab.Api.PatchAsync($"lots/{lot}", new { started = Lab.Today, reason = "The clock was wrong." });
        await lab.ExpectAsync(ByHand.Fit(359_000, failures: 1));
    }

    [Fact]
    public async Task Time_stands_still_while_the_clock_is_400_days_behind()
    {
        await using var lab = await BoardLab.StartAsync();

        await lab.RestartAsync(clockDaysAhead: -400);
        await ExpectTroubleAsync(lab, "400 days before the newest record");
        var lot = await lab.LotAsync();
        await lab.Api.ReadpointAsync(lot, 1000, failed: 1);
        await lab.ExpectAsync(FitWithFailure, "module-mtbf");
        Assert.Contains(
            "The clock was behind",
            (await lab.Api.GetAsync($"lots/{lot}/history")).Text("items.1.summary")
        );

        lab.Service.Clock.Offset = TimeSpan.Zero;
        await ExpectHealthyAsync(lab);
        await ExpectPresentAsync(lab, FitWithFailure, entries: 2, "module-mtbf");
    }

    /// <summary>A clock that is held for a test is not watched, and so does what the first release's did.</summary>
    [Theory]
    [InlineData(400)]
    [InlineData(-400)]
    public async Task A_start_mends_a_log_that_went_on_after_a_wrong_clock(int daysAhead)
    {
        await using var lab = await BoardLab.StartAsync();
        var lot = await lab.LotAsync();
        lab.Service.Clock.Pretend(DateTimeOffset.UtcNow.AddDays(daysAhead));
        await lab.Api.RatesAsync("EE8");
        await lab.Api.ReadpointAsync(lot, 1000, failed: 1);
        await lab.SettleAsync();
        lab.Service.Clock.Pretend(DateTimeOffset.UtcNow);
        var later = await lab.LotAsync();
        await lab.SettleAsync();
        await lab.Api.ReadpointAsync(later, 1000);
        await lab.SettleAsync();

        await lab.RestartAsync();

        // How many entries have each figure depends on when the handler ran under the wrong clock.
        var history = (await lab.Api.GetAsync("modules/Board/mtbf-history")).List();
        Assert.Equal(3, history.DistinctBy(entry => entry.Number("fit")).Count());
        await ExpectPresentAsync(lab, ByHand.Fit(359_000, failures: 1), history.Count);
        await ExpectHealthyAsync(lab);
        await lab.RunAsync(0, "verify");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_operator_settles_a_clock_that_was_a_few_days_ahead(bool onThePage)
    {
        await using var lab = await BoardLab.StartAsync();
        lab.Service.Clock.Offset = TimeSpan.FromDays(3);
        await lab.Api.ReadpointAsync(await lab.LotAsync(), 1000, failed: 1);
        await lab.SettleAsync();
        await lab.RestartAsync();
        await ExpectTroubleAsync(lab, "3 days before the newest record");
        var cameBack = DateTimeOffset.UtcNow;
        var lot = await lab.LotAsync();
        var started = DateTimeOffset.UtcNow;

        if (onThePage)
        {
            await ConfirmOnThePageAsync(lab);
        }
        else
        {
            Assert.Contains("Corrected the time of", await lab.RunAsync(0, "confirm-clock"));
        }

        await ExpectHealthyAsync(lab);
        await ExpectPresentAsync(lab, FitWithFailure, entries: 2, "module-mtbf");
        var then = await lab.Api.RatesAsync("EE8", $"asOf={cameBack.UtcDateTime:O}");
        Lab.Near(FitWithFailure, then.Number("overall.fit"));
        var start = (await lab.Api.GetAsync($"lots/{lot}/history")).List()[0];
        Assert.InRange(DateTimeOffset.Parse(start.Text("at")), cameBack, started);
        Assert.DoesNotContain("clock", start.Text("summary"));
    }

    [Fact]
    public async Task A_lab_that_was_off_for_a_year_works_and_keeps_its_past()
    {
        await using var lab = await BoardLab.StartAsync();
        lab.Service.Clock.Offset = TimeSpan.FromDays(400);
        var today = lab.Service.Clock.Today;

        await lab.Api.ReadpointAsync(await lab.Api.LotAsync("EE8", new { started = today }), 500);

        Lab.Near(ByHand.Fit(60_000), (await lab.Api.RatesAsync("EE8")).Number("overall.fit"));
        Lab.Near(ByHand.Fit(120_000), (await lab.Api.RatesAsync("EE8", $"asOf={Lab.Today}")).Number("overall.fit"));
        await Receiver.UntilAsync(() =>
            Task.FromResult(lab.Service.Log.Contains("has leapt", StringComparison.Ordinal))
        );
        lab.Service.Clock.Offset += TimeSpan.FromDays(4);
        await ExpectHealthyAsync(lab);
        Assert.DoesNotContain("corrected", lab.Service.Log);
    }

    [Fact]
    public async Task A_node_whose_own_clock_is_ahead_goes_by_the_database_servers()
    {
        Assert.SkipUnless(FalseClock.IsInstalled, "It needs libfaketime.");
        using var clock = new FalseClock();
        clock.Set(daysAhead: 400);
        string[] records = ["--database", await TestPostgres.CreateDatabaseAsync()];
        await using var node = await ServiceProcess.ServeAsync(records, [("QMP_ADMIN_KEY", "key"), .. clock.Variables]);
        var api = node.As("key");

        var defined = await api.GetAsync($"technologies/{await api.TechnologyAsync()}/history");

        var age = DateTimeOffset.UtcNow - DateTimeOffset.Parse(defined.Text("items.0.at"));
        Assert.InRange(age, TimeSpan.FromMinutes(-5), TimeSpan.FromMinutes(5));
        Assert.Contains("are 400 days apart", (await api.SendAsync("GET", "/health/ready")).Body);
    }

    private static async Task ConfirmOnThePageAsync(BoardLab lab)
    {
        var yesterday = new { now = DateTimeOffset.UtcNow.AddDays(-1) };
        (await lab.Api.SendAsync("POST", "clock/confirm", yesterday)).IsRefusal(409, "now", "clock says");
        Assert.Contains("3 days before", (await lab.Api.GetAsync("clock")).Text("doubts.0"));

        await using var browser = await Browser.SignedInAsync(lab.Service, Role.Admin);
        await browser.GoAsync("/clock");
        await browser.Page.ClickAsync("text=This time is right");
        await browser.SeesAsync("there is nothing to confirm");
    }

    private static async Task ExpectPresentAsync(BoardLab lab, double fit, int entries, params string[] alertKinds)
    {
        await lab.ExpectAsync(fit, alertKinds);
        Lab.Near(fit, (await lab.Api.RatesAsync("EE8", $"asOf={DateTime.UtcNow:O}")).Number("overall.fit"));
        var history = (await lab.Api.GetAsync("modules/Board/mtbf-history")).List();
        Assert.Equal(entries, history.Count);
        foreach (var entry in history)
        {
            var age = DateTimeOffset.UtcNow - DateTimeOffset.Parse(entry.Text("at"));
            Assert.InRange(age, TimeSpan.Zero, TimeSpan.FromHours(1));
            var then = await lab.Api.GetAsync($"modules/Board?asOf={entry.Text("position")}");
            Assert.Equal((then.Number("fit"), entry.Text("at")[..7]), (entry.Number("fit"), entry.Text("month")));
        }
    }

    private static async Task ExpectTroubleAsync(BoardLab lab, string words)
    {
        var health = await lab.Api.SendAsync("GET", "/health/ready");
        Assert.Equal("degraded", health.Text("status"));
        Assert.Contains(words, health.Body);
        Assert.Contains(words, lab.Service.Log);
    }

    private static Task ExpectHealthyAsync(BoardLab lab) =>
        Receiver.UntilAsync(async () => (await lab.Api.SendAsync("GET", "/health/ready")).Text("status") == "healthy");
}
