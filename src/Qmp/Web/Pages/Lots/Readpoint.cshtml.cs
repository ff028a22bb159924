using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Lots;

internal sealed class CorrectReadpointPage : ReadpointPage
{
    private const int MostTickBoxes = 500;

    public IEnumerable<FailedUnitView> OfferedFailures => Readpoint.Failures.Take(MostTickBoxes);

    public IReadOnlyList<FailedUnitView> OfferedAnalysedFailures =>
        [.. Readpoint.Failures.Where(unit => unit.Finding != Finding.Pending).Take(MostTickBoxes)];

    protected override Role Needs => Role.Technician;

    public string LabelOf(FailedUnitView unit)
    {
        var name = unit.Serial is null ? unit.Numbered() : $"{unit.Numbered()}, {unit.Serial}";
        return $"{name} ({Show.Words(unit.Finding)})";
    }

    public PostForm CorrectionForm()
    {
        var readpoint = Readpoint;
        var values = new
        {
            readpoint.At,
            readpoint.Failed,
            readpoint.Removed,
            readpoint.ObservedOn,
            readpoint.Note,
            Serials = SerialList.Join(Serials),
        };

        // The bench hands on, in the address, an entry that met this readpoint.
        return Form("", FormValues.Of(Request.Query).Over(FormValues.Of(values)), Lot.Version);
    }

    public Task<IActionResult> OnPostAsync() =>
        SubmitIfSureAsync<CorrectReadpoint.Request, ReadpointReceipt>(
            DoubtsAbout,
            async (journal, id, request) =>
                InTicks(await CorrectReadpoint.RunAsync(journal, id, Route("at"), Completed(request))),
            receipt => (LotUrl, Notices.OfCorrection(receipt))
        );

    public Task<IActionResult> OnPostVoidAsync() =>
        SubmitAsync(
            async (Journal journal, VoidReadpoint.Request request) =>
                InTicks(await VoidReadpoint.RunAsync(journal, Route("id"), Route("at"), request)),
            _ => (LotUrl, "The readpoint is voided.")
        );

    // The form shows the whole readpoint, so a field that was emptied is meant to be empty.
    private static CorrectReadpoint.Request Completed(CorrectReadpoint.Request request) =>
        request with
        {
            Note = request.Note ?? "",
            Serials = request.Serials ?? [],
            Removed = request.Removed ?? 0,
        };

    // The API asks for ids in a field, where the page has boxes.
    private static Result<T> InTicks<T>(Result<T> result) =>
        result.Refusal is { Kind: RefusalKind.Conflict, Problems: [{ Field: "drop" }] }
            ? Refusal.Conflict("", "Tick the failures that go. One with an analysis never goes unless it is ticked.")
            : result;

    private IReadOnlyList<string> DoubtsAbout(Lot lot, CorrectReadpoint.Request request)
    {
        var decided = CorrectReadpoint
            .Find(lot, Route("at"))
            .Then(recorded => CorrectReadpoint.Decide(lot, recorded, Completed(request), Today));
        if (decided.Refused(out var decision, out _) || decision.Event is not { } corrected)
        {
            return [];
        }

        return ReadpointDoubts.OfCorrection(lot, lot.Apply(corrected, new(Caller.Name, Moment)));
    }
}
