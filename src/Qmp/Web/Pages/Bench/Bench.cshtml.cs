using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Bench;

internal sealed class BenchPage : LabPage
{
    public IReadOnlyList<LotView> Lots { get; private set; } = [];

    public string? Scan => Query("scan");

    public bool CanRecord(LotView lot) => lot.Status == LotStatus.Running && Can(Role.Technician);

    public string UrlOf(LotView lot) => CanRecord(lot) ? $"/bench/{lot.Id}" : $"/lots/{lot.Id}";

    public string Tally()
    {
        var lots = Show.Count(Lots.Count, "lot");
        var listed = Lots.Count == BenchList.MostShown ? $"The first {lots}" : lots;
        var due = Lots.Count(lot => lot.NextReadpoint?.Due <= Today && !NextReadpoint.MayHaveEnded(lot.State()));
        return $"{listed}, {due} due or overdue";
    }

    /// <summary>
    /// A whole name or id that means one lot goes straight to it. A part of a name never does, in case the scan was cut
    /// short.
    /// </summary>
    public override async Task<IActionResult> OnGetAsync()
    {
        var shown = await ShowAsync();
        if (Scan is { } scan && Lots is [var only] && IsWholeName(scan, only))
        {
            return LocalRedirect(UrlOf(only));
        }

        return shown;
    }

    protected override async Task<Refusal?> LoadAsync()
    {
        Lots = Scan is { } scan ? await BenchList.FindAsync(Session, scan) : await BenchList.RunningAsync(Session);
        return null;
    }

    private static bool IsWholeName(string scan, LotView lot) =>
        Guid.TryParse(scan, out _) || Names.Key(scan) == lot.State().LotKey;
}
