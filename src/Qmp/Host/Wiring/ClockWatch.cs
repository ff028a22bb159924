using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Host.Operations;
using Qmp.Work.Monitoring;

namespace Qmp.Host.Wiring;

/// <summary>Has the <see cref="ClockKeeper"/> look each second.</summary>
internal sealed partial class ClockWatch(
    ClockKeeper keeper,
    LabClock clock,
    Readiness readiness,
    ILogger<ClockWatch> logger
) : BackgroundService
{
    public static void AddTo(IServiceCollection services, ServiceSettings settings) =>
        services
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<ClockKeeper>(provider, settings.MayHavePeers))
            .AddSingleton<ICheckup>(provider => provider.GetRequiredService<ClockKeeper>())
            .AddSingleton<IClockKeeper>(provider => provider.GetRequiredService<ClockKeeper>())
            .AddHostedService<ClockWatch>();

    /// <summary>Has each request show its days and times in the lab's zone.</summary>
    public static void UseIn(WebApplication app, LabClock clock) =>
        app.Use(
            async (context, next) =>
            {
                Moments.GoBy(clock);
                await next(context);
            }
        );

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (readiness.IsOpen && !clock.IsPretended)
            {
                await LookAsync(stoppingToken);
            }
        }
    }

    private async Task LookAsync(CancellationToken stopping)
    {
        try
        {
            await keeper.LookAsync(stopping);
        }
        catch (Exception error) when (error is not OperationCanceledException || !stopping.IsCancellationRequested)
        {
            // Health says by itself that the database is away.
            if (!DatabaseFaults.IsAway(error))
            {
                Failed(error);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "The clock could not be held against the log")]
    private partial void Failed(Exception error);
}
