using System.CommandLine;
using Qmp.Foundation.Display;
using Qmp.Host.Operations;
using Qmp.Host.Wiring;

namespace Qmp.Host.Commands;

internal sealed class RebuildCommand
{
    private readonly Command command;
    private readonly DatabaseOptions records;

    private RebuildCommand()
    {
        command = new("rebuild", "Make every view again from the events. Stop the service first.");
        records = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new RebuildCommand().command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        await using var opened = await records.OpenAsync(parsed, stopping);
        await using var held = await opened.HoldAsync(parsed.InvocationConfiguration.Error, stopping);
        var rebuilt = await ProgressBar.RunAsync(parsed.InvocationConfiguration.Error, "Clearing the views", progress =>
            Rebuild.RunAsync(opened.Store, held, new(), progress, stopping)
        );
        if (rebuilt.Refused(out var done, out var refusal))
        {
            return CommandLine.Refuse(parsed, refusal);
        }

        return CommandLine.Finish(parsed, $"Rebuilt every view from {Show.Count(done.Events, "event")}.");
    }
}
