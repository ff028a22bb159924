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
            (Journal journal, ConfirmClock.Request request) =>
                ConfirmClock.RunAsync(journal, Service<IClockKeeper>(), request),
            _ => ("/clock", "The clock is confirmed, and any record that was dated later is corrected.")
        );

    protected override Task<Refusal?> LoadAsync()
    {
        Clock = Service<IClockKeeper>().Look();
        return Task.FromResult<Refusal?>(null);
    }
}
