using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Lots;

internal sealed class CorrectPage : LotPage
{
    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    protected override Role Needs => Role.Technician;

    public Task<IActionResult> OnPostAsync() =>
        SubmitIfSureAsync<CorrectLot.Request, RecordReceipt>(
            LotDoubts.OfCorrection,
            (journal, id, request) => CorrectLot.RunAsync(journal, id, _ => request),
            receipt => (LotUrl, Notices.OfCorrection(receipt))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        return await base.LoadAsync();
    }
}
