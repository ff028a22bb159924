using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Forms;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Chambers;

/// <summary>One lot's line in the form for a whole chamber.</summary>
internal sealed record ReadpointRow(PostForm Form, LotView Lot, DateTimeOffset Now, RowDoubts? Doubts)
{
    public string Title => $"{Lot.Lot} · {Lot.StressTitle()}";

    public string Facts => $"{Lot.Technology} · {Show.Count(Lot.UnitsLeft, "unit")} · {Lot.Details().Conditions}";

    public IEnumerable<LotMark> Marks => Lot.Marks.Where(mark => mark.Code != "off-plan");

    /// <summary>Only values that were once withdrawn need the version, to be told from a resend.</summary>
    public bool NeedsVersion => !Lot.State().FormerReadings.IsEmpty;

    /// <summary>Null for a lot that is due, and that one press may record as clean.</summary>
    public static string? WhyNotTicked(LotView lot, DateTimeOffset now)
    {
        // Going back to this page must not offer the next readpoint, even where that is overdue as well.
        if (lot.Readpoints is [.., var last] && last.Recorded.At.Day() == now.Day())
        {
            return $"Recorded today at {lot.LastResult()}.";
        }

        if (lot.NextReadpoint is not { } next)
        {
            return "No readpoint is left.";
        }

        if (next.Due > now.Day())
        {
            return $"Not due until {Show.Date(next.Due)}.";
        }

        // No file names a chamber, so one that has been given says that the lot is really under stress.
        if (lot.State().IsImported() && lot.Chamber is null)
        {
            return "Imported, so it may have ended. Tick it if it has not.";
        }

        return ReadpointDoubts.Of(lot.State(), next.At, failed: 0, now) is [var doubt, ..] ? doubt : null;
    }

    public static TypedReadpoint CleanResult(LotView lot, DateTimeOffset now) =>
        new(Ticked: WhyNotTicked(lot, now) is null, lot.NextReadpoint?.At, Failed: 0, Removed: 0);

    public string Field(string name) => KeyedRows.Field(Lot.Id, name);
}
