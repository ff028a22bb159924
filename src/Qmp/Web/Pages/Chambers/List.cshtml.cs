using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Chambers;

internal sealed class ListPage : LabPage
{
    public IReadOnlyList<ChamberSummary> Chambers { get; private set; } = [];

    public bool CanRecord(ChamberSummary chamber) => chamber.DueCount > 0 && Can(Role.Technician);

    protected override async Task<Refusal?> LoadAsync()
    {
        Chambers = await ReadChambers.ListAsync(Session, Service<LabelIndex>(), Today);
        return null;
    }
}
