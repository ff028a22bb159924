using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Qmp.Foundation.Access;
using Qmp.Tests.Support;

namespace Qmp.Tests.Foundation.Access;

public sealed class CompanySignInTests(CompanySite site) : IClassFixture<CompanySite>
{
    [Fact]
    public async Task After_a_sign_out_the_provider_asks_who_is_there_and_groups_come_from_user_info_in_any_case()
    {
        await using var bench = await CompanySite.BenchAsync(site.Okta);
        await SignInAsync(bench, "day");
        await SeesPersonAsync(bench, "day", "technician");

        // Without a sign-out, this service is set to take the provider's session as it is.
        await bench.Page.Context.ClearCookiesAsync(new() { Name = "qmp-session" });
        await BeginAsync(bench);
        await SeesPersonAsync(bench, "day", "technician");

        await bench.PressAsync("Sign out");
        await SignInAsync(bench, "night");
        await SeesPersonAsync(bench, "night", "engineer");
    }

    [Fact]
    public async Task By_default_a_lapsed_session_lets_nobody_in_unasked_and_nested_roles_come_from_the_access_token()
    {
        await using var bench = await CompanySite.BenchAsync(site.Keycloak);
        await SignInAsync(bench, "day");
        await SeesPersonAsync(bench, "day", "technician");

        await bench.Page.Context.ClearCookiesAsync(new() { Name = "qmp-session" });
        await SignInAsync(bench, "night");
        await SeesPersonAsync(bench, "night", "engineer");
    }

    [Fact]
    public async Task An_entry_comes_back_after_a_lapsed_session_and_a_visit_to_the_provider()
    {
        var api = site.Keycloak.Admin;
        var lot = await api.DueLotAsync();
        await using var bench = await CompanySite.BenchAsync(site.Keycloak);
        await SignInAsync(bench, "day");
        await SeesPersonAsync(bench, "day", "technician");
        await bench.GoAsync($"/bench/{lot}");
        await bench.FillAsync(("Failed", "3"));

        await bench.Page.Context.ClearCookiesAsync(new() { Name = "qmp-session" });
        await bench.PressAsync("Record readpoint");
        await bench.Page.GetByText("Sign in with your company account").ClickAsync();
        await AnswerProviderAsync(bench, "day");

        await bench.SeesAsync("Your entry is back in the form.");
        await bench.PressAsync("Record readpoint");
        await bench.SeesAsync("3 of 120 units failed at 168 h");
    }

    [Fact]
    public async Task Signing_out_can_end_the_session_at_the_provider_too()
    {
        await using var bench = await CompanySite.BenchAsync(site.Keycloak);
        await SignInAsync(bench, "day");
        await SeesPersonAsync(bench, "day", "technician");

        await bench.Page.GetByText("Sign out").ClickAsync();
        await bench.Page.GetByText("End the session").ClickAsync();
        await bench.SeesAsync("Sign in with your company account");

        // The other service would take the provider's session without asking, if there still were one.
        await bench.Page.Context.ClearCookiesAsync(new() { Name = "qmp-signed-out" });
        await bench.GoAsync($"{site.Okta.Url}sign-in?handler=provider");
        await bench.SeesAsync("Company name");
    }

    [Fact]
    public async Task The_log_says_why_a_person_got_no_role_and_the_next_person_is_asked()
    {
        await using var bench = await CompanySite.BenchAsync(site.Okta);
        await SignInAsync(bench, "canteen");
        await bench.SeesAsync("has no role");
        await SignInAsync(bench, "guest");
        await bench.SeesAsync("has no role");
        await SignInAsync(bench, "");
        await bench.SeesAsync("it was cancelled");

        Assert.Matches(
            "canteen@lab.example.*'groups' holds 'Everyone', and QMP_OIDC_ROLES maps only 'viewer'",
            site.Okta.Log
        );
        Assert.Matches("guest@lab.example.*sent no claim 'groups', only .*'preferred_username'", site.Okta.Log);
    }

    [Theory]
    [InlineData(PushedAuthorizationBehavior.UseIfAvailable)]
    [InlineData(PushedAuthorizationBehavior.Disable)]
    public async Task A_wrong_client_secret_is_explained_at_either_step_that_uses_it(
        PushedAuthorizationBehavior pushing
    )
    {
        var all = site.Okta.App.Services.GetRequiredService<IOptionsMonitor<OpenIdConnectOptions>>();
        all.Get(SingleSignOn.Scheme).ClientSecret = "hush-expired";
        all.Get(SingleSignOn.Scheme).PushedAuthorizationBehavior = pushing;
        try
        {
            await using var bench = await CompanySite.BenchAsync(site.Okta);
            await (pushing == PushedAuthorizationBehavior.Disable ? SignInAsync(bench, "day") : BeginAsync(bench));

            await bench.SeesAsync("it refused Qmp's client id or secret");
            Assert.Matches(@"Company sign-in failed \(client\).*invalid_client", site.Okta.Log);
            Assert.DoesNotContain("hush", site.Okta.Log);
        }
        finally
        {
            site.Okta.App.Services.GetRequiredService<IOptionsMonitorCache<OpenIdConnectOptions>>().Clear();
        }
    }

    [Theory]
    [InlineData("/sign-in/callback?code=old&state=old", "it took too long, or began in another browser")]
    [InlineData("/sign-in/callback", "it took too long, or began in another browser")]
    [InlineData("/sign-in?problem=Call+this+number", "the service's log has the cause")]
    public async Task A_stray_answer_gets_a_page_in_the_service_s_own_words(string url, string words)
    {
        using var visitor = new Visitor(site.Okta.Url);

        var (status, path, html) = await visitor.GetAsync(url);

        Assert.Equal((200, "/sign-in"), (status, path));
        Assert.Contains(words, System.Net.WebUtility.HtmlDecode(html));
    }

    private static async Task BeginAsync(Browser bench)
    {
        await bench.GoAsync("/account");
        await bench.Page.GetByText("Sign in with your company account").ClickAsync();
    }

    /// <summary>Fails unless the provider asks for a name.</summary>
    private static async Task SignInAsync(Browser bench, string name)
    {
        await BeginAsync(bench);
        await AnswerProviderAsync(bench, name);
    }

    private static async Task AnswerProviderAsync(Browser bench, string name)
    {
        await bench.Page.GetByLabel("Company name").FillAsync(name);
        await bench.Page.GetByText("Enter").ClickAsync();
    }

    private static async Task SeesPersonAsync(Browser bench, string name, string role)
    {
        await bench.SeesAsync($"sso:{name}@lab.example", "h1");
        await bench.SeesAsync($"Your role is {role}");
    }
}
