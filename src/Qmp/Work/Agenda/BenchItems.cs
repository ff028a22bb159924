using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;

namespace Qmp.Work.Agenda;

/// <summary>One line for the readpoints that are overdue, and one for today's, as the bench lists them.</summary>
internal static class BenchItems
{
    /// <summary>Follows <c>from</c>, and takes today's date.</summary>
    public static string DueLotsSql(IQuerySession session) =>
        $"{session.TableOf<Lot>()} where status_name = 'running' and data->>'dueKey' <= ?";

    public static async Task<List<AgendaItem>> ReadAsync(IQuerySession session, DateOnly today)
    {
        var sql =
            $"select row(data->>'dueKey'), row(count(*)::int) from {DueLotsSql(session)} group by data->>'dueKey'";
        var days = await session.AdvancedSql.QueryAsync<string, int>(sql, CancellationToken.None, $"{today:O}");
        var lotsByDay = days.ToDictionary(day => DateOnly.Parse(day.Item1), day => day.Item2);

        List<AgendaItem> items = [];
        if (lotsByDay.Remove(today, out var dueToday))
        {
            items.Add(Due(dueToday));
        }

        if (lotsByDay.Count > 0)
        {
            items.Add(Overdue(lotsByDay.Values.Sum(), lotsByDay.Keys.Min()));
        }

        return items;
    }

    private static AgendaItem Due(int lots)
    {
        var summary = $"{Show.Count(lots, "lot")} to read today";
        return new(AgendaKind.ReadpointsDue, Urgency.Due, "Readpoints due", Subject: null, summary, "/bench");
    }

    private static AgendaItem Overdue(int lots, DateOnly first)
    {
        var summary = $"{Show.Count(lots, "lot")} not read on time";
        return new(AgendaKind.ReadpointsOverdue, Urgency.Late, "Readpoints overdue", Subject: null, summary, "/bench")
        {
            Since = first,
        };
    }
}
