using System.CommandLine;
using Qmp.Foundation.Display;
using Qmp.Host.Operations;
using Qmp.Host.Wiring;

namespace Qmp.Host.Commands;

internal sealed class RestoreCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A file that qmp backup made." };
    private readonly Command command;
    private readonly DatabaseOptions records;

    private RestoreCommand()
    {
        command = new("restore", "Load a backup into a new data folder or an empty database.") { file };
        records = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new RestoreCommand().command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        if (BackupFile.Open(parsed.GetRequiredValue(file)).Refused(out var checkedFile, out var unreadable))
        {
            return CommandLine.Refuse(parsed, unreadable);
        }

        using var backup = checkedFile;
        await using var opened = await records.OpenAsync(parsed, stopping, mayBeNew: true);
        await using var held = await opened.HoldAsync(parsed.InvocationConfiguration.Error, stopping);
        var restored = await ProgressBar.RunAsync(parsed.InvocationConfiguration.Error, "Loading", progress =>
            Restore.RunAsync(opened.Store, held, backup, progress, stopping)
        );
        if (restored.Refused(out var manifest, out var refusal))
        {
            return CommandLine.Refuse(parsed, refusal);
        }

        var done = $"Restored the records of {Show.Time(manifest.TakenAt)}, up to position {manifest.Position}.";
        return CommandLine.Finish(parsed, done);
    }
}
