using Marten;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Qmp.EventLog;
using Qmp.Http;

namespace Qmp.Hosting;

internal static class Health
{
    public static void AddHealth(this IServiceCollection services) => services.AddSingleton<Readiness>().AddHealthChecks().AddCheck<DatabaseCheck>("database");

    public static void UseOpeningHours(this WebApplication app)
    {
        var readiness = app.Services.GetRequiredService<Readiness>();
        app.Use((context, next) =>
        {
            if (readiness.IsSimulated)
            {
                context.Response.Headers["Qmp-Data"] = "simulated";
            }

            return readiness.IsOpen || context.Request.Path.StartsWithSegments("/health") ? next(context) : Problems.WriteAsync(context, 503, "The service is starting.");
        });
    }

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new() { Predicate = _ => false });
        app.MapHealthChecks("/health/ready");
    }

    private sealed class DatabaseCheck(IDocumentStore store, Readiness readiness) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
        {
            await using var session = store.QuerySession();
            await session.HeadAsync();
            return readiness.IsOpen ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy("The service is starting.");
        }
    }
}
