using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Work.Agenda;

namespace Qmp.Web.Pages;

/// <param name="Meaning">What is counted, as in "due or overdue".</param>
internal sealed record MenuCount(int Number, string Meaning)
{
    private const int MostShown = 999;

    public string Brief => Number > MostShown ? $"{MostShown}+" : $"{Number}";

    public string InWords => $"{Show.Exact(Number)} {Meaning}";
}

internal static class MenuCounts
{
    /// <summary>By the entry's path, where anything is waiting.</summary>
    /// <param name="page">Null for a refusal, whose cause may be the database itself.</param>
    public static async Task<Dictionary<string, MenuCount>> ReadAsync(LabPage? page)
    {
        if (page is null || await WorkloadAsync(page) is not { } waiting)
        {
            return [];
        }

        var counts = new Dictionary<string, MenuCount>
        {
            ["/alerts"] = new(waiting.ActiveAlerts, "active"),
            ["/failures"] = new(waiting.PendingAnalyses, "pending"),
            ["/bench"] = new(waiting.LotsDue, "due or overdue"),
        };
        return counts.Where(each => each.Value.Number > 0).ToDictionary();
    }

    private static async Task<Workload?> WorkloadAsync(LabPage page)
    {
        try
        {
            var session = page.HttpContext.RequestServices.GetRequiredService<IQuerySession>();
            return await Workload.ReadAsync(session, page.Today);
        }
        catch (Exception error) when (DatabaseFaults.IsAway(error))
        {
            // The page may hold what somebody typed, which matters more than the counts.
            return null;
        }
    }
}
