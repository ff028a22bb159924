using Microsoft.AspNetCore.Html;
using Qmp.Charts;
using Qmp.Input;
using Qmp.Lots;

namespace Qmp.Pages;

internal static class Badges
{
    /// <param name="tone">good, warn, bad, info, or empty for none.</param>
    public static IHtmlContent Of(string tone, string text) => new HtmlContentBuilder().AppendFormat("<span class=\"badge {0}\">{1}</span>", tone, text);

    public static IHtmlContent Of(LotStatus status) => Of(status switch { LotStatus.Running => "info", LotStatus.Aborted => "warn", LotStatus.Voided => "bad", _ => "" }, Show.Words(status.Name()));

    public static IHtmlContent OfFinding(string finding) => finding == Reliability.Finding.Pending ? Of("warn", "Pending")
        : Reliability.Finding.IsDiscount(finding) ? Of("", $"Discounted: {Show.Words(finding)}")
        : Of("info", Show.Words(finding));
}
