using System.ComponentModel;
using Marten;
using Marten.Linq.MatchesSql;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Attachments;
using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

internal static class ReadLots
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet(
                "/lots",
                (
                    IQuerySession session,
                    [AsParameters] LotFilter filter,
                    [Description("Without it, all but voided lots.")] string? status,
                    [AsParameters] PageQuery page
                ) => ListAsync(session, filter, status, page).Answer()
            )
            .WithSummary("List lots, the newest first");
        api.MapGet("/lots/{id}", (string id, IQuerySession session) => ViewAsync(session, id).Answer())
            .WithSummary("A lot, with its readpoints");
        api.MapGet("/lots/{id}/history", async (string id, IQuerySession session, [AsParameters] PageQuery page) =>
                new Answer<Page<HistoryEntry>>((await HistoryAsync(session, id)).Then(page.Of))
            )
            .WithSummary("Everything recorded of a lot, originals beside their corrections");
    }

    public static async Task<Result<Lot>> FindAsync(IQuerySession session, string id) =>
        Guid.TryParse(id, out var lotId) && await session.LoadAsync<Lot>(lotId) is { } lot ? lot : LotWrites.NoSuchLot;

    public static async Task<Result<LotView>> ViewAsync(IQuerySession session, string id)
    {
        var found = await FindAsync(session, id);
        if (found.Refused(out var lot, out var unknown))
        {
            return unknown;
        }

        var technology = await session.LoadAsync<Technology>(lot.TechnologyId);
        return LotView.Of(lot, technology!.Name);
    }

    public static async Task<Result<Page<LotView>>> ListAsync(
        IQuerySession session,
        LotFilter filter,
        string? status,
        PageQuery page
    )
    {
        var checks = new Checks();
        var paging = page.Check(checks);
        var query = await filter.ApplyAsync<Lot>(session, checks);
        var wanted = checks.Choice<LotStatus>("status", status, "status")?.Name();
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var voided = LotStatus.Voided.Name();
        var after = paging.After;
        var lots = await query
            .WhereIf(wanted is not null, lot => lot.StatusName == wanted)
            .WhereIf(wanted is null, lot => lot.StatusName != voided)
            .WhereIf(after is not null, lot => lot.MatchesSql("d.sort_key < ?", after!))
            .OrderByDescending(lot => lot.SortKey)
            .Take(paging.Fetch)
            .ToListAsync();
        var technologies = await session.TechnologyNamesAsync();
        return paging.Of(lots, lot => lot.SortKey, lot => LotView.Of(lot, technologies[lot.TechnologyId]));
    }

    public static async Task<Result<IReadOnlyList<HistoryEntry>>> HistoryAsync(IQuerySession session, string id)
    {
        var found = await FindAsync(session, id);
        if (found.Refused(out var lot, out var unknown))
        {
            return unknown;
        }

        var events = await session.EventsAsync([lot.Id]);
        var technologies = await session.TechnologyNamesAsync();
        var changes = LotChange.Of(null, events);
        var own = changes.Select(change => HistoryEntry.Of(change.Event, change.Describe(technologies)));
        var ofFiles = await ReadAttachments.HistoryAsync(session, lot.Id);
        return own.Concat(ofFiles).OrderBy(entry => entry.Position).ToList();
    }
}
