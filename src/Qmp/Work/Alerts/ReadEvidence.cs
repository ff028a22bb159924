using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Work.Alerts;

/// <summary>The numbers behind an alert's message.</summary>
/// <param name="Position">That of the event which raised or last updated the alert.</param>
/// <param name="At">The time of that event.</param>
internal sealed record AlertEvidence(long Position, DateTimeOffset At, DriftRecord Drift);

internal static class ReadEvidence
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/alerts/{id}/evidence", (string id, IQuerySession session) => ReadAsync(session, id).Answer())
            .WithSummary("A drift alert's failures, observed against expected by month")
            .WithDescription("They are as they stood when the alert was raised or last updated.");

    /// <summary>What the rule saw, if the entry is of an opening or an update.</summary>
    public static Observation? Seen(this HistoryEntry entry) =>
        entry.Data switch
        {
            AlertOpened opened => opened.Observation,
            AlertUpdated updated => updated.Observation,
            _ => null,
        };

    public static AlertEvidence? Of(IEnumerable<HistoryEntry> history)
    {
        var latest = history.Last(entry => entry.Seen() is not null);
        return latest.Seen()?.Drift is { } drift ? new(latest.Position, latest.At, drift) : null;
    }

    private static async Task<Result<AlertEvidence>> ReadAsync(IQuerySession session, string id)
    {
        if (await ReadAlerts.FindAsync(session, id) is not { } alert)
        {
            return ReadAlerts.NoSuchAlert;
        }

        if (Of(await ReadAlerts.HistoryAsync(session, alert.Id)) is { } evidence)
        {
            return evidence;
        }

        return Refusal.NotFound(
            alert.Condition.Kind == AlertKind.Drift
                ? "This alert was last updated before evidence was kept."
                : "Only a drift alert has evidence by month."
        );
    }
}
