using Marten;
using Marten.Services;
using Qmp.EventLog;
using Qmp.Rates;
using Wolverine;

namespace Qmp.Hosting;

/// <summary>
/// Sends the messages that set the handlers to work: after each batch of the projection, and each minute, because windows
/// move with the calendar. Followers keep their own marks, so a message lost to a crash is made good by the next.
/// </summary>
internal sealed partial class Announcer(IServiceScopeFactory scopes, IHostApplicationLifetime lifetime, ILogger<Announcer> logger) : BackgroundService, IChangeListener
{
    public Task BeforeCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token) => Task.CompletedTask;

    public Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token) => PublishAsync(new FiguresMoved());

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var startedOrStopped = CancellationTokenSource.CreateLinkedTokenSource(lifetime.ApplicationStarted, stoppingToken);
        await Task.Delay(Timeout.Infinite, startedOrStopped.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(1));
        await PublishAsync(new FiguresMoved());
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await PublishAsync(new TimePassed());
            await PublishAsync(new FiguresMoved());
        }
    }

    private async Task PublishAsync(object message)
    {
        if (!lifetime.ApplicationStarted.IsCancellationRequested || lifetime.ApplicationStopping.IsCancellationRequested)
        {
            return;
        }

        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<IMessageBus>().PublishAsync(message);
        }
        catch (Exception error)
        {
            Missed(message.GetType().Name, error.GetBaseException().Message);
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Message} could not be sent, and is due again within a minute: {Cause}")]
    private partial void Missed(string message, string cause);
}
