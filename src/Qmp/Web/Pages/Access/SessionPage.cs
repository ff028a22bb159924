using Marten;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Access;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Access;

/// <summary>
/// A page that takes a password. It goes round the usual form handling, which would keep a hash of what was sent.
/// </summary>
internal abstract class SessionPage : LabPage
{
    /// <summary>Where to go after signing in. It is never another site.</summary>
    public string Next
    {
        get
        {
            var next = Query("next");
            return Url.IsLocalUrl(next) && next.All(char.IsAscii) ? next : "/";
        }
    }

    /// <summary>Its fields are secrets, and so may its address be.</summary>
    public override bool KeepsEntries => false;

    public string PasswordHint => $"At least {Passwords.Shortest} characters.";

    protected DateTimeOffset Now => Service<LabClock>().Now;

    protected string Posted(string field) => Request.Form[field].ToString();

    protected Task<Result<Person>> VerifyAsync(string name)
    {
        var address = $"{HttpContext.Connection.RemoteIpAddress}";

        // A pause must run out even while the lab's clock stands still.
        var now = Service<LabClock>().Machine;
        return Passwords.VerifyAsync(Service<IDocumentStore>(), now, name, Posted("password"), address);
    }

    protected async Task<IActionResult> BeginSessionAsync(Result<Person> verified, string url, string? notice = null)
    {
        if (verified.Refused(out var person, out var refusal))
        {
            return await ShowAsync(refusal);
        }

        await HttpContext.SignInAsync(PersonAuthentication.CookieScheme, PersonAuthentication.SessionOf(person));
        TempData[NoticeKey] = notice;
        return LocalRedirect(url);
    }

    protected override Task<Refusal?> LoadAsync() => Task.FromResult<Refusal?>(null);
}
