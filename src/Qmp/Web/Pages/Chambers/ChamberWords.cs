using Microsoft.AspNetCore.Html;
using Qmp.Foundation.Display;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Chambers;

/// <summary>How the pages word a chamber and what is in it.</summary>
internal static class ChamberWords
{
    public static string Url(this ChamberSummary chamber) => $"/chambers/{chamber.Id}";

    public static string RecordUrl(this ChamberSummary chamber) => $"/chambers/readpoints?chamber={chamber.Id}";

    /// <summary>A chamber that only voided lots name has no page.</summary>
    public static IHtmlContent ChamberLink(this LotView lot) =>
        lot.Chamber is { } name && lot.Status != LotStatus.Voided
            ? new HtmlContentBuilder().AppendFormat("<a href=\"/chambers/{0}\">{1}</a>", Chamber.IdOf(name), name)
            : new HtmlContentBuilder().Append(lot.Chamber ?? Show.None);

    public static IHtmlContent Opening(this ChamberSummary chamber, DateOnly today)
    {
        if (chamber.NextOpening is not { } day)
        {
            return new HtmlContentBuilder().Append(chamber.LotCount == 0 ? "Empty" : "No readpoint is left");
        }

        if (day < today)
        {
            return Badges.Of("bad", $"{Show.Count(today.DayNumber - day.DayNumber, "day")} overdue");
        }

        return day == today ? Badges.Of("warn", "Today") : new HtmlContentBuilder().Append(Show.Date(day));
    }

    /// <summary>Such as "168 h: 2 failed".</summary>
    public static string LastResult(this LotView lot) =>
        lot.Readpoints is [.., var last] ? $"{lot.Place(last.At)}: {Show.Exact(last.Failed)} failed" : "Not read yet";
}
