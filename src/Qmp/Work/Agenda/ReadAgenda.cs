using System.ComponentModel;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Work.Alerts;

namespace Qmp.Work.Agenda;

/// <summary>What the lab has to do today.</summary>
internal static class ReadAgenda
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/agenda", GetAsync).WithTags("Alerts").WithSummary("What to do today, the most urgent first");

    public static async Task<List<AgendaItem>> ReadAsync(IQuerySession session, DateOnly today)
    {
        List<AgendaItem> items =
        [
            .. await AlertItems.ReadAsync(session),
            .. await BenchItems.ReadAsync(session, today),
            .. await PlanItems.ReadAsync(session, today),
        ];
        return
        [
            .. items
                .OrderBy(item => item.Urgency)
                .ThenBy(item => item.Kind)
                .ThenBy(item => item.AlertKind)
                .ThenBy(item => item.Since)
                .ThenBy(item => item.Subject, StringComparer.OrdinalIgnoreCase)
                .ThenBy(item => item.AlertId),
        ];
    }

    private static async Task<Answer<Page<AgendaItem>>> GetAsync(
        IQuerySession session,
        LabClock clock,
        [Description("Wait until the alert rules have been run on this position.")] string? after,
        [AsParameters] PageQuery page
    )
    {
        var reached = await ReviewAlertsHandler.Follower.ReachAsync(session, after);
        if (reached.Refused(out var position, out var unreached))
        {
            return new(unreached);
        }

        var items = await ReadAsync(session, clock.Today);
        return new(page.Of(items).Map(list => list with { Position = position }));
    }
}
