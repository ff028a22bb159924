using Qmp.Figures.Programme;
using Qmp.Foundation.Display;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Web.Pages.Programme;

/// <summary>One cell of the grid.</summary>
/// <param name="Url">Of its lots, if it has any.</param>
internal sealed record CoverageMark(string Text, string Css = "muted", string? Url = null, string? Detail = null);

/// <summary>The planned samples of one technology from one fab, by stress and month.</summary>
/// <param name="Months">Those of the whole page, so that its tables line up.</param>
internal sealed record CoverageTable(IReadOnlyList<CoverageCell> Cells, IReadOnlyList<Month> Months, Month Present)
{
    public Guid TechnologyId => Cells[0].TechnologyId;

    public string Title => Cells[0].Site();

    public IEnumerable<Stress> Stresses => Cells.Select(cell => cell.Stress).Distinct().Order();

    /// <summary>Leaves out the fabs that owed nothing.</summary>
    public static List<CoverageTable> Of(IReadOnlyList<CoverageCell> cells, Month present)
    {
        var months = cells.Select(cell => cell.Month).Distinct().Order().ToList();
        var sites = cells.GroupBy(cell => (cell.TechnologyId, cell.Fab)).Where(site => site.Any(cell => cell.Owed));
        return [.. sites.Select(site => new CoverageTable([.. site], months, present))];
    }

    public string Tally()
    {
        var owed = Cells.Where(cell => cell.Owed && cell.Month <= Present).ToList();
        return $"{owed.Count(cell => !cell.IsGap())} of {Show.Count(owed.Count, "sample")} covered";
    }

    public IEnumerable<CoverageMark> Row(Stress stress)
    {
        var planned = Cells.Where(cell => cell.Stress == stress).ToList();
        return Months.Select(month => MarkOf(planned.Find(cell => cell.Month == month)));
    }

    private CoverageMark MarkOf(CoverageCell? cell) =>
        cell switch
        {
            { State: CoverageState.Done or CoverageState.Running } => new($"{cell.State}", Url: cell.LotsUrl()),
            null or { Owed: false } => new(Show.None, Detail: "Not planned"),
            { State: CoverageState.Short } => new("Short", "signal warn", cell.LotsUrl(), cell.WhyShort()),
            _ when cell.Month < Present => new("Missing", "signal bad"),
            _ => new("To start", Css: ""),
        };
}
