using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Forms;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Bench;

internal sealed class RecordPage : LotPage
{
    private static readonly string[] HandedOn = ["failed", "removed", "observedOn", "serials", "note"];

    private double? postedAt;

    /// <summary>What the form holds at first: no failure at the next readpoint, today.</summary>
    public ReadpointRequest CleanResult =>
        new()
        {
            At = Lot.NextReadpoint?.At,
            Failed = 0,
            Removed = 0,
            ObservedOn = Today,
        };

    public string LastRead =>
        Lot.Readpoints is [.., var last] ? $"Last read at {Place(last.At)}, with {last.Failed} failed" : "Not read yet";

    /// <summary>Why Enter alone will not record the clean result.</summary>
    public IReadOnlyList<string> DoubtsAtFirst =>
        Lot.NextReadpoint is { } next ? ReadpointDoubts.Of(Lot.State(), next.At, failed: 0, Moment) : [];

    /// <summary>The readpoint that is already recorded where the posted one was to go.</summary>
    public ReadpointView? Rival => Lot.Readpoints.FirstOrDefault(each => each.At == postedAt);

    protected override Role Needs => Role.Technician;

    public string Describe(ReadpointView rival) =>
        $"The readpoint at {Place(rival.At)} is already recorded, with {Show.Exact(rival.Failed)} failed, "
        + $"by {Show.Stamp(rival.Recorded)}.";

    /// <summary>The form that corrects it, filled in with what was typed here.</summary>
    public string CorrectionUrl(ReadpointView rival, PostForm form)
    {
        var typed = HandedOn.Select(name => KeyValuePair.Create(name, form.Values[name]));
        return $"{LotUrl}/readpoints/{rival.At}{new QueryBuilder(typed)}";
    }

    public Task<IActionResult> OnPostAsync() =>
        SubmitIfSureAsync<ReadpointRequest, ReadpointReceipt>(DoubtsAbout, RecordAsync, receipt =>
            ($"/bench/{receipt.Id}/{receipt.At}", null)
        );

    private Task<Result<ReadpointReceipt>> RecordAsync(Journal journal, string id, ReadpointRequest request)
    {
        postedAt = request.At;
        return RecordReadpoint.RunAsync(journal, id, request);
    }

    // What will be refused needs no confirming first.
    private IReadOnlyList<string> DoubtsAbout(Lot lot, ReadpointRequest request)
    {
        if (RecordReadpoint.Decide(lot, request, Today, deliberate: true).Refused(out var decided, out _))
        {
            return [];
        }

        return ReadpointDoubts.Of(lot, decided.Reading, Moment);
    }
}
