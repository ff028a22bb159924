using Marten;
using Marten.Linq.MatchesSql;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Attachments;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Records.Failures;

internal static class ReadFailures
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet(
                "/failures",
                (
                    IQuerySession session,
                    LabClock clock,
                    [AsParameters] LotFilter lots,
                    [AsParameters] FailureFilter filter,
                    [AsParameters] PageQuery page
                ) => ListAsync(session, clock.Today, lots, filter, page).Answer()
            )
            .WithSummary("List failures, the oldest first");
        api.MapGet("/failures/{id}", (string id, IQuerySession session, LabClock clock) =>
                ViewAsync(session, clock.Today, id).Answer()
            )
            .WithSummary("A failure, with its analysis");
    }

    public static async Task<Result<FailureView>> ViewAsync(IQuerySession session, DateOnly today, string id)
    {
        if (FailureId.Parse(id) is not { } failure || await session.LoadAsync<FailureRow>($"{failure}") is not { } row)
        {
            return FailureWrites.NoSuchFailure;
        }

        var technology = await session.LoadAsync<Technology>(row.TechnologyId);
        return FailureView.Of(row, technology!.Name, today);
    }

    public static async Task<Result<AttachmentOwner>> OwnerAsync(IQuerySession session, string id) =>
        FailureId.Parse(id) is { } failure && await session.LoadAsync<FailureRow>($"{failure}") is not null
            ? failure.AsOwner()
            : FailureWrites.NoSuchFailure;

    public static async Task<Result<Page<FailureView>>> ListAsync(
        IQuerySession session,
        DateOnly today,
        LotFilter lots,
        FailureFilter filter,
        PageQuery page
    )
    {
        var checks = new Checks();
        var paging = page.Check(checks);
        var query = await lots.ApplyAsync<FailureRow>(session, checks);
        query = await filter.ApplyAsync(query, session, checks);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var after = paging.After;
        var rows = await query
            .WhereIf(after is not null, row => row.MatchesSql("d.sort_key > ?", after!))
            .OrderBy(row => row.SortKey)
            .Take(paging.Fetch)
            .ToListAsync();
        var names = await session.TechnologyNamesAsync();
        return paging.Of(rows, row => row.SortKey, row => FailureView.Of(row, names[row.TechnologyId], today));
    }
}
