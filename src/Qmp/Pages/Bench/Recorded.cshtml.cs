using Microsoft.AspNetCore.Mvc;
using Qmp.EventLog;
using Qmp.Lots;
using Qmp.Pages.Lots;

namespace Qmp.Pages.Bench;

internal sealed class RecordedPage : ReadpointPage
{
    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        (Journal journal, ChangeLotStatus.Completion request) => ChangeLotStatus.CompleteAsync(journal, Route("id"), request), _ => ("/bench", "The lot is complete."));
}
