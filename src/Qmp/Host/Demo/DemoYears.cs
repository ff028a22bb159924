using Marten;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Qmp.Work.Alerts;
using Qmp.Work.Reports;

namespace Qmp.Host.Demo;

/// <summary>
/// Lives through the simulated years under a held clock, so that histories and past states are as a lab's would be.
/// No message is sent before the service opens, so it calls the handlers itself, as seldom as the story allows.
/// </summary>
internal sealed class DemoYears(IDocumentStore store, LabClock clock, ReportPrinter printer, DateOnly today)
{
    /// <summary>In these last days the handlers run after each result, and before them as each month opens.</summary>
    private const int RecentDays = 12;

    /// <summary>Before these there is no module to keep a history of.</summary>
    private const int MonthsWithModules = 24;

    private const int StepsAtOnce = 4;

    private Task? rehearsal;

    // How far an interrupted load had come. Its steps are sent again and change nothing, but handlers would.
    private DateTimeOffset reached;

    private int MonthsBack => Month.Of(today).MonthsSince(clock.Now.Month());

    public async Task LiveThroughAsync(Action<double> showProgress, CancellationToken stopping)
    {
        var staff = Staff.Of(store, clock, printer);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = StepsAtOnce, CancellationToken = stopping };
        var steps = DemoScript.Steps(today).Where(step => step.Day < today);
        var hours = steps.GroupBy(step => step.Time).OrderBy(hour => hour.Key).ToList();
        var byMonth = hours.ToLookup(hour => hour.Key.Month());
        var done = 0.0;
        reached = await ReachedAsync(stopping);
        try
        {
            // Months with no step are opened too, or the log would have a gap that looks like a leap of the clock.
            for (var month = hours[0].Key.Month(); month <= Month.Of(today); month = month.Plus(1))
            {
                clock.Pretend(new DateTimeOffset(month.FirstDay, TimeOnly.MinValue, TimeSpan.Zero));
                await OpenMonthAsync();
                foreach (var hour in byMonth[month])
                {
                    clock.Pretend(hour.Key);
                    await Parallel.ForEachAsync(hour, parallel, async (step, _) => await step.RunAsync(staff));
                    if (BringsRecentResults(hour.Key))
                    {
                        await RunHandlersAsync();
                    }

                    showProgress(++done / hours.Count);
                }
            }
        }
        finally
        {
            clock.Pretend(null);
        }

        await OpenMonthAsync();
        await (rehearsal ?? Task.CompletedTask);
    }

    private async Task<DateTimeOffset> ReachedAsync(CancellationToken stopping)
    {
        await using var connection = await store.ConnectAsync(stopping);
        return await EventTimes.NewestAsync(connection, stopping);
    }

    private bool BringsRecentResults(DateTimeOffset time) =>
        time.Hour is DemoStep.ReadpointHour or DemoStep.AnalysisHour && time.Day() > today.AddDays(-RecentDays);

    private async Task OpenMonthAsync()
    {
        await Calendar.OpenMonthAsync(new Journal(store, clock, Caller.Service));
        if (MonthsBack > MonthsWithModules)
        {
            return;
        }

        await RunHandlersAsync();
        if (rehearsal is null)
        {
            var period = ReportPeriod.Check(new Checks(), $"{clock.Now.Month().Plus(-6)}", length: null);
            var report = (await printer.ReadAsync(period, new When())).Value;
            rehearsal = Task.Run(() => RehearseAsync(report));
        }
    }

    /// <summary>
    /// A process's first report is mostly compiling, which another core can do before the demo issues one.
    /// </summary>
    private async Task RehearseAsync(Report report)
    {
        await printer.PrintAsync(report, ReportFormat.Xlsx);
        await printer.PrintAsync(report, ReportFormat.Html);
    }

    private async Task RunHandlersAsync()
    {
        if (clock.Now < reached)
        {
            return;
        }

        await using var session = store.QuerySession();
        await PositionWait.WaitAsync(await session.HeadAsync(), () => ExposureProjection.PositionAsync(session));
        var isLived = MonthsBack <= DemoScript.MonthsLived;
        await Task.WhenAll(
            RecomputeModulesHandler.Handle(new(), store, clock),
            isLived ? ReviewAlertsHandler.Handle(new(), store, clock) : Task.CompletedTask
        );
    }
}
