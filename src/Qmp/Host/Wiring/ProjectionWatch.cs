using JasperFx;
using JasperFx.Events.Daemon;
using Qmp.Foundation.Http;
using IProjectionCoordinator = Marten.Events.Daemon.Coordination.IProjectionCoordinator;

namespace Qmp.Host.Wiring;

/// <summary>
/// Marten starts a paused projection again by stopping it first. If the database is still away for the start, the
/// projection stays stopped, and Marten never tries again. It does start one that it has been made to forget.
/// </summary>
internal sealed partial class ProjectionWatch(
    IProjectionCoordinator coordinator,
    Readiness readiness,
    ILogger<ProjectionWatch> logger
) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        List<ISubscriptionAgent> stoppedBefore = [];
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (!readiness.IsOpen)
            {
                continue;
            }

            // One that is stopped at two looks running is not just in the middle of a restart.
            var daemon = coordinator.DaemonForMainDatabase();
            var stopped = daemon.CurrentAgents().Where(agent => agent.Status == AgentStatus.Stopped).ToList();
            foreach (var agent in stopped.Intersect(stoppedBefore))
            {
                daemon.EjectPausedShard(agent.Name.Identity);
                Stopped(agent.Name.Identity);
            }

            stoppedBefore = stopped;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The projection {Name} had stopped, and is to be started again")]
    private partial void Stopped(string name);
}
