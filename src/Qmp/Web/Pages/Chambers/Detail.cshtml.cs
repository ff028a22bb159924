using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Chambers;

internal sealed class DetailPage : LabPage
{
    public ChamberView Chamber { get; private set; } = null!;

    public bool CanRecord => Chamber.LotCount > 0 && Can(Role.Technician);

    public string OutageUrl => $"/bench/outage?chamber={Uri.EscapeDataString(Chamber.Name)}";

    /// <summary>An opening that is overdue takes all that has fallen due since.</summary>
    public int LotsAtNextOpening =>
        Math.Max(Chamber.DueCount, Chamber.Lots.Count(lot => lot.NextReadpoint?.Due <= Chamber.NextOpening));

    protected override Task<Refusal?> LoadAsync() =>
        ReadChambers
            .ViewAsync(Session, Service<LabelIndex>(), Route("id"), Today)
            .IntoAsync(chamber => Chamber = chamber);
}
