using Qmp.Figures.Programme;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Programme;

/// <summary>One short sample, or all the samples that one fab left out in one month.</summary>
internal sealed record Shortfall(IReadOnlyList<CoverageCell> Cells)
{
    public CoverageCell First => Cells[0];

    public bool IsMissing => First.State == CoverageState.Missing;

    public string Stresses => string.Join(", ", Cells.Select(cell => cell.Stress.Title()));

    public static List<Shortfall> Of(IEnumerable<CoverageCell> gaps)
    {
        static Stress? OwnLine(CoverageCell cell) => cell.State == CoverageState.Short ? cell.Stress : null;

        var lines = gaps.GroupBy(cell => (cell.Month, cell.TechnologyId, cell.Fab, OwnLine(cell)));
        return [.. lines.Select(line => new Shortfall([.. line]))];
    }
}
