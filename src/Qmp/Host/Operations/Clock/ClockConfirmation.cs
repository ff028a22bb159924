using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Host.Operations;

/// <summary>An operator's word that the clock is right, from the command line or through the service.</summary>
internal static class ClockConfirmation
{
    /// <summary>The events that are dated later are left for <see cref="Redating"/>.</summary>
    public static async Task<Result<Receipt>> RecordAsync(
        IDocumentStore store,
        DateTimeOffset now,
        Caller caller,
        CancellationToken stopping
    )
    {
        // The service's own time may be standing still at a later record, which is what this overrules.
        var held = new LabClock();
        held.Pretend(now);
        await using var connection = await store.ConnectAsync(stopping);
        await SettledPositions.ForgetAsync(store, connection, upTo: long.MaxValue, now, stopping);
        await EventTimes.BelieveMachineAsync(connection, now, stopping);
        return await Calendar.NoteAsync(new(store, held, caller), new ClockConfirmed());
    }
}
