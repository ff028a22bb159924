using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Plans;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Programme;

internal sealed class OutagePage : LabPage
{
    public IReadOnlyList<LotView> Running { get; private set; } = [];

    /// <summary>Those that hold a running lot.</summary>
    public IReadOnlyList<Option> Chambers { get; private set; } = [];

    protected override Role Needs => Role.Technician;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, RecordOutage.Request request) => RecordOutage.RunAsync(journal, request),
            answer => ("/bench", Recorded(answer.Lots.Count))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        Running = await BenchList.RunningAsync(Session);
        Chambers = [.. Option.Of(Running.Select(lot => lot.Chamber).OfType<string>().DistinctBy(Names.Key).Order())];
        return null;
    }

    private static string Recorded(int lots) =>
        $"The outage is recorded, and has moved the due dates of {Show.Count(lots, "lot")}.";
}
