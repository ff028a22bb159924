using Microsoft.AspNetCore.Mvc;
using Qmp.EventLog;
using Qmp.Input;
using Qmp.Technologies;

namespace Qmp.Pages.Technologies;

internal sealed class DefinePage : LabPage
{
    protected override Role Needs => Role.Engineer;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync<TechnologyRequest, RecordReceipt>(DefineTechnology.RunAsync, receipt => ($"/technologies/{receipt.Id}", "The technology is defined."));

    protected override Task<Refusal?> LoadAsync() => Task.FromResult<Refusal?>(null);
}
