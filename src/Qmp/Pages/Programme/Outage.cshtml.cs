using Microsoft.AspNetCore.Mvc;
using Qmp.Charts;
using Qmp.EventLog;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Programme;

namespace Qmp.Pages.Programme;

internal sealed class OutagePage : LabPage
{
    public IReadOnlyList<LotView> Running { get; private set; } = [];

    protected override Role Needs => Role.Technician;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync<RecordOutage.Request, RecordOutage.Answer>(RecordOutage.RunAsync, answer => ("/bench", $"The outage is recorded, and has moved the due dates of {Show.Count(answer.Lots.Count, "lot")}."));

    protected override async Task<Refusal?> LoadAsync()
    {
        Running = await BenchList.RunningAsync(Session);
        return null;
    }
}
