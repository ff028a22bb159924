using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Work.Alerts;

namespace Qmp.Work.Agenda;

/// <summary>How much is waiting. Every page shows it, so it is one query of the inline views.</summary>
/// <param name="LotsDue">Running lots whose next readpoint is due today or overdue.</param>
internal sealed record Workload(int ActiveAlerts, int PendingAnalyses, int LotsDue)
{
    public static async Task<Workload> ReadAsync(IQuerySession session, DateOnly today)
    {
        var sql = $"""
            select
                row((select count(*)::int from {session.TableOf<Alert>()}
                    where is_watched and data->>'stateName' <> 'resolved')),
                row((select count(*)::int from {session.TableOf<FailureRow>()} where status_name = 'pending')),
                row((select count(*)::int from {BenchItems.DueLotsSql(session)}))
            """;
        var rows = await session.AdvancedSql.QueryAsync<int, int, int>(sql, CancellationToken.None, $"{today:O}");
        var (alerts, analyses, lots) = rows[0];
        return new(alerts, analyses, lots);
    }
}
