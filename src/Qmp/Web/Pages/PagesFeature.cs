using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Records.Attachments;
using Qmp.Web.Pages.Attachments;

namespace Qmp.Web.Pages;

internal static class PagesFeature
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    public static void AddPages(this IServiceCollection services)
    {
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));
        services.AddAntiforgery(options => SetUp(options.Cookie, "qmp-antiforgery"));
        services.Configure<CookieTempDataProviderOptions>(options => SetUp(options.Cookie, "qmp-notice"));
        services.AddRazorPages(options =>
        {
            options.RootDirectory = "/Web/Pages";
            options.Conventions.AddPageRoute("/Modules/Editor", "/modules/new");
            options.Conventions.ConfigureFilter(new ExpiredFormFilter());
            options.Conventions.ConfigureFilter(new PastTime());
        });
    }

    public static void UsePageHeaders(this WebApplication app) => app.Use(AddHeaders);

    public static void Protect(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers["Referrer-Policy"] = "same-origin";
        headers.CacheControl = "no-cache, no-store";
        headers.Pragma = "no-cache";
    }

    public static void MapPages(this WebApplication app)
    {
        var signedIn = Rights.Policy(Role.Viewer, Rights.PersonScheme);
        Asset.Map(app);
        app.MapRazorPages().RequireAuthorization(signedIn);
        app.MapGet(AttachmentFile.Route, AttachmentDownload.GetAsync)
            .RequireAuthorization(signedIn)
            .ExcludeFromDescription();
        app.MapGet("/", GoToFirstPage).RequireAuthorization(signedIn).ExcludeFromDescription();
    }

    private static void SetUp(CookieBuilder cookie, string name)
    {
        cookie.Name = name;
        cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
    }

    private static Task AddHeaders(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.XContentTypeOptions = "nosniff";
        if (context.GetEndpoint()?.Metadata.GetMetadata<PageActionDescriptor>() is not null)
        {
            Protect(headers);
        }

        return next(context);
    }

    private static IResult GoToFirstPage(HttpContext context) =>
        Results.Redirect(context.User.AsCaller().Role == Role.Technician ? "/bench" : "/overview");
}
