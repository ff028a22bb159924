using System.Net;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Marten;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;

namespace Qmp.Foundation.Access;

/// <summary>
/// The cookie says only who signed in. Their role is read on every request, so a change holds at once.
/// </summary>
internal sealed class PersonAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logger,
    UrlEncoder encoder,
    IDocumentStore store,
    Readiness readiness
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    public const string CookieScheme = "session";
    private const string StampClaim = "stamp";

    private static readonly Caller DemoVisitor = new("demo-visitor", "demo visitor", Role.Admin);
    private static readonly string[] ProxyHeaders =
    [
        "Forwarded",
        "X-Forwarded-For",
        "X-Original-For",
        "X-Forwarded-Host",
        "X-Real-IP",
        "Via",
    ];

    public static ClaimsPrincipal SessionOf(Person person)
    {
        Claim[] claims = [new(ClaimTypes.NameIdentifier, $"{person.Id}"), new(StampClaim, $"{person.SessionStamp}")];
        return new(new ClaimsIdentity(claims, CookieScheme));
    }

    /// <summary>The host name counts too: a foreign page can point its own name at this machine.</summary>
    public static bool IsOnLoopback(HttpRequest request) =>
        request.HttpContext.Connection.RemoteIpAddress is { } peer
        && IPAddress.IsLoopback(peer)
        && IsLoopbackName(request.Host.Host)
        && !ProxyHeaders.Any(request.Headers.ContainsKey);

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var caller = await SignedInAsync();
        if (caller is null && readiness.IsSimulated && IsOnLoopback(Request))
        {
            caller = DemoVisitor;
        }

        return caller is null
            ? AuthenticateResult.NoResult()
            : AuthenticateResult.Success(new(caller.AsPrincipal(Scheme.Name), Scheme.Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        // A form that was posted comes back as its page, whose handler of the same name may do something else.
        var query = HttpMethods.IsPost(Request.Method)
            ? QueryString.Create(Request.Query.Where(each => each.Key != "handler"))
            : Request.QueryString;
        var next = Uri.EscapeDataString($"{Request.Path}{query}");
        Response.Redirect(Request.Path == "/" ? "/sign-in" : $"/sign-in?next={next}");
        return Task.CompletedTask;
    }

    private static bool IsLoopbackName(string host) =>
        host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private async Task<Caller?> SignedInAsync()
    {
        var cookie = (await Context.AuthenticateAsync(CookieScheme)).Principal;
        if (cookie is null || !Guid.TryParse(cookie.FindFirstValue(ClaimTypes.NameIdentifier), out var id))
        {
            return null;
        }

        await using var session = store.QuerySession();
        if (await session.LoadAsync<Person>(id) is not { Disabled: false } person)
        {
            return null;
        }

        var isCurrent = cookie.FindFirstValue(StampClaim) == $"{person.SessionStamp}";
        return isCurrent ? person.AsCaller() : null;
    }
}
