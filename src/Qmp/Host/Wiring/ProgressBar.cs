using Spectre.Console;

namespace Qmp.Host.Wiring;

internal static class ProgressBar
{
    // Just over 1, so that one step's end does not finish the bar and stop its clock.
    private const double Full = 1.0001;

    /// <summary>
    /// Draws on the writer, when that is a terminal.
    /// The work reports its step, and its share done or null for unknown.
    /// </summary>
    public static Task<T> RunAsync<T>(TextWriter writer, string first, Func<Action<string, double?>, Task<T>> work)
    {
        if (!IsTerminal(writer))
        {
            return work((_, _) => { });
        }

        return AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(writer) })
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn())
            .StartAsync(context =>
            {
                var bar = context.AddTask(first, maxValue: Full);
                return work((step, share) => Update(bar, step, share));
            });
    }

    public static bool IsTerminal(TextWriter writer) =>
        (writer == Console.Error && !Console.IsErrorRedirected)
        || (writer == Console.Out && !Console.IsOutputRedirected);

    private static void Update(ProgressTask bar, string step, double? share)
    {
        bar.Description = Markup.Escape(step);
        bar.IsIndeterminate = share is null;
        bar.Value = share ?? 0;
    }
}
