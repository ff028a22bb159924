using Microsoft.AspNetCore.Html;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;
using Qmp.Work.Alerts;
using Qmp.Work.Alerts.Channels;

namespace Qmp.Web.Pages;

internal static class Badges
{
    /// <param name="tone">good, warn, bad, info, or empty for none.</param>
    public static IHtmlContent Of(string tone, string text) =>
        new HtmlContentBuilder().AppendFormat("<span class=\"badge {0}\">{1}</span>", tone, text);

    public static IHtmlContent Of(LotStatus status)
    {
        var tone = status switch
        {
            LotStatus.Running => "info",
            LotStatus.Aborted => "warn",
            LotStatus.Voided => "bad",
            _ => "",
        };
        return Of(tone, Show.Words(status.Name()));
    }

    public static IHtmlContent Of(Standing? standing) =>
        standing switch
        {
            Standing.Met => Of("good", "Meets target"),
            Standing.NotShown => Of("warn", "Not demonstrated"),
            Standing.Exceeded => Of("bad", "Above target"),
            _ => HtmlString.Empty,
        };

    public static IHtmlContent Of(ActionStatus? action)
    {
        if (action is not { } status)
        {
            return new HtmlString(Show.None);
        }

        return Of(status == ActionStatus.Open ? "warn" : "good", Show.Words(status.Name()));
    }

    public static IHtmlContent Of(AlertView alert)
    {
        var tone = alert.State switch
        {
            AlertState.Resolved => "good",
            AlertState.Acknowledged => "info",
            _ => alert.IsGrave() ? "bad" : "warn",
        };
        return Of(tone, $"{alert.State}");
    }

    public static IHtmlContent Of(ChannelView channel) =>
        channel switch
        {
            { Enabled: false } => Of(channel.Failing ? "bad" : "warn", "Disabled"),
            { Failing: true } => Of("bad", "Failing"),
            { Failures: > 0 } => Of("warn", "Failed once"),
            { LastAttempt: null } => Of("", "Enabled"),
            _ => Of("good", "Delivering"),
        };

    public static IHtmlContent Of(DeliveryView delivery) =>
        delivery.State switch
        {
            DeliveryState.Delivered when delivery.Missed.Count > 0 => Of("warn", "Partly delivered"),
            DeliveryState.Delivered => Of("good", "Delivered"),
            DeliveryState.Failed => Of("bad", "Failed"),
            DeliveryState.Waiting => Of("warn", "Waiting"),
            _ => Of("", $"{delivery.State}"),
        };

    public static IHtmlContent OfRequirement(ModuleView module)
    {
        if (module.RequiredMtbfHours is null || module.Fit is null)
        {
            return HtmlString.Empty;
        }

        var fallsShort = module.MtbfHours < module.RequiredMtbfHours;
        return fallsShort ? Of("bad", "Below requirement") : Of("good", "Meets requirement");
    }

    /// <summary>A warning in a word or two, for a table's cell.</summary>
    public static string Brief(FigureWarning warning, Figure figure) =>
        warning.Code switch
        {
            "unresolved-failures" => $"{figure.UnresolvedFailures} unresolved",
            Qmp.Figures.Rates.ImpossibleHours.Code => "Impossible hours",
            _ => "Reads low",
        };

    public static IHtmlContent OfDue(LotView lot, DateOnly today)
    {
        if (lot.NextReadpoint?.Due is not { } due)
        {
            return lot.Status == LotStatus.Running ? Of("good", "Ready to complete") : Of(lot.Status);
        }

        if (NextReadpoint.MayHaveEnded(lot.State()))
        {
            return Of("", "Imported: may have ended");
        }

        if (due < today)
        {
            var days = Show.Count(today.DayNumber - due.DayNumber, "day");
            return Of("bad", $"{days} overdue");
        }

        return due == today ? Of("warn", "Today") : new HtmlContentBuilder().Append(Show.Date(due));
    }

    public static IHtmlContent OfFinding(string finding)
    {
        if (finding == Finding.Pending)
        {
            return Of("warn", "Pending");
        }

        var words = Show.Words(finding);
        return Finding.IsDiscount(finding) ? Of("", $"Discounted: {words}") : Of("info", words);
    }
}
