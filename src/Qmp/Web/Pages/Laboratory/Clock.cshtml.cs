using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Work.Monitoring;

namespace Qmp.Web.Pages.Laboratory;

internal sealed class ClockPage : LabPage
{
    public ClockView Clock { get; private set; } = null!;

    protected override Role Needs => Role.Admin;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, ConfirmClock.Request request) => ConfirmAsync(journal, request),
            _ => ("/clock", "The clock is confirmed, and any record that was dated later is corrected.")
        );

    protected override Task<Refusal?> LoadAsync()
    {
        Clock = Service<IClockKeeper>().Look();
        return Task.FromResult<Refusal?>(null);
    }

    private async Task<Result<Receipt>> ConfirmAsync(Journal journal, ConfirmClock.Request request)
    {
        var confirmed = await ConfirmClock.RunAsync(journal, Service<IClockKeeper>(), request);

        // Or the next page would still show the doubt.
        await Service<Checkups>().RunAsync(HttpContext.RequestAborted);
        return confirmed;
    }
}
