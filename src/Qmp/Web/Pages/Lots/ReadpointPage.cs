using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Lots;

/// <summary>A page about the lot and the readpoint in its route.</summary>
internal abstract class ReadpointPage : LotPage
{
    public ReadpointView Readpoint
    {
        get
        {
            var at = CorrectReadpoint.Find(Lot.State(), Route("at")).Value.At;
            return Lot.Readpoints.First(each => each.At == at);
        }
    }

    /// <summary>Of the failed units, for as many as are known.</summary>
    public IReadOnlyList<string> Serials => [.. Readpoint.Failures.Select(unit => unit.Serial).OfType<string>()];

    public bool CanTakeBack => Lot.State().IsOpen() && TakeBack.IsOffered(Readpoint.Recorded, Caller, Moment);

    public ReasonCard TakeBackCard() =>
        new(
            Form("TakeBack", version: Lot.Version),
            "Take it back",
            "For your own slip of the last 24 hours, such as the wrong lot or a test that never took place. "
                + "The readpoint leaves every figure, and stays in the history."
        );

    public Task<IActionResult> OnPostTakeBackAsync() =>
        SubmitAsync(
            (Journal journal, ReasonRequest request) =>
                TakeBack.ReadpointAsync(journal, Route("id"), Route("at"), request),
            _ => (LotUrl, "The readpoint is taken back.")
        );

    protected override async Task<Refusal?> LoadAsync() =>
        await base.LoadAsync() ?? CorrectReadpoint.Find(Lot.State(), Route("at")).Refusal;
}
