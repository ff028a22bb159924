using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Foundation.Access;

/// <summary>Walks every route that the service maps, so that one added later is held to the same rules.</summary>
public sealed partial class RouteWalkTests : ServiceTest
{
    /// <summary>Who may do what. The first pattern that matches decides, and a write that none matches fails the test.</summary>
    private static readonly (string Pattern, Role Role)[] Rules =
    [
        (@"^\w+ (keys|people|channels|deliveries|backups|clock)\b", Role.Admin),
        ("^GET ", Role.Viewer),
        ("^PUT lab$", Role.Admin),
        (@"^POST .*\battachments\b", Role.Technician),
        ("^POST (life$|calculators/)", Role.Viewer),
        (@"^POST .*/void$", Role.Engineer),
        (@"^\w+ (lots|wafer-lots|readpoints|imports|outages)\b", Role.Technician),
        (@"^\w+ (failures|analyses|technologies|modules|alerts|silences|reports|families)\b", Role.Engineer),
    ];

    private static readonly string[] Open =
    [
        "/health/live",
        "/health/ready",
        "/assets/",
        "/openapi/",
        "/reference",
        "sign-in",
        "welcome/",
    ];

    private IEnumerable<RouteEndpoint> Routes =>
        Service.App.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>();

    [Fact]
    public async Task Every_api_route_refuses_no_key_a_revoked_key_and_too_low_a_role()
    {
        var revoked = await Api.PostAsync("keys", new { name = "old", role = "admin" });
        await Api.SendAsync("DELETE", $"keys/{revoked.Id}");
        Dictionary<Role, ApiClient> callers = [];
        foreach (var role in Enum.GetValues<Role>())
        {
            callers[role] = await Service.AsAsync(role);
        }

        var routes = Routes
            .Where(route => route.RoutePattern.RawText!.StartsWith("/api/v1/", StringComparison.Ordinal))
            .ToList();
        Assert.True(routes.Count > 40);
        foreach (var route in routes)
        {
            var (method, path) = (
                route.Metadata.GetRequiredMetadata<IHttpMethodMetadata>().HttpMethods.Single(),
                Sample(route)["/api/v1/".Length..]
            );
            var rule = Array.Find(Rules, each => Regex.IsMatch($"{method} {path}", each.Pattern));
            Assert.True(rule.Pattern is not null, $"No rule says who may {method} {path}.");
            foreach (var stranger in new[] { null, "wrong", revoked.Text("key") })
            {
                (await Service.As(stranger).SendAsync(method, path)).IsRefusal(401, "");
            }

            foreach (var (role, caller) in callers)
            {
                var status = (await caller.SendAsync(method, path)).Status;
                Assert.True(
                    status != 401 && status == 403 == role < rule.Role,
                    $"{method} {path} answered {status} to a {role}."
                );
            }
        }
    }

    [Fact]
    public async Task Nothing_else_is_open_to_a_stranger_and_a_cookie_opens_no_api()
    {
        using var stranger = new Visitor(Service.Url);
        foreach (
            var route in Routes.Where(route =>
                !Open.Any(open => route.RoutePattern.RawText!.StartsWith(open, StringComparison.Ordinal))
            )
        )
        {
            var (status, path, _) = await stranger.GetAsync(Sample(route));
            Assert.True(
                path == "/sign-in" || status is 401 or 405,
                $"{route.RoutePattern.RawText} answered {status} to a stranger."
            );
        }

        Assert.Equal(
            "/overview",
            (
                await stranger.PostAsync(
                    (await Service.InviteAsync(Role.Admin)).Link,
                    new { password = Browser.Password }
                )
            ).Path
        );
        Assert.Equal(401, (await stranger.GetAsync("/api/v1/technologies")).Status);
    }

    [Fact]
    public async Task No_form_records_anything_for_a_viewer_or_without_its_token()
    {
        using var viewer = new Visitor(Service.Url);
        await viewer.PostAsync((await Service.InviteAsync(Role.Viewer)).Link, new { password = Browser.Password });
        var forms =
            from route in Routes
            where
                !Open.Append("account")
                    .Any(open => route.RoutePattern.RawText!.StartsWith(open, StringComparison.Ordinal))
                && !route.RoutePattern.RawText!.StartsWith("life", StringComparison.Ordinal)
            from handler in route.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods ?? []
            where handler.HttpMethod == "Post"
            select $"{Sample(route)}?handler={handler.Name}";
        Assert.NotEmpty(forms);
        foreach (var url in forms)
        {
            Assert.True(
                (await viewer.PostAsync(url, new { reason = "None." })).Status == 403,
                $"{url} did not refuse a viewer."
            );
            Assert.Contains("This form has expired", (await viewer.PostAsync(url, new { }, forged: true)).Html);
        }
    }

    private static string Sample(RouteEndpoint route) =>
        Parameter().Replace(route.RoutePattern.RawText!, $"{Guid.Empty}");

    [GeneratedRegex("{[^}]*}")]
    private static partial Regex Parameter();
}
