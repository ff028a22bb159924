using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

public sealed class KeptEntryTests : ServiceTest
{
    private const string Record = "Record readpoint";
    private const string Serials = "Serial numbers of the failed units";
    private const string IsBack = "Your entry is back in the form.";

    [Fact]
    public async Task An_entry_outlasts_its_sign_in_and_its_token_and_is_not_filled_in_for_the_next_person()
    {
        var lot = await Api.DueLotAsync();
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        var author = await browser.Page.Locator("#entries").GetAttributeAsync("data-name");
        await browser.GoAsync($"/bench/{lot}");
        await browser.FillAsync(("Failed", "3"), (Serials, "S1\nS2\nS3"));
        await ExpireAsync(browser, "qmp-session");
        await browser.PressAsync(Record);
        await browser.SeesAsync($"Sign in as {author} to get it back.");

        await browser.GoAsync((await Service.InviteAsync(Role.Technician)).Link);
        await browser.FillAsync(("Password", Browser.Password));
        await browser.PressAsync("Save and sign in");
        await browser.GoAsync($"/bench/{lot}");
        await browser.SeesAsync($"An entry made as {author} may not be recorded.");
        await Assertions.Expect(browser.Field("Failed")).ToHaveValueAsync("0");

        // The author signs in again in another tab, under the form that the next person has left open.
        await ExpireAsync(browser, "qmp-session");
        var otherTab = new Browser(await browser.Page.Context.NewPageAsync(), new());
        await otherTab.GoAsync("/sign-in");
        await otherTab.FillAsync(("Name", author!), ("Password", Browser.Password));
        await otherTab.PressAsync("Sign in");
        await otherTab.Page.CloseAsync();
        await browser.PressAsync(Record);
        await browser.SeesAsync("This form has expired");

        await browser.PressAsync("Back to the entry");
        await browser.SeesAsync(IsBack);
        await Assertions.Expect(browser.Field(Serials)).ToHaveValueAsync("S1\nS2\nS3");
        Assert.Empty(await browser.AxeAsync());

        await browser.PressAsync(Record);
        await browser.SeesAsync("3 of 120 units failed at 168 h");
        Assert.Equal(author, (await Api.GetAsync($"lots/{lot}")).Text("readpoints.0.recorded.by"));
        Assert.DoesNotContain("S1", await StoredAsync(browser));
    }

    [Fact]
    public async Task An_entry_outlasts_a_service_that_is_away_and_one_whose_answer_was_lost_is_recorded_once()
    {
        var chamber = Lab.Unique("Oven");
        var lot = await Api.DueLotAsync(new { chamber });
        await using var browser = await Browser.SignedInAsync(Service, Role.Technician);
        var page = browser.Page;
        await browser.GoAsync("/bench/outage");
        await browser.FillAsync(
            ("Chamber", chamber),
            ("Without stress for (h)", "5"),
            ("What happened", "A power cut.")
        );

        await page.RouteAsync("**/health/live", route => route.AbortAsync("connectionrefused"), new() { Times = 1 });
        await page.GetByRole(AriaRole.Button, new() { Name = "Record the outage" }).ClickAsync();
        await browser.SeesAsync("The service cannot be reached. Your entry is kept");

        await page.RouteAsync("**/bench/outage", LoseAnswerAsync, new() { Times = 1 });
        await browser.PressAsync("Record the outage");
        Assert.Equal(5, (await Api.GetAsync($"lots/{lot}")).Number("hoursLost"));

        await browser.GoAsync("/bench");
        await browser.PressAsync("Back to the entry");
        await browser.PressAsync("Record the outage");
        await Assertions.Expect(page.Locator(".entry")).ToHaveCountAsync(0);
        Assert.Equal(5, (await Api.GetAsync($"lots/{lot}")).Number("hoursLost"));
        browser.ForgetFailedRequests();
    }

    [Fact]
    public async Task Added_rows_come_back_a_file_is_asked_for_a_secret_is_not_kept_and_a_form_that_is_gone_is_listed()
    {
        var lot = await Api.LotAsync(await Api.TechnologyAsync());
        await using var browser = await Browser.SignedInAsync(Service, Role.Admin);
        await browser.GoAsync("/modules/new");
        await browser.Page.GetByText("Add a part").ClickAsync();
        await browser.FillAsync(("Part 1: name", "die"), ("Part 2: name", "fan"));
        await SendTooLateAsync(browser, "Define the module");
        await Assertions.Expect(browser.Field("Part 2: name")).ToHaveValueAsync("fan");

        await browser.GoAsync("/import");
        FilePayload file = new()
        {
            Name = "march.csv",
            MimeType = "text/csv",
            Buffer = "lot"u8.ToArray(),
        };
        await browser.Field("Results file").SetInputFilesAsync(file);
        await SendTooLateAsync(browser, "Preview");
        await browser.SeesAsync("Choose march.csv again.");

        await browser.GoAsync("/channels");
        await browser.FillAsync(("Name", "pager"), ("URL", "http://127.0.0.1/hush"));
        await SendTooLateAsync(browser, "Add the channel");
        await Assertions.Expect(browser.Field("Name")).ToHaveValueAsync("pager");
        Assert.DoesNotContain("hush", await StoredAsync(browser));

        await browser.GoAsync($"/lots/{lot}");
        await browser.UnfoldAsync("Abort the lot");
        await browser.FillAsync(("Reason", "The board burnt."));
        await Api.PostAsync($"lots/{lot}/void", new { reason = "Never run." });
        await browser.PressAsync("Abort the lot");
        await browser.SeesAsync("Nothing was recorded. This lot is voided.");
        await browser.SeesAsync("The board burnt.", "#entries");
    }

    [Fact]
    public async Task Neither_another_form_of_the_page_nor_another_persons_change_loses_an_entry()
    {
        var technology = await Api.TechnologyAsync();
        var failures = await Api.ReadpointAsync(await Api.LotAsync(technology), 1000, failed: 1);
        await using var browser = await Browser.SignedInAsync(Service, Role.Engineer);
        await browser.GoAsync($"/failures/{failures[0]}");
        await browser.FillAsync(("Root cause", "A pinhole."));
        FilePayload report = new()
        {
            Name = "fa.txt",
            MimeType = "text/plain",
            Buffer = "Pinhole"u8.ToArray(),
        };
        await browser.Page.SetInputFilesAsync("input[type=file]", report);
        await browser.PressAsync("Attach");
        await browser.SeesAsync("fa.txt");
        await Assertions.Expect(browser.Field("Root cause")).ToHaveValueAsync("A pinhole.");

        await Api.PostAsync($"failures/{failures[0]}/analysis", new { mechanism = "corrosion", lab = "Theirs" });
        await browser.Page.SelectOptionAsync("[name=mechanism]", "oxide-defect");
        await browser.Page.FillAsync("form:has([name=mechanism]) [name=reason]", "Seen in the section.");
        await browser.Page.SetInputFilesAsync("input[type=file]", report);
        await browser.PressAsync("Record the analysis");
        await browser.SeesAsync("fa.txt was not sent.", "#entries");
        await browser.SeesAsync("it takes the place of theirs");
        await Assertions.Expect(browser.Page.Locator("form:has([name=mechanism]) [name=lab]")).ToHaveValueAsync("");

        await browser.GoAsync($"/technologies/{technology}/settings");
        await Api.PatchAsync($"technologies/{technology}", new { useVoltage = 3.3, reason = "Theirs." });
        await browser.Page.FillAsync("[name=targetDpm]", "500");
        await browser.Page.FillAsync("[name=reason]", "Mine.");
        await browser.Page.ClickAsync("form:has([name=targetDpm]) button.primary");
        await browser.Page.CheckAsync("[name=_overrule]");
        await browser.Page.ClickAsync("form:has([name=targetDpm]) button.primary");
        await browser.SeesAsync("Mine.", ".history");
        var merged = await Api.GetAsync($"technologies/{technology}");
        Assert.Equal((3.3, 500), (merged.Number("useVoltage"), merged.Number("targetDpm")));

        object[] PartsOf(int quantity) =>
            [
                new
                {
                    name = "fan",
                    quantity,
                    fit = 10,
                },
            ];
        var module = (await Api.PostAsync("modules", new { name = Lab.Unique("M"), parts = PartsOf(2) })).Id;
        await browser.GoAsync($"/modules/{module}/revise");
        await Api.PatchAsync($"modules/{module}", new { parts = PartsOf(5), reason = "Theirs." });
        await browser.Page.FillAsync("[name=requiredMtbfHours]", "1,000,000");
        await browser.Page.FillAsync("[name=reason]", "Mine.");
        await browser.PressAsync("Record the revision");
        await Assertions.Expect(browser.Field("Part 1: quantity")).ToHaveValueAsync("5");
    }

    private static Task ExpireAsync(Browser browser, string cookie) =>
        browser.Page.Context.ClearCookiesAsync(new() { Name = cookie });

    private static Task<string> StoredAsync(Browser browser) =>
        browser.Page.EvaluateAsync<string>("JSON.stringify([localStorage, sessionStorage])");

    private static async Task SendTooLateAsync(Browser browser, string button)
    {
        await ExpireAsync(browser, "qmp-antiforgery");
        await browser.PressAsync(button);
        await browser.PressAsync("Back to the entry");
        await browser.SeesAsync(IsBack);
    }

    /// <summary>As a proxy does that passes the request on, and then loses the service.</summary>
    private static async Task LoseAnswerAsync(IRoute route)
    {
        var sent = await route.Request.AllHeadersAsync();
        using var http = new HttpClient(new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false });
        http.DefaultRequestHeaders.Add("Cookie", sent["cookie"]);
        using var form = new StringContent(route.Request.PostData!, null, "application/x-www-form-urlencoded");
        using var lost = await http.PostAsync(route.Request.Url, form);
        await route.FulfillAsync(
            new()
            {
                Status = 503,
                ContentType = "text/html",
                Body = "<main>Unavailable</main>",
            }
        );
    }
}
