using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Host.Database;
using Qmp.Host.Demo;
using Qmp.Work.Reports;

namespace Qmp.Host.Wiring;

/// <summary>Loads the demo, and shows how far it has come: on a terminal, in a log, and to an early visitor.</summary>
internal sealed class DemoStart(WebApplication app, TextWriter output)
{
    private const string Title = "Simulating three years of a monitor programme";
    private const int LinesInLog = 4;

    private readonly Readiness readiness = app.Services.GetRequiredService<Readiness>();
    private int linesWritten = -1;

    public async Task RunAsync(CancellationToken stopping)
    {
        var store = app.Services.GetRequiredService<IDocumentStore>();
        var clock = app.Services.GetRequiredService<LabClock>();
        var printer = app.Services.GetRequiredService<ReportPrinter>();
        var refusal = await ProgressBar.RunAsync(output, Title, bar =>
            DemoLoader.LoadAsync(store, clock, printer, share => Show(share, bar), stopping)
        );
        if (refusal is not null)
        {
            await app.StopAsync(CancellationToken.None);
            throw new SetupException(refusal.ToString());
        }
    }

    private void Show(double share, Action<string, double?> bar)
    {
        readiness.DemoLoaded = share;
        bar(Title, share);

        var lines = (int)(share * LinesInLog);
        if (lines > linesWritten && !ProgressBar.IsTerminal(output))
        {
            linesWritten = lines;
            output.WriteLine($"{Title}: {100 * lines / LinesInLog} %");
        }
    }
}
