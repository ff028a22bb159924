using Marten;
using Qmp.Figures.Programme;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Work.Agenda;

/// <summary>A line for each plan that still lacks a sample this month. A closed month has its alert.</summary>
internal static class PlanItems
{
    public static async Task<IEnumerable<AgendaItem>> ReadAsync(IQuerySession session, DateOnly today)
    {
        var cells = await Coverage.OwedAsync(session, Month.Of(today));
        var byTechnology = cells.GroupBy(cell => cell.TechnologyId, (_, own) => own.ToList());
        return byTechnology.Where(own => own.Exists(cell => cell.IsGap())).Select(ItemOf);
    }

    private static AgendaItem ItemOf(List<CoverageCell> cells)
    {
        var first = cells[0];
        var gaps = cells.Count(cell => cell.IsGap());
        var summary = $"{gaps} of this month's {Show.Count(cells.Count, "sample")} missing or short";
        var url = $"/coverage?technology={Uri.EscapeDataString(first.Technology)}";
        return new(AgendaKind.PlanGap, Urgency.Due, "Gaps in the plan", first.Technology, summary, url);
    }
}
