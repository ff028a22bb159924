namespace Qmp.Web.Pages.Forms;

/// <summary>
/// The service's half of <c>entries.js</c>, which keeps each entry in the browser from the moment that it is sent. Only
/// a cookie that names the entry lets it go, so whatever else befalls the request, the entry is still there.
/// </summary>
internal static class KeptEntries
{
    private const string Cookie = "qmp-answered";

    private static readonly object ShownAgain = new();

    /// <summary>The posted form is on the page again, with what was typed.</summary>
    public static void NoteShownAgain(HttpContext context) => context.Items[ShownAgain] = true;

    public static bool IsShownAgain(HttpContext context) => context.Items.ContainsKey(ShownAgain);

    /// <summary>Call it once the request has passed the sign-in and the antiforgery check.</summary>
    public static void ReleaseWhenAnswered(HttpContext context)
    {
        var request = context.Request;
        if (!request.HasFormContentType || !Guid.TryParse(request.Form[PostForm.AttemptField], out var attempt))
        {
            return;
        }

        context.Response.OnStarting(() =>
        {
            if (context.Response.StatusCode < StatusCodes.Status400BadRequest || IsShownAgain(context))
            {
                CookieOptions options = new() { Secure = request.IsHttps, SameSite = SameSiteMode.Lax };
                context.Response.Cookies.Append(Cookie, $"{attempt}", options);
            }

            return Task.CompletedTask;
        });
    }

    /// <summary>
    /// What makes a posted form one write. The antiforgery token and the ticks that confirm are left out, since an
    /// entry that is sent again after a new sign-in has others.
    /// </summary>
    public static string ContentOf(IFormCollection form)
    {
        var fields = form.Where(field => !IsIncidental(field.Key)).Select(field => $"{field.Key}={field.Value}");
        var files = form.Files.Select(file => $"{file.Name}={file.FileName} {file.Length}");
        return string.Join('\n', fields.Concat(files));
    }

    private static bool IsIncidental(string field) =>
        field is "__RequestVerificationToken" or Confirmation.Field or PostForm.OverruleField;
}
