using Marten;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Work.Alerts;
using Qmp.Work.Reports;

namespace Qmp.Host.Demo;

/// <summary>
/// Marks a database as the demo's. It keeps the day that the simulation runs to, so that an interrupted load can go on.
/// </summary>
internal sealed record DemoMark(string Id, DateOnly Today, bool Loaded);

/// <summary>
/// Lives through the simulated years with the ordinary commands, so that histories and past states are as a lab's would
/// be.
/// </summary>
internal static class DemoLoader
{
    private const string MarkId = "demo";

    /// <summary>
    /// In these last days the handlers run after each result. Before them, once a month is enough, and quicker.
    /// </summary>
    private const int RecentDays = 35;

    /// <summary>Before these there is no module to keep a history of.</summary>
    private const int MonthsHandled = 24;

    private const int StepsAtOnce = 4;

    public static async Task<bool> IsDemoAsync(IDocumentStore store)
    {
        await using var session = store.QuerySession();
        return await session.LoadAsync<DemoMark>(MarkId) is not null;
    }

    public static async Task<Refusal?> LoadAsync(
        IDocumentStore store,
        LabClock clock,
        ReportPrinter printer,
        Action<double> showProgress,
        CancellationToken stopping
    )
    {
        await using var session = store.LightweightSession();
        var mark = await session.LoadAsync<DemoMark>(MarkId, stopping);
        if (mark is { Loaded: true })
        {
            return null;
        }

        if (mark is null && await HasRecordsAsync(session, stopping))
        {
            return Refusal.Conflict(
                "",
                "This database holds real records, and the demo's are never mixed with them. "
                    + "Give --demo a data folder of its own."
            );
        }

        mark ??= new(MarkId, clock.Today, Loaded: false);
        session.Store(mark);
        await session.SaveChangesAsync(stopping);

        await LiveThroughAsync(store, clock, printer, mark.Today, showProgress, stopping);
        session.Store(mark with { Loaded = true });
        await session.SaveChangesAsync(stopping);
        return null;
    }

    private static async Task<bool> HasRecordsAsync(IQuerySession session, CancellationToken stopping) =>
        await session.Query<Technology>().AnyAsync(stopping) || await session.Query<Module>().AnyAsync(stopping);

    private static async Task LiveThroughAsync(
        IDocumentStore store,
        LabClock clock,
        ReportPrinter printer,
        DateOnly today,
        Action<double> showProgress,
        CancellationToken stopping
    )
    {
        var staff = Staff.Of(store, clock, printer);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = StepsAtOnce, CancellationToken = stopping };
        var hours = DemoScript
            .Steps(today)
            .Where(step => step.Day < today)
            .GroupBy(step => step.Time)
            .OrderBy(hour => hour.Key)
            .ToList();
        var done = 0.0;
        try
        {
            foreach (var month in hours.GroupBy(hour => hour.Key.Month()))
            {
                clock.Pretend(new DateTimeOffset(month.Key.FirstDay, TimeOnly.MinValue, TimeSpan.Zero));
                await OpenMonthAsync(store, clock, runsHandlers: month.Key >= Month.Of(today).Plus(-MonthsHandled));
                foreach (var hour in month)
                {
                    clock.Pretend(hour.Key);
                    await Parallel.ForEachAsync(hour, parallel, async (step, _) => await step.RunAsync(staff));
                    if (BringsRecentResults(hour.Key, today))
                    {
                        await RunHandlersAsync(store, clock);
                    }

                    showProgress(++done / hours.Count);
                }
            }
        }
        finally
        {
            clock.Pretend(null);
        }

        await OpenMonthAsync(store, clock, runsHandlers: true);
    }

    private static bool BringsRecentResults(DateTimeOffset time, DateOnly today) =>
        time.Hour is DemoStep.ReadpointHour or DemoStep.AnalysisHour && time.Day() > today.AddDays(-RecentDays);

    private static async Task OpenMonthAsync(IDocumentStore store, LabClock clock, bool runsHandlers)
    {
        await Calendar.OpenMonthAsync(new Journal(store, clock, Caller.Service));
        if (runsHandlers)
        {
            await RunHandlersAsync(store, clock);
        }
    }

    /// <summary>
    /// No message is sent before the service opens, so the handlers are called at the simulated times.
    /// </summary>
    private static async Task RunHandlersAsync(IDocumentStore store, LabClock clock)
    {
        await using var session = store.QuerySession();
        await PositionWait.WaitAsync(await session.HeadAsync(), () => ExposureProjection.PositionAsync(session));
        await Task.WhenAll(
            RecomputeModulesHandler.Handle(new(), store, clock),
            ReviewAlertsHandler.Handle(new(), store, clock)
        );
    }
}
