using System.Text.Json.Nodes;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;
using Qmp.Work.Alerts.Channels;

namespace Qmp.Tests.Work.Alerts.Channels;

[Collection(nameof(ChannelSite))]
public sealed class MailTests(ChannelSite site)
{
    private const string Accepted = "The mail server accepted it.";

    private readonly string domain = $"{Lab.Unique("d")}.example";

    private ApiClient Api => site.Api;

    private string Reader => $"reader@{domain}";

    [Fact]
    public async Task A_self_signed_relay_is_explained_and_then_trusted_by_its_fingerprint_or_its_certificate()
    {
        var refusal = await TryAsync("selfSigned");
        Assert.Contains("it is self-signed", refusal);
        Assert.Contains(site.SelfSigned.Fingerprint(), refusal);
        Assert.Contains(
            "refused",
            await TryAsync("selfSigned", new { trustedCertificate = site.Authority.Fingerprint() })
        );
        Assert.Empty(site.MailsTo(Reader));

        var withColons = string.Join(
            ':',
            site.SelfSigned.Fingerprint().ToLowerInvariant().Chunk(2).Select(pair => new string(pair))
        );
        Assert.Equal(Accepted, await TryAsync("selfSigned", new { trustedCertificate = withColons }));
        Assert.Equal(
            Accepted,
            await TryAsync("selfSigned", new { trustedCertificate = site.SelfSigned.ExportCertificatePem() })
        );
        Assert.All(await site.MailsToAsync(Reader, 2), mail => Assert.Equal("true", mail.Text("secure")));
    }

    [Fact]
    public async Task A_private_authority_needs_no_revocation_list_but_its_certificates_need_their_names_and_dates()
    {
        var trustedCertificate = site.Authority.ExportCertificatePem();
        var impostor = Certificates.SelfSigned("Lab root", isAuthority: true).ExportCertificatePem();
        const string tls = "implicit";

        Assert.Contains("its issuer, CN=Lab root, is not trusted", await TryAsync("private", new { tls }));
        Assert.Contains("was refused", await TryAsync("private", new { tls, trustedCertificate = impostor }));
        Assert.Contains(
            "names another host",
            await TryAsync(
                "private",
                new
                {
                    tls,
                    trustedCertificate,
                    host = "127.0.0.1",
                }
            )
        );
        Assert.Contains("out of date", await TryAsync("expired", new { trustedCertificate }));
        Assert.Empty(site.MailsTo(Reader));
        Assert.Equal(Accepted, await TryAsync("private", new { tls, trustedCertificate }));
    }

    [Fact]
    public async Task The_tls_mode_is_obeyed_and_a_password_never_goes_in_the_clear()
    {
        Assert.Contains("does not offer STARTTLS", await TryAsync("plain", new { tls = "starttls" }));
        Assert.Contains("only over TLS", await TryAsync("plain", new { user = ChannelSite.User, password = "any" }));
        Assert.Contains("Check the port and the TLS mode", await TryAsync("plain", new { tls = "implicit" }));
        Assert.Empty(site.MailsTo(Reader));

        Assert.Equal(Accepted, await TryAsync("selfSigned", new { tls = "none" }));
        Assert.Equal("false", Assert.Single(await site.MailsToAsync(Reader)).Text("secure"));
    }

    [Fact]
    public async Task Any_user_and_password_go_as_fields_are_never_shown_and_do_not_follow_to_another_host()
    {
        var channel = await AddTrustingAsync(new { user = ChannelSite.User, password = "wrong-password" });
        var refusal = (await site.TestAsync(channel)).Text("attempts.0.detail");
        Assert.Matches("refused the sign-in.*535.*5.7.3 Authentication unsuccessful", refusal);

        await Api.PatchAsync($"channels/{channel}", new { password = ChannelSite.Password });
        await Api.PatchAsync($"channels/{channel}", new { name = "Renamed" });
        await site.TestAsync(channel);
        Assert.StartsWith(ChannelSite.User, (await site.MailsToAsync(Reader))[0].Text("signedIn"));

        var moved = await Api.SendAsync("PATCH", $"channels/{channel}", new { host = "other.direct.lab.test" });
        moved.IsRefusal(400, "password", "asked for again");
        await AssertKeptSecretAsync(channel, "wrong-password", "ss w@rd");
        await site.DisableAsync(channel);
    }

    [Fact]
    public async Task A_channel_stored_as_a_url_still_sends_and_takes_a_new_url_or_fields()
    {
        var url =
            $"smtp://qmp%40lab.example:{Uri.EscapeDataString(ChannelSite.Password)}@127.0.0.1:{site.PortOf("plain")}";
        var channel = (
            await Api.PostAsync(
                "channels",
                Email(
                    "plain",
                    new
                    {
                        url,
                        host = (string?)null,
                        port = (int?)null,
                    }
                )
            )
        ).Id;
        await using (var session = site.Service.Store.LightweightSession())
        {
            session.Store((await session.LoadAsync<Channel>(Guid.Parse(channel)))! with { Url = url, Mail = null });
            await session.SaveChangesAsync();
        }

        await site.TestAsync(channel);
        Assert.Equal(1, (await Api.PatchAsync($"channels/{channel}", new { url })).Number("version"));
        await Api.PatchAsync($"channels/{channel}", new { tls = "none" });
        await site.TestAsync(channel);
        await Api.PatchAsync($"channels/{channel}", new { url = $"smtp://127.0.0.1:{site.PortOf("plain")}" });
        await site.TestAsync(channel);

        var mails = await site.MailsToAsync(Reader, 3);
        Assert.Equal([true, true, false], mails.Select(mail => mail.Text("signedIn").Length > 0));
    }

    [Fact]
    public async Task An_oauth_client_signs_in_with_a_token_and_the_token_server_s_refusal_is_kept()
    {
        var channel = await AddTrustingAsync(
            new
            {
                tokenUrl = site.TokenUrl,
                clientId = "mailer",
                clientSecret = "old-secret",
            }
        );
        var refusal = (await site.TestAsync(channel)).Text("attempts.0.detail");
        Assert.Contains("answered 401, and gave no token. invalid_client: client authentication failed", refusal);

        await Api.PatchAsync($"channels/{channel}", new { clientSecret = ChannelSite.ClientSecret });
        await site.TestAsync(channel);
        Assert.Equal($"{ChannelSite.User} by XOAUTH2", (await site.MailsToAsync(Reader))[0].Text("signedIn"));

        await Api.PatchAsync($"channels/{channel}", new { user = "other@lab.example" });
        Assert.Contains("refused the sign-in", (await site.TestAsync(channel)).Text("attempts.0.detail"));
        var moved = await Api.SendAsync("PATCH", $"channels/{channel}", new { tokenUrl = $"{site.TokenUrl}/other" });
        moved.IsRefusal(400, "clientSecret", "asked for again");
        await AssertKeptSecretAsync(channel, "old-secret", "mail~secret");
        await site.DisableAsync(channel);
    }

    [Fact]
    public async Task A_dead_address_stops_nobody_is_named_and_makes_the_channel_fail()
    {
        var dead = $"dead@{domain}";
        var channel = (await Api.PostAsync("channels", Email("plain", new { to = new[] { $"{dead}; {Reader}" } }))).Id;

        var delivery = await site.TestAsync(channel);
        Assert.Equal(("delivered", dead), (delivery.Text("state"), delivery.Text("missed.0")));
        Assert.Contains(
            $"for 1 of 2, and refused {dead}: 550 5.1.1 No such person here",
            delivery.Text("attempts.0.detail")
        );

        await Api.PostAsync($"deliveries/{delivery.Text("id")}/resend");
        await site.AttemptedAsync(channel, delivery.Text("id"), attempts: 2);
        Assert.Single(await site.MailsToAsync(Reader));
        Assert.Equal("true", (await site.ChannelAsync(channel)).Text("failing"));

        await Api.PatchAsync($"channels/{channel}", new { to = new[] { dead } });
        Assert.Equal("waiting", (await site.TestAsync(channel)).Text("state"));
        await site.DisableAsync(channel);
    }

    [Fact]
    public async Task A_full_mailbox_is_retried_alone_and_everyone_gets_the_opening_and_then_the_resolution_once()
    {
        var full = $"full@{domain}";
        var technology = await Api.TechnologyAsync();
        var filters = new
        {
            to = new[] { full, Reader },
            kinds = Array.Empty<string>(),
            technologies = new[] { technology },
        };
        var channel = (await Api.PostAsync("channels", Email("plain", filters))).Id;

        var failures = await Api.PackageFailureAsync(technology);
        await site.MailsToAsync(Reader);
        await Api.DiscountAsync(failures);
        await site.MailsToAsync(Reader, 2);
        Assert.Empty(site.MailsTo(full));

        await site.EmptyMailboxAsync(full);
        await site.MailsToAsync(full, 2);
        Assert.All([full, Reader], address =>
            Assert.Equal([false, true], site.MailsTo(address).Select(mail => mail.Text("subject").Contains("Resolved")))
        );
        await site.DisableAsync(channel);
    }

    [Theory]
    [InlineData("""{"host": null}""", "host", "name or address")]
    [InlineData("""{"host": "mail.lab.test:25"}""", "host", "name or address alone")]
    [InlineData("""{"port": 70000}""", "port", "outside")]
    [InlineData("""{"tls": "ssl"}""", "tls", "TLS mode")]
    [InlineData("""{"url": "smtp://mail.lab.test"}""", "host", "not both")]
    [InlineData("""{"url": "smtp://a@b:hush#1@mail.lab.test", "host": null, "port": null}""", "url", "as fields")]
    [InlineData("""{"url": "smtp://qmp:12#hush@mail.lab.test", "host": null, "port": null}""", "url", "as fields")]
    [InlineData("""{"password": "hush"}""", "user", "Give the user")]
    [InlineData("""{"user": "qmp", "password": "hush\r\nRSET"}""", "password", "control character")]
    [InlineData("""{"user": "qmp", "password": "hush", "tls": "none"}""", "tls", "only over TLS")]
    [InlineData("""{"clientId": "a", "clientSecret": "hush", "tokenUrl": "http://a.lab.test"}""", "tokenUrl", "https")]
    [InlineData("""{"trustedCertificate": "-----BEGIN PRIVATE KEY-----hush"}""", "trustedCertificate", "private key")]
    [InlineData("""{"trustedCertificate": "hush"}""", "trustedCertificate", "as PEM")]
    [InlineData("""{"kind": "slack", "url": "https://a.lab.test/hush"}""", "kind", "Only an email channel")]
    public async Task Bad_settings_are_refused_by_field_without_repeating_a_secret(
        string changes,
        string field,
        string words
    )
    {
        var reply = await Api.SendAsync("POST", "channels", Email("plain", JsonNode.Parse(changes)));

        reply.IsRefusal(400, field, words);
        Assert.DoesNotContain("hush", reply.Body);
    }

    [Fact]
    public async Task The_page_adds_a_mail_channel_and_keeps_its_password_through_a_change()
    {
        await using var admin = await Browser.SignedInAsync(site.Service, Role.Admin);
        await admin.GoAsync("/channels");
        await admin.FillAsync(
            ("Kind", "email"),
            ("Mail server", "mail.lab.test"),
            ("Port", $"{site.PortOf("selfSigned")}"),
            ("From", ChannelSite.User),
            ("Sign-in", "password"),
            ("User", ChannelSite.User),
            ("Password", ChannelSite.Password),
            ("To", Reader)
        );
        await admin.Page.GetByLabel("Drift").First.CheckAsync();
        await admin.PressAsync("Add the channel");
        await admin.FillAsync(("Trusted certificate", site.SelfSigned.ExportCertificatePem()));
        await admin.PressAsync("Save the channel");
        await admin.PressAsync("Send a test");

        Assert.StartsWith(ChannelSite.User, (await site.MailsToAsync(Reader))[0].Text("signedIn"));
        Assert.DoesNotContain("ss w@rd", await admin.Page.ContentAsync());
        Assert.Empty(await admin.AxeAsync());
    }

    private JsonObject Email(string relay, object? changes) =>
        site.Email(relay, Lab.With(new { to = new[] { Reader } }, changes));

    private Task<string> TryAsync(string relay, object? changes = null) => site.TryAsync(Email(relay, changes));

    private async Task<string> AddTrustingAsync(object account)
    {
        var changes = Lab.With(new { trustedCertificate = site.SelfSigned.Fingerprint() }, account);
        return (await Api.PostAsync("channels", Email("selfSigned", changes))).Id;
    }

    private async Task AssertKeptSecretAsync(string channel, params string[] secrets)
    {
        await using var session = site.Service.Store.QuerySession();
        var events = await session.QueryAsync<string>($"select data::text from {Log.Schema}.mt_events");
        var deliveries = await Api.GetAsync($"channels/{channel}/deliveries");
        var told = $"{site.Service.Log} {await site.ChannelAsync(channel)} {deliveries.Body} {string.Concat(events)}";
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, told));
    }
}
