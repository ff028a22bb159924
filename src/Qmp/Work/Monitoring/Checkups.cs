using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;

namespace Qmp.Work.Monitoring;

internal sealed record CheckupResult(string Name, IReadOnlyList<string> Troubles);

/// <summary>Runs every <see cref="ICheckup"/>, and keeps what they last found for the pages.</summary>
internal sealed partial class Checkups(
    IEnumerable<ICheckup> all,
    Readiness readiness,
    LabClock clock,
    ILogger<Checkups> logger
) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(4);

    public IReadOnlyList<CheckupResult> Last { get; private set; } = [];

    public IEnumerable<string> Troubles() => Last.SelectMany(result => result.Troubles);

    public async Task<IReadOnlyList<CheckupResult>> RunAsync(CancellationToken stopping)
    {
        Moments.GoBy(clock);
        var results = await Task.WhenAll(all.Select(checkup => RunAsync(checkup, stopping)));
        Last = results;
        return results;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (readiness.IsOpen)
            {
                await RunAsync(stoppingToken);
            }
        }
    }

    private async Task<CheckupResult> RunAsync(ICheckup checkup, CancellationToken stopping)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        deadline.CancelAfter(TimeLimit);
        try
        {
            return new(checkup.Name, await checkup.TroublesAsync(deadline.Token));
        }
        catch (Exception error) when (error is OperationCanceledException || DatabaseFaults.IsAway(error))
        {
            // Health says by itself that the database is away, which mends nothing that was wrong before.
            return Last.FirstOrDefault(result => result.Name == checkup.Name) ?? new(checkup.Name, []);
        }
        catch (Exception error)
        {
            Failed(error, checkup.Name);
            return new(checkup.Name, [$"The {checkup.Name} check has failed. The service's log has the cause."]);
        }
    }

    [LoggerMessage(LogLevel.Error, "The {Name} check failed")]
    private partial void Failed(Exception error, string name);
}
