using System.ComponentModel;
using Marten;
using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Reliability;
using Qmp.Technologies;

namespace Qmp.Programme;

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
internal sealed record CoverageCell(Guid TechnologyId, string Technology, string? Fab, Stress Stress, Month Month, CoverageState State, long Units, int PlannedUnits, IReadOnlyList<Guid> Lots);

internal static class Coverage
{
    public sealed record Query(
        [property: Description("Its name or id. All by default.")] string? Technology = null,
        [property: Description("The last month. The current one by default.")] string? Month = null,
        [property: Description("How many months: 6 by default.")] string? Months = null);

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/coverage", async (IQuerySession session, LabClock clock, [AsParameters] Query query, [AsParameters] PageQuery page) =>
            new Answer<Page<CoverageCell>>((await ReadAsync(session, clock.Today, query)).Then(page.Of))).WithSummary("Which samples are done, running, short or missing");

    public static async Task<Result<List<CoverageCell>>> ReadAsync(IQuerySession session, DateOnly today, Query query)
    {
        var checks = new Checks();
        var window = Window.Ending(checks.ParseMonth("month", query.Month) ?? Month.Of(today), (int)(checks.ParseWhole("months", query.Months, 1, 36) ?? 6));
        var chosen = await Technology.All.FindAsync(session, checks, "technology", query.Technology);
        List<CoverageCell> cells = [];
        foreach (var technology in checks.Refusal is not null ? [] : chosen is null ? await session.Query<Technology>().ToListAsync() : [chosen])
        {
            cells.AddRange(await OfAsync(session, technology, window));
        }

        return checks.Then(() => cells.OrderBy(cell => Names.Key(cell.Technology), StringComparer.Ordinal).ToList());
    }

    /// <summary>Each month is held to the plan as it stood when that month closed, or to the first plan for the months before it.</summary>
    public static async Task<List<CoverageCell>> OfAsync(IQuerySession session, Technology technology, Window window, long upTo = long.MaxValue, IReadOnlyList<Lot>? known = null)
    {
        var changes = await session.EventsAsync([TechnologyPlan.StreamOf(technology.Id)], upTo);
        var lots = (known ?? await session.QueryAsync<Lot>("where d.technology_id = ? and d.sort_key >= ? and d.sort_key < ?",
            technology.Id, $"{LotClaim.Number(window.First!.Value)}", $"{LotClaim.Number(window.Last)}99")).Where(lot => lot.Status != LotStatus.Voided).ToList();
        var named = lots.Select(lot => lot.Details.Fab).DistinctBy(fab => Names.Key(fab ?? "")).Order(StringComparer.Ordinal).DefaultIfEmpty().ToList();
        var started = lots.ToLookup(lot => (lot.FabKey ?? "", lot.Details.Stress, Month.Of(lot.Details.Started)));
        return
        [
            .. from month in Enumerable.Range(1 - window.Months!.Value, window.Months.Value).Select(window.Last.Plus)
               let change = changes.LastOrDefault(each => each.Timestamp.Month() <= month) ?? (changes.Count > 0 ? changes[0] : null)
               let plan = (change?.Data as PlanChanged)?.Plan ?? MonitorPlan.Usual
               from fab in plan.Fabs.Count > 0 ? plan.Fabs.Cast<string?>() : named
               from row in plan.Rows
               select Cell(technology, fab, row, month, [.. started[(Names.Key(fab ?? ""), row.Stress, month)]]),
        ];
    }

    private static CoverageCell Cell(Technology technology, string? fab, PlanRow row, Month month, List<Lot> lots)
    {
        bool IsRead(Lot lot) => lot.Readings().Any(reading => reading.At >= row.Readpoints[^1]);
        var (done, units) = (lots.Where(IsRead).Sum(lot => (long)lot.Details.Units), lots.Where(lot => IsRead(lot) || lot.Status == LotStatus.Running).Sum(lot => (long)lot.Details.Units));
        var state = lots.Count == 0 ? CoverageState.Missing : done >= row.Units ? CoverageState.Done : units >= row.Units ? CoverageState.Running : CoverageState.Short;
        return new(technology.Id, technology.Name, fab, row.Stress, month, state, units, row.Units, [.. lots.Select(lot => lot.Id)]);
    }
}
