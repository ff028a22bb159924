using Qmp.Figures.Rates;
using Qmp.Reliability;
using Qmp.Web.Charts;

namespace Qmp.Web.Pages.Technologies;

internal sealed record ParetoTable(IReadOnlyList<ParetoRow> Rows)
{
    public static Ink BarInk(ParetoRow row) => row.Discounted || row.Finding == Finding.Pending ? Ink.Muted : Ink.Main;

    /// <summary>Of the commonest finding's bar.</summary>
    public double BarShare(ParetoRow row) => (double)row.Failures / Rows.Max(each => each.Failures);
}
