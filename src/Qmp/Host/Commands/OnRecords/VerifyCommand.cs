using System.CommandLine;
using Qmp.Foundation.Display;
using Qmp.Host.Operations;
using Qmp.Host.Wiring;

namespace Qmp.Host.Commands;

internal sealed class VerifyCommand
{
    private const int DifferencesListed = 200;

    private readonly Command command;
    private readonly DatabaseOptions records;

    private VerifyCommand()
    {
        command = new(
            "verify",
            "Recompute every view and figure from the events, and list what differs. The service may be running."
        );
        records = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new VerifyCommand().command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        await using var opened = await records.OpenAsync(parsed, stopping);
        await using var scratch = opened.StoreIn(Verify.ScratchSchema);
        var found = await ProgressBar.RunAsync(parsed.InvocationConfiguration.Error, "Replaying the events", progress =>
            Verify.RunAsync(opened.Store, scratch, progress, stopping)
        );
        CommandLine.Finish(parsed, Summary(found));
        return found.Differences.Count == 0 ? 0 : CommandLine.Failed;
    }

    private static string Summary(Verification found)
    {
        var differences = found.Differences.Count;
        List<string> lines = [.. found.Differences.Take(DifferencesListed)];
        if (differences > DifferencesListed)
        {
            lines.Add($"… and {differences - DifferencesListed:N0} more.");
        }

        lines.Add($"Events: {found.Events:N0}. Technologies: {found.Technologies}. Modules: {found.Modules}.");
        if (found.Projected < found.Head)
        {
            lines.Add(
                $"The figures were checked at position {found.Projected}, which is as far as they have come. "
                    + $"The log ends at {found.Head}."
            );
        }

        var verdict =
            differences == 0
                ? "No differences."
                : $"{Show.Count(differences, "difference")}. qmp rebuild makes the views again from the events.";
        return string.Join('\n', lines.Append(verdict));
    }
}
