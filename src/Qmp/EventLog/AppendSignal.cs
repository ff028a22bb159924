using System.Threading.Channels;
using JasperFx.Events.Daemon.HighWater;
using Marten;

namespace Qmp.EventLog;

/// <summary>Wakes the projections as soon as this node has written. Other nodes' writes are found by polling.</summary>
internal sealed class AppendSignal : IDaemonWakeup
{
    // Under load, a short pause makes one batch of many writes.
    private static readonly TimeSpan Gather = TimeSpan.FromMilliseconds(20);

    private readonly Channel<bool> raised = Channel.CreateBounded<bool>(1);

    public static AppendSignal Of(IDocumentStore store) => (AppendSignal)((StoreOptions)store.Options).Projections.Wakeup!;

    public void Raise() => raised.Writer.TryWrite(true);

    public async Task WaitAsync(TimeSpan timeout, CancellationToken token)
    {
        await Task.Delay(Gather, token);
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(token);
        patience.CancelAfter(timeout);
        await ((Task)raised.Reader.ReadAsync(patience.Token).AsTask()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    public void Dispose() => raised.Writer.TryComplete();
}
