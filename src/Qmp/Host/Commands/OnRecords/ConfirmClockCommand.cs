using System.CommandLine;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Host.Operations;

namespace Qmp.Host.Commands;

internal sealed class ConfirmClockCommand
{
    private readonly Command command;
    private readonly DatabaseOptions records;

    private ConfirmClockCommand()
    {
        command = new(
            "confirm-clock",
            "Say that this machine's clock is right, and correct any record dated later. The service may be running."
        );
        records = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new ConfirmClockCommand().command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        await using var opened = await records.OpenAsync(parsed, stopping);
        var clock = new LabClock();
        await using var connection = await opened.Store.ConnectAsync(stopping);
        await StorageFormat.RecordAsync(connection, stopping);
        var caller = Caller.Service with { Name = "qmp confirm-clock" };
        await ClockConfirmation.RecordAsync(opened.Store, clock.Now, caller, stopping);
        var corrected = await Redating.RunAsync(opened.Store, clock, stopping);

        var outcome = corrected is null ? "" : $" Corrected the time of {Show.Count(corrected.Events, "event")}.";
        return CommandLine.Finish(parsed, $"Recorded that it is {Show.Time(clock.Now, clock.Zones)}.{outcome}");
    }
}
