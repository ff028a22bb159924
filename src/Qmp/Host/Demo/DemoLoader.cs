using Marten;
using Qmp.Figures.Modules;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;
using Qmp.Work.Reports;

namespace Qmp.Host.Demo;

/// <summary>
/// Marks a database as the demo's. It keeps the day that the simulation runs to, so that an interrupted load can go on.
/// </summary>
internal sealed record DemoMark(string Id, DateOnly Today, bool Loaded);

/// <summary>Loads the demo once, and only into a database of its own.</summary>
internal static class DemoLoader
{
    private const string MarkId = "demo";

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

        await new DemoYears(store, clock, printer, mark.Today).LiveThroughAsync(showProgress, stopping);
        session.Store(mark with { Loaded = true });
        await session.SaveChangesAsync(stopping);
        return null;
    }

    private static async Task<bool> HasRecordsAsync(IQuerySession session, CancellationToken stopping) =>
        await session.Query<Technology>().AnyAsync(stopping) || await session.Query<Module>().AnyAsync(stopping);
}
