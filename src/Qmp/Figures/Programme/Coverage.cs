using System.ComponentModel;
using JasperFx.Events;
using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Figures.Programme;

internal enum CoverageState
{
    Missing,

    /// <summary>Too few units, or lots that ended before the plan's last readpoint.</summary>
    Short,
    Running,
    Done,
}

/// <summary>What one fab did for one stress in one month.</summary>
/// <param name="Fab">Null when the technology's lots name none.</param>
/// <param name="Units">Those that have been read to the end, or still can be.</param>
/// <param name="StoppedUnits">Those whose lots ended without the plan's last readpoint.</param>
internal sealed record CoverageCell(
    Guid TechnologyId,
    string Technology,
    string? Fab,
    Stress Stress,
    Month Month,
    CoverageState State,
    long Units,
    int PlannedUnits,
    IReadOnlyList<Guid> Lots,
    long StartedUnits,
    long StoppedUnits,
    double LastReadpoint
)
{
    /// <summary>Whether a plan had been saved by that month. If not, the cell is only a comparison.</summary>
    public bool Owed { get; init; }

    public bool IsGap() => State is CoverageState.Missing or CoverageState.Short;
}

internal static class Coverage
{
    private const int UsualMonths = 6;
    private const int MostMonths = 36;

    // A technology's lots, between two sort keys.
    private const string WithinSql =
        "where d.technology_id = ? and d.sort_key >= ? and d.sort_key < ? and d.status_name <> 'voided'";

    public sealed record Query(
        [property: Description("Its name or id. All by default.")] string? Technology = null,
        [property: Description("The last month. The current one by default.")] string? Month = null,
        [property: Description("How many months: 6 by default.")] string? Months = null
    );

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/coverage", GetAsync).WithSummary("Which samples are done, running, short or missing");

    /// <param name="isPast">
    /// Whether the lots must be folded up to the snapshot's position. Present ones are read as they stand.
    /// </param>
    public static async Task<Result<List<CoverageCell>>> ReadAsync(Snapshot snapshot, Query query, bool isPast = false)
    {
        var checks = new Checks();
        var last = checks.ParseMonth("month", query.Month) ?? snapshot.At.Month;
        var months = (int)(checks.ParseWhole("months", query.Months, 1, MostMonths) ?? UsualMonths);
        var window = Window.Ending(last, months);
        var chosen = await Technology.All.FindAsync(snapshot.Session, checks, "technology", query.Technology);
        var technologies = isPast
            ? await snapshot.AllAsync<Technology>()
            : await snapshot.Session.Query<Technology>().ToListAsync();
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var wanted = technologies.Where(each => chosen is null || each.Id == chosen.Id);
        List<CoverageCell> cells = [];
        foreach (var technology in wanted.OrderBy(each => Names.Key(each.Name), StringComparer.Ordinal))
        {
            var own = isPast
                ? await PastAsync(snapshot, technology, window)
                : await OfAsync(snapshot.Session, technology, window);
            cells.AddRange(own);
        }

        return cells;
    }

    public static async Task<List<CoverageCell>> OfAsync(IQuerySession session, Technology technology, Window window)
    {
        var planChanges = await session.EventsAsync([TechnologyPlan.StreamOf(technology.Id)]);
        return await OfAsync(session, technology, window, planChanges);
    }

    /// <summary>One month's cells of the technologies that have a plan. The others cost no query.</summary>
    public static async Task<List<CoverageCell>> OwedAsync(IQuerySession session, Month month)
    {
        var technologies = await session.Query<Technology>().ToListAsync();
        var byPlan = technologies.ToDictionary(technology => TechnologyPlan.StreamOf(technology.Id));
        var planChanges = await session.EventsAsync([.. byPlan.Keys]);

        List<CoverageCell> cells = [];
        foreach (var plan in planChanges.GroupBy(change => change.StreamId))
        {
            cells.AddRange(await OfAsync(session, byPlan[plan.Key], Window.Ending(month, 1), [.. plan]));
        }

        return cells.FindAll(cell => cell.Owed);
    }

    public static async Task<List<CoverageCell>> PastAsync(Snapshot snapshot, Technology technology, Window window)
    {
        var planStream = TechnologyPlan.StreamOf(technology.Id);
        var planChanges = await snapshot.Session.EventsAsync([planStream], snapshot.Position);
        var started = await snapshot.LotsAsync(technology.Id, OwingFabs.Memory(window));
        var lots = started.FindAll(lot => lot.Status != LotStatus.Voided);
        var owing = new OwingFabs(lots.Select(lot => (Month.Of(lot.Details.Started), lot.Details.Fab)));
        return Cells(technology, window, planChanges, lots, owing);
    }

    private static Task<Answer<Page<CoverageCell>>> GetAsync(
        Snapshots snapshots,
        [AsParameters] Query query,
        [AsParameters] When when,
        [AsParameters] PageQuery page
    )
    {
        return snapshots.ReadAsync(when, [], PageAsync).Answer();

        async Task<Result<Page<CoverageCell>>> PageAsync(Snapshot snapshot)
        {
            var all = await ReadAsync(snapshot, query, isPast: !string.IsNullOrWhiteSpace(when.AsOf));
            return all.Then(page.Of).Map(cells => cells with { Position = snapshot.Position });
        }
    }

    private static async Task<List<CoverageCell>> OfAsync(
        IQuerySession session,
        Technology technology,
        Window window,
        IReadOnlyList<IEvent> planChanges
    )
    {
        var plansNameFabs = MonthsOf(window).All(month => PlanOf(month, planChanges).Fabs.Count > 0);
        var owing = plansNameFabs ? new([]) : await OwingFabsAsync(session, technology, window);
        var lots = await session.QueryAsync<Lot>(WithinSql, WithinParameters(technology, window));
        return Cells(technology, window, planChanges, lots, owing);
    }

    private static IEnumerable<Month> MonthsOf(Window window) =>
        Enumerable.Range(0, window.Months!.Value).Select(window.First!.Value.Plus);

    private static async Task<OwingFabs> OwingFabsAsync(IQuerySession session, Technology technology, Window window)
    {
        // Each row is a day, with the fab's name straight after it.
        var sql = $"""
            select distinct (d.data->'details'->>'started') || coalesce(d.data->'details'->>'fab', '')
            from {session.TableOf<Lot>()} d {WithinSql}
            """;
        var rows = await session.QueryAsync<string>(sql, WithinParameters(technology, OwingFabs.Memory(window)));
        var dayLength = "yyyy-MM-dd".Length;
        return new(rows.Select(row => (Month.Of(DateOnly.Parse(row[..dayLength])), (string?)row[dayLength..])));
    }

    // A lot's sort key begins with the digits of its day, and no day is the 99th.
    private static object[] WithinParameters(Technology technology, Window window) =>
        [technology.Id, $"{LotClaim.Number(window.First!.Value)}", $"{LotClaim.Number(window.Last)}99"];

    private static List<CoverageCell> Cells(
        Technology technology,
        Window window,
        IReadOnlyList<IEvent> planChanges,
        IEnumerable<Lot> lots,
        OwingFabs owing
    )
    {
        var started = lots.ToLookup(lot => (lot.Details.Stress, Month.Of(lot.Details.Started)));
        Month? firstPlanned = planChanges is [var first, ..] ? Stamp.Of(first).Month() : null;
        var cells =
            from month in MonthsOf(window)
            let plan = PlanOf(month, planChanges)
            let fabs = owing.In(month, plan)
            from fab in fabs
            from row in plan.Rows
            let sample = started[(row.Stress, month)].Where(lot => CountsFor(lot, fab, isOnlyFab: fabs.Count == 1))
            select Cell(technology, fab, row, month, [.. sample]) with
            {
                Owed = month >= firstPlanned,
            };
        return [.. cells];
    }

    /// <summary>The plan as it stood when the month closed, or the first plan for the months before it.</summary>
    private static MonitorPlan PlanOf(Month month, IReadOnlyList<IEvent> planChanges)
    {
        if (planChanges.Count == 0)
        {
            return MonitorPlan.Usual;
        }

        var change = planChanges.LastOrDefault(each => Stamp.Of(each).Month() <= month) ?? planChanges[0];
        return (change.Data as PlanChanged)?.Plan ?? MonitorPlan.Usual;
    }

    private static bool CountsFor(Lot lot, string? fab, bool isOnlyFab) =>
        lot.FabKey is null ? isOnlyFab : lot.FabKey == Names.Key(fab ?? "");

    private static CoverageCell Cell(Technology technology, string? fab, PlanRow row, Month month, List<Lot> lots)
    {
        var unitsRead = lots.Where(lot => IsReadToEnd(lot, row)).Sum(lot => UsefulUnits(lot, row));
        var counting = lots.ToLookup(lot => IsReadToEnd(lot, row) || lot.Status == LotStatus.Running);
        var units = counting[true].Sum(lot => UsefulUnits(lot, row));
        var state = lots.Count == 0 ? CoverageState.Missing : StateOf(row, unitsRead, units);
        return new(
            technology.Id,
            technology.Name,
            fab,
            row.Stress,
            month,
            state,
            units,
            row.Units,
            Lots: lots.ConvertAll(lot => lot.Id),
            StartedUnits: lots.Sum(lot => (long)lot.Details.Units),
            StoppedUnits: counting[false].Sum(lot => (long)lot.Details.Units),
            LastReadpoint: row.Readpoints[^1]
        );
    }

    private static CoverageState StateOf(PlanRow row, long unitsRead, long unitsReadOrRunning)
    {
        if (unitsRead >= row.Units)
        {
            return CoverageState.Done;
        }

        return unitsReadOrRunning >= row.Units ? CoverageState.Running : CoverageState.Short;
    }

    private static bool IsReadToEnd(Lot lot, PlanRow row) =>
        lot.Readings().Any(reading => reading.At >= row.Readpoints[^1]);

    /// <summary>
    /// A unit that fails under stress has given its result. One that was taken out, or rejected before stress, has not.
    /// </summary>
    private static long UsefulUnits(Lot lot, PlanRow row)
    {
        var lost = lot.Readings()
            .Where(reading => reading.At < row.Readpoints[^1])
            .Sum(reading => reading.Removed + (reading.At == 0 ? reading.Failures.Count : 0));
        return lot.Details.Units - lost;
    }
}
