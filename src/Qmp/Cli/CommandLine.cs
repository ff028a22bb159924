using System.CommandLine;
using Qmp.Hosting;

namespace Qmp.Cli;

internal static class CommandLine
{
    public const int Failed = 1;
    public const int BadInput = 2;

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        var root = new Command("qmp", "A qualification monitor for semiconductor reliability labs.")
        {
            ServeCommand.Create(),
            FitCommand.Create(),
            CodegenCommand.Create(),
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };

        // A file's name may begin with @, which would otherwise mean a file of arguments.
        var parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            await error.WriteLineAsync(string.Join('\n', parsed.Errors.Select(each => $"qmp: {each.Message}").Append("Try qmp --help.")));
            return BadInput;
        }

        try
        {
            return await parsed.InvokeAsync(new() { Output = output, Error = error, EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromMinutes(1) });
        }
        catch (OperationCanceledException)
        {
            return Failed;
        }
        catch (Exception fault)
        {
            await error.WriteLineAsync($"qmp: {(fault is SetupException ? fault.Message : fault)}");
            return Failed;
        }
    }
}
