using Qmp.Figures.Programme;
using Qmp.Reliability;

namespace Qmp.Web.Pages.Programme;

/// <summary>The coverage page's cells, sorted into what to start, what fell short, and the rest.</summary>
/// <param name="mayStart">Whether the reader may start a lot.</param>
internal sealed class CoverageBoard(IReadOnlyList<CoverageCell> cells, Month present, bool mayStart)
{
    public Month Present => present;

    public bool MayStart => mayStart;

    public bool IsOfOneTechnology => cells.DistinctBy(cell => cell.TechnologyId).Count() == 1;

    /// <summary>One for each fab of a technology that has a plan.</summary>
    public IReadOnlyList<CoverageTable> Tables { get; } = CoverageTable.Of(cells, present);

    /// <summary>One cell of each technology that owed nothing in any of the months.</summary>
    public IReadOnlyList<CoverageCell> WithoutPlan { get; } =
    [.. cells.GroupBy(cell => cell.TechnologyId).Where(own => !own.Any(cell => cell.Owed)).Select(own => own.First())];

    /// <summary>This month's samples that have no lot yet, by technology and fab.</summary>
    public ILookup<string, CoverageCell> ToStart => Gaps.Where(IsStillToStart).ToLookup(CoverageWords.Site);

    /// <summary>The newest month first.</summary>
    public List<Shortfall> Shortfalls =>
        Shortfall.Of(Gaps.Where(cell => !IsStillToStart(cell)).OrderByDescending(cell => cell.Month));

    private IEnumerable<CoverageCell> Gaps => cells.Where(cell => cell.Owed && cell.IsGap() && cell.Month <= present);

    private bool IsStillToStart(CoverageCell cell) => cell.State == CoverageState.Missing && cell.Month == present;
}
