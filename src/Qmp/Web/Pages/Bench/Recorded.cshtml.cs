using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Bench;

internal sealed class RecordedPage : ReadpointPage
{
    public string NextReadpoint =>
        Lot.NextReadpoint is { } next ? $"{Place(next.At)}, on {Show.Date(next.Due)}" : "None planned";

    public bool CanComplete => Can(Role.Technician) && Lot is { Status: LotStatus.Running, NextReadpoint: null };

    public Task<IActionResult> OnPostAsync() => CompleteAsync("/bench");
}
