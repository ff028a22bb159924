using Npgsql;
using Qmp.Http;

namespace Qmp.Hosting;

/// <summary>Answers a request that threw. The cause goes to the log, never to the caller.</summary>
internal static partial class Faults
{
    public static void UseFaultAnswers(this WebApplication app) => app.Use(async (context, next) =>
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var away = IsDatabaseAway(error);
            Failed(app.Logger, away ? null : error, context.Request.Method, (context.GetEndpoint() as RouteEndpoint)?.RoutePattern.RawText, error.GetBaseException().Message);
            await (away
                ? Problems.WriteAsync(context, 503, "The database cannot be reached. Send the request again shortly: a repeat records nothing twice.")
                : Problems.WriteAsync(context, 500, "The service failed. Its log has the cause."));
        }
    });

    private static bool IsDatabaseAway(Exception? error) =>
        error is not null && (error is NpgsqlException { IsTransient: true } or PostgresException { SqlState: PostgresErrorCodes.AdminShutdown or PostgresErrorCodes.CrashShutdown }
            || IsDatabaseAway(error.InnerException));

    [LoggerMessage(LogLevel.Error, "{Method} {Route} failed: {Cause}")]
    private static partial void Failed(ILogger logger, Exception? error, string method, string? route, string cause);
}
