using Qmp.Figures.Programme;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Programme;

internal sealed class CoveragePage : LabPage
{
    public IReadOnlyList<CoverageCell> Cells { get; private set; } = [];

    public CoverageBoard Board => new(Cells, Month.Of(Today), mayStart: Can(Role.Technician));

    public Refusal? BadControl { get; private set; }

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    public override object? List => Cells.Count > 0 ? new Page<CoverageCell>(Cells) : null;

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        var read = Snapshots.ReadAsync(null, snapshot =>
            Coverage.ReadAsync(snapshot, new(Query("technology"), Query("month"), Query("months")))
        );
        BadControl = await read.IntoAsync(cells => Cells = cells);
        return null;
    }
}
