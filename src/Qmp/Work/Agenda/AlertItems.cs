using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Work.Alerts;

namespace Qmp.Work.Agenda;

/// <summary>A line for each alert that is not resolved.</summary>
internal static class AlertItems
{
    public static async Task<IEnumerable<AgendaItem>> ReadAsync(IQuerySession session)
    {
        var watched = await session.Query<Alert>().Where(alert => alert.IsWatched).ToListAsync();

        // Late readpoints have a line from their first day, long before their alert.
        var listed = watched.Where(alert =>
            alert.Resolved is null && alert.Condition.Kind != AlertKind.ReadpointOverdue
        );
        var viewOf = await AlertView.ViewOfAsync(session);
        return listed.Select(alert => ItemOf(alert, viewOf(alert)));
    }

    private static AgendaItem ItemOf(Alert alert, AlertView view)
    {
        var title = view.Kind.Traits().Title;
        var subject = view.Technology ?? view.Module;
        return new(AgendaKind.Alert, UrgencyOf(view), title, subject, SummaryOf(alert), UrlOf(view))
        {
            Since = view.OpenedAt.Day(),
            AlertId = view.Id,
            AlertKind = view.Kind,
        };
    }

    private static Urgency UrgencyOf(AlertView alert)
    {
        if (alert.Acknowledged is not null)
        {
            return Urgency.Acknowledged;
        }

        if (alert.Kind == AlertKind.TargetNotShown)
        {
            return Urgency.Due;
        }

        return alert.IsGrave() ? Urgency.Grave : Urgency.Late;
    }

    /// <summary>Late work leads straight to where it is done. The rest lead to their evidence.</summary>
    private static string UrlOf(AlertView alert) =>
        alert.Kind == AlertKind.AnalysisOverdue ? alert.Path : $"/alerts/{alert.Id}";

    private static string SummaryOf(Alert alert)
    {
        var seen = alert.Observation;
        var failures = Show.Count(seen.Level, "failure");
        var figure = Show.Words(alert.Condition.Detail);
        return alert.Condition.Kind switch
        {
            AlertKind.Drift => $"{failures} in recent lots, more than usual",
            AlertKind.TargetExceeded => $"{figure}: point estimate over the target, with {failures}",
            AlertKind.TargetNotShown => $"{figure}: the bound is not clear of the target",
            AlertKind.MaverickLot or AlertKind.PackageFailure when seen.Lots is [var lot] =>
                $"{failures} in lot {lot.Lot} on {lot.Stress.Title()}",
            AlertKind.AnalysisOverdue => $"{failures} still waiting for a mechanism",
            AlertKind.SampleMissed => $"{seen.Month} closed with {Show.Count(seen.Level, "gap")} in its plan",
            _ => seen.Message,
        };
    }
}
