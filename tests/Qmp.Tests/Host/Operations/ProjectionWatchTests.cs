using Marten.Events.Daemon.Coordination;
using Microsoft.Extensions.DependencyInjection;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Operations;

public sealed class ProjectionWatchTests
{
    [Fact]
    public async Task A_projection_that_a_failed_restart_has_left_stopped_runs_again()
    {
        await using var lab = await BoardLab.StartAsync();
        var daemon = lab.Service.App.Services.GetRequiredService<IProjectionCoordinator>().DaemonForMainDatabase();
        await Assert.Single(daemon.CurrentAgents()).HardStopAsync();

        await lab.Api.ReadpointAsync(await lab.LotAsync(), 1000);

        await lab.ExpectAsync(ByHand.Fit(240_000));
        Assert.Contains("had stopped, and is to be started again", lab.Service.Log);
    }
}
