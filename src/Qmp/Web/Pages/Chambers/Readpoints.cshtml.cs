using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Chambers;

/// <summary>The readpoints of a whole chamber. Without one in the URL, those of the lots that name none.</summary>
internal sealed class ReadpointsPage : LabPage
{
    private LotLabel? chamber;
    private ReadpointsReview? review;

    public IReadOnlyList<LotView> Lots { get; private set; } = [];

    /// <summary>How many more lots the chamber holds than the form does.</summary>
    public int LeftOut { get; private set; }

    public string Place => chamber?.Name ?? "Lots with no chamber";

    public string BackUrl => Query("chamber") is { } id ? $"/chambers/{Uri.EscapeDataString(id)}" : "/bench";

    public (string Label, string Url)[] Crumbs =>
        chamber is null ? [("Chambers", "/chambers")] : [("Chambers", "/chambers"), (chamber.Name, BackUrl)];

    protected override Role Needs => Role.Technician;

    private DateTimeOffset Now => Service<LabClock>().Now;

    /// <summary>What the form holds at first: no failure at each next readpoint, today.</summary>
    public ReadpointsForm CleanResults() =>
        new(Today, Complete: false, Lots.ToDictionary(lot => $"{lot.Id}", lot => ReadpointRow.CleanResult(lot, Now)));

    public ReadpointRow RowOf(PostForm form, LotView lot) => new(form, lot, Now, review?.DoubtsOf(lot.Id));

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, ReadpointsForm form) =>
            {
                review = new(form, Request.Form[RowDoubts.Field]);
                return review.RecordAsync(journal);
            },
            answer => (BackUrl, ReadpointsNotice.Of(answer, review!.Form.Keys(row => row.Ticked != true).Count))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        var unknown = Query("chamber") is { } id
            ? await Chamber.FindAsync(Session, Service<LabelIndex>(), id).IntoAsync(found => chamber = found)
            : null;
        if (await PostedLotsAsync() is [_, ..] posted)
        {
            Lots = posted;
            return null;
        }

        var inside = await Chamber.LotsInAsync(Session, chamber);
        Lots = [.. inside.Take(RecordReadpoints.MostLots)];
        LeftOut = inside.Count - Lots.Count;
        return unknown;
    }

    /// <summary>
    /// A refused form comes back with its own rows, even those whose lots have since left the chamber.
    /// </summary>
    private async Task<List<LotView>> PostedLotsAsync()
    {
        var keys = Request.HasFormContentType ? KeyedRows.KeysIn(FormValues.Of(Request.Form)) : [];
        var ids = keys.Select(key => Guid.TryParse(key, out var id) ? id : Guid.Empty).ToList();
        var lots = await Session.LoadManyAsync<Lot>(ids);
        var technologies = await Session.TechnologyNamesAsync();
        return
        [
            .. lots.OrderBy(lot => ids.IndexOf(lot.Id)).Select(lot => LotView.Of(lot, technologies[lot.TechnologyId])),
        ];
    }
}
