using System.CommandLine;
using Qmp.Host.Operations;
using Qmp.Host.Wiring;

namespace Qmp.Host.Commands;

internal sealed class BackupCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "The file to make." };
    private readonly Command command;
    private readonly DatabaseOptions records;

    private BackupCommand()
    {
        command = new("backup", "Copy all records to a file. The service may be running.") { file };
        records = new(command);
        command.SetAction(RunAsync);
    }

    public static Command Create() => new BackupCommand().command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var path = parsed.GetRequiredValue(file);
        await using var opened = await records.OpenAsync(parsed, stopping);
        var taken = await ProgressBar.RunAsync(parsed.InvocationConfiguration.Error, "Copying", progress =>
            Backup.TakeAsync(opened.Store, path, progress, stopping)
        );
        if (taken.Refused(out var manifest, out var refusal))
        {
            return CommandLine.Refuse(parsed, refusal);
        }

        var done = $"Backed up to position {manifest.Position} in {path}. Keep it as you would a password.";
        return CommandLine.Finish(parsed, done);
    }
}
