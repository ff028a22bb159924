using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Lots;

/// <summary>A page about the lot in its route.</summary>
internal abstract class LotPage : LabPage
{
    public LotView Lot { get; private set; } = new();

    public string LotUrl => $"/lots/{Route("id")}";

    public string Title => $"{Lot.Lot} · {Lot.StressTitle()}";

    public (string Label, string Url)[] Crumbs => [("Lots", "/lots"), (Title, LotUrl)];

    /// <summary>The marks that the bench shows.</summary>
    public IEnumerable<LotMark> BenchMarks => Lot.Marks.Where(mark => mark.Code != "off-plan");

    protected DateTimeOffset Moment => Service<LabClock>().Now;

    public string Place(double at) => Lot.Place(at);

    /// <summary>Runs a command on the lot, once any doubts about the posted form have been confirmed.</summary>
    /// <remarks>The form's version makes sure that the command decides on the lot that was judged.</remarks>
    protected Task<IActionResult> SubmitIfSureAsync<TRequest, TReceipt>(
        Func<Lot, TRequest, IReadOnlyList<string>> doubts,
        Func<Journal, string, TRequest, Task<Result<TReceipt>>> command,
        Func<TReceipt, (string Url, string? Notice)> next
    )
    {
        return SubmitAsync<TRequest, TReceipt>(RunIfSureAsync, next);

        async Task<Result<TReceipt>> RunIfSureAsync(Journal journal, TRequest request)
        {
            if (journal.Lacks(Role.Technician) is { } forbidden)
            {
                return forbidden;
            }

            var found = await ReadLots.ViewAsync(Session, Route("id"));
            if (found.Refused(out var lot, out var unknown))
            {
                return unknown;
            }

            return Unconfirmed(doubts(lot.State(), request)) ?? await command(journal, Route("id"), request);
        }
    }

    protected Task<IActionResult> CompleteAsync(string nextUrl) =>
        SubmitIfSureAsync(
            (Lot lot, ChangeLotStatus.Completion _) => LotDoubts.OfCompletion(lot),
            ChangeLotStatus.CompleteAsync,
            _ => (nextUrl, "The lot is complete.")
        );

    protected override Task<Refusal?> LoadAsync() =>
        ReadLots.ViewAsync(Session, Route("id")).IntoAsync(lot => Lot = lot);
}
