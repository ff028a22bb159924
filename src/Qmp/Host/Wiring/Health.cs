using Npgsql;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Web.Pages;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Wiring;

internal static class Health
{
    private const string Healthy = "healthy";
    private const string Degraded = "degraded";
    private const string Unhealthy = "unhealthy";
    private const string Starting = "The service is starting.";
    private const string RetryAfterSeconds = "2";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(5);

    public static void AddHealth(this IServiceCollection services, ServiceSettings settings) =>
        services
            .AddSingleton<Readiness>()
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<Watch>(provider, settings.StaleAfter))
            .AddHostedService(provider => provider.GetRequiredService<Watch>())
            .AddSingleton<Checkups>()
            .AddHostedService(provider => provider.GetRequiredService<Checkups>());

    /// <summary>Turns requests away until the service is open, and marks every answer of a demo.</summary>
    public static void UseReadinessGate(this WebApplication app)
    {
        var readiness = app.Services.GetRequiredService<Readiness>();
        app.Use((context, next) => AdmitAsync(context, next, readiness));
    }

    public static void MapHealth(this WebApplication app)
    {
        app.MapMethods("/health/live", ["GET", "HEAD"], Live).ExcludeFromDescription();
        app.MapMethods("/health/ready", ["GET", "HEAD"], ReadyAsync).ExcludeFromDescription();
    }

    private static Task AdmitAsync(HttpContext context, RequestDelegate next, Readiness readiness)
    {
        if (readiness.IsSimulated)
        {
            context.Response.Headers["Qmp-Data"] = "simulated";
        }

        var path = context.Request.Path;
        if (readiness.IsOpen || path.StartsWithSegments("/health") || path.StartsWithSegments("/assets"))
        {
            return next(context);
        }

        // A browser that has come early then opens the page by itself. After a form, that would lose what was typed.
        if (HttpMethods.IsGet(context.Request.Method))
        {
            context.Response.Headers["Refresh"] = RetryAfterSeconds;
        }

        var progress = readiness.DemoLoaded is { } share ? $" The demo is {100 * share:0} % loaded." : "";
        return context.RefuseAsync(RefusalKind.Unavailable, Starting + progress);
    }

    private static IResult Live(HttpResponse response) => Answer(response, new(Healthy, []));

    private static async Task<IResult> ReadyAsync(
        HttpResponse response,
        Readiness readiness,
        Watch watch,
        Checkups checkups
    )
    {
        var report = readiness.IsOpen ? await ReportAsync(watch, checkups) : new(Unhealthy, [Starting]);
        return Answer(response, report);
    }

    private static IResult Answer(HttpResponse response, Report report)
    {
        response.Headers.CacheControl = "no-store";
        if (report.Status == Unhealthy)
        {
            response.Headers.RetryAfter = RetryAfterSeconds;
            return Results.Json(report, statusCode: StatusCodes.Status503ServiceUnavailable);
        }

        return Results.Json(report, statusCode: StatusCodes.Status200OK);
    }

    private static async Task<Report> ReportAsync(Watch watch, Checkups checkups)
    {
        using var deadline = new CancellationTokenSource(TimeLimit);
        var checking = checkups.RunAsync(deadline.Token);
        var figures = await OfFiguresAsync(watch, deadline.Token);
        List<string> found = [.. (await checking).SelectMany(result => result.Troubles)];
        var status = figures.Status == Healthy && found.Count > 0 ? Degraded : figures.Status;
        return new(status, [.. figures.Troubles, .. found]);
    }

    private static async Task<Report> OfFiguresAsync(Watch watch, CancellationToken deadline)
    {
        try
        {
            var now = await watch.LookAsync(deadline);
            List<string> troubles = [.. now.Troubles()];
            if (now is { Projection.IsStale: true, IsBusy: false })
            {
                return new(Unhealthy, troubles);
            }

            return new(troubles.Count > 0 ? Degraded : Healthy, troubles);
        }
        catch (Exception error) when (error is OperationCanceledException or NpgsqlException)
        {
            return new(Unhealthy, ["The database cannot be reached."]);
        }
    }

    private sealed record Report(string Status, IReadOnlyList<string> Troubles);
}
