using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Work.Reports;

namespace Qmp.Work.Agenda;

/// <summary>How far a new lab has come, from its first technology to its first report.</summary>
internal sealed record FirstSteps(bool HasPlan, bool HasLot, bool HasReadpoint, bool HasReport)
{
    /// <summary>A lab that reports on its results has found its way, even if it works without a plan.</summary>
    public bool AreDone => HasReadpoint && HasReport;

    public static async Task<FirstSteps> ReadAsync(IQuerySession session, IEnumerable<Guid> technologyIds)
    {
        var lots = $"select from {session.TableOf<Lot>()} where status_name <> 'voided'";
        var sql = $"""
            select
                row(exists({lots})),
                row(exists({lots} and jsonb_array_length(data->'readpoints') > 0)),
                row(exists(select from {session.TableOf<IssuedReport>()}))
            """;
        var rows = await session.AdvancedSql.QueryAsync<bool, bool, bool>(sql, CancellationToken.None);
        var (hasLot, hasReadpoint, hasReport) = rows[0];
        var lastPlanChange = await session.LastPositionAsync([.. technologyIds.Select(TechnologyPlan.StreamOf)]);
        return new(HasPlan: lastPlanChange > 0, hasLot, hasReadpoint, hasReport);
    }
}
