using Microsoft.AspNetCore.Mvc;
using Qmp.EventLog;
using Qmp.Lots;
using Qmp.Pages.Lots;

namespace Qmp.Pages.Bench;

internal sealed class RecordPage : LotPage
{
    protected override Role Needs => Role.Technician;

    public Task<IActionResult> OnPostAsync() => SubmitAsync(
        (Journal journal, ReadpointRequest request) => RecordReadpoint.RunAsync(journal, Route("id"), request), receipt => ($"/bench/{receipt.Id}/{receipt.At}", null));
}
