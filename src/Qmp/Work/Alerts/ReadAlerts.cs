using System.ComponentModel;
using Marten;
using Marten.Linq.MatchesSql;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Work.Alerts;

internal static class ReadAlerts
{
    public const string Unresolved = "unresolved";

    public static Refusal NoSuchAlert { get; } = Refusal.NotFound("There is no alert with this id.");

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/alerts", GetListAsync).WithSummary("List alerts, the newest first");
        api.MapGet("/alerts/{id}", (string id, IQuerySession session) => ViewAsync(session, id).Answer())
            .WithSummary("An alert");
        api.MapGet("/alerts/{id}/history", GetHistoryAsync).WithSummary("An alert's life");
    }

    public static async Task<Alert?> FindAsync(IQuerySession session, string id) =>
        Guid.TryParse(id, out var alertId) ? await session.LoadAsync<Alert>(alertId) : null;

    public static async Task<Result<AlertView>> ViewAsync(IQuerySession session, string id)
    {
        if (await FindAsync(session, id) is not { } alert)
        {
            return NoSuchAlert;
        }

        var viewOf = await AlertView.ViewOfAsync(session);
        return viewOf(alert);
    }

    public static async Task<Result<Page<AlertView>>> ListAsync(
        IQuerySession session,
        AlertFilter filter,
        PageQuery page
    )
    {
        var checks = new Checks();
        var paging = page.Check(checks);
        var query = await filter.ApplyAsync(session, session.Query<Alert>(), checks);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var reached = await ReviewAlertsHandler.Follower.ReachAsync(session, filter.After);
        if (reached.Refused(out var position, out var unreached))
        {
            return unreached;
        }

        if (paging.After is { } after)
        {
            query = query.Where(alert => alert.MatchesSql("d.sort_key < ?", after));
        }

        var alerts = await query.OrderByDescending(alert => alert.SortKey).Take(paging.Fetch).ToListAsync();
        var viewOf = await AlertView.ViewOfAsync(session);
        return paging.Of(alerts, alert => alert.SortKey, viewOf) with { Position = position };
    }

    public static async Task<List<HistoryEntry>> HistoryAsync(IQuerySession session, Guid id)
    {
        var events = await session.EventsAsync([id]);
        return [.. events.Select(each => HistoryEntry.Of(each, Describe(each.Data)))];
    }

    private static async Task<Answer<Page<AlertView>>> GetListAsync(
        IQuerySession session,
        Snapshots snapshots,
        [AsParameters] AlertFilter filter,
        [Description("As they stood at this position, timestamp or date.")] string? asOf,
        [AsParameters] PageQuery page
    )
    {
        if (string.IsNullOrWhiteSpace(asOf))
        {
            return new(await ListAsync(session, filter, page));
        }

        var when = new When(filter.After, asOf);
        return new(await snapshots.ReadAsync(when, [], past => PastAsync(past, filter, page)));
    }

    private static async Task<Answer<Page<HistoryEntry>>> GetHistoryAsync(
        string id,
        IQuerySession session,
        [AsParameters] PageQuery page
    )
    {
        var found = await ViewAsync(session, id);
        if (found.Refused(out var alert, out var unknown))
        {
            return new(unknown);
        }

        return new(page.Of(await HistoryAsync(session, alert.Id)));
    }

    private static async Task<Result<Page<AlertView>>> PastAsync(Snapshot past, AlertFilter filter, PageQuery page)
    {
        var checks = new Checks();
        var all = await past.AllAsync<Alert>();
        var chosen = await filter.ApplyAsync(past.Session, all.AsQueryable(), checks);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var newestFirst = chosen.AsEnumerable().OrderByDescending(alert => alert.SortKey, StringComparer.Ordinal);
        var viewOf = await AlertView.ViewOfAsync(past.Session);
        return page.Of(newestFirst.Select(viewOf)).Map(list => list with { Position = past.Position });
    }

    private static string Describe(object change) =>
        change switch
        {
            AlertOpened opened => $"Opened. {opened.Observation.Message}",
            AlertUpdated updated => updated.Observation.Message,
            AlertAcknowledged acknowledged => $"Acknowledged. {acknowledged.Note}".TrimEnd(),
            AlertResolved resolved => $"Resolved. {resolved.Reason}",
            _ => "Its condition has since ended or got worse, so it can be raised again.",
        };
}
