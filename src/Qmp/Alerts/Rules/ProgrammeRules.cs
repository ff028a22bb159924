using Qmp.Lots;
using Qmp.Programme;
using Qmp.Reliability;

namespace Qmp.Alerts.Rules;

/// <summary>Overdue readpoints, and months that closed without their sample.</summary>
internal static class ProgrammeRules
{
    public static async Task<IEnumerable<Verdict>> JudgeAsync(Situation situation) => [await OverdueAsync(situation), .. await MissedAsync(situation)];

    /// <summary>A readpoint that was due before its lot was entered is history being typed in, and no late work.</summary>
    private static async Task<Verdict> OverdueAsync(Situation situation)
    {
        var days = situation.Settings.ReadpointDays;
        var late = await situation.Session.QueryAsync<Lot>("where d.technology_id = ? and d.status_name = 'running' and d.data->>'watchedDue' < ? order by d.data->>'watchedDue' limit 1000",
            situation.Technology.Id, $"{situation.Today.AddDays(-days):O}");
        var condition = situation.Condition(AlertKind.ReadpointOverdue);
        List<NamedLot> lots = [.. late.Take(12).Select(lot => new NamedLot(lot.Id, lot.Details.Lot, lot.Details.Stress))];
        return late.Count == 0 ? Verdict.Clear(condition, $"No readpoint is over {days} days late.") : Verdict.Raise(condition, new(
            $"{late.Count} of {situation.Technology.Name}'s lots {(late.Count == 1 ? "is" : "are")} over {days} days late for a readpoint, the first due on {late[0].WatchedDue:O}.{Situation.Naming(lots)}",
            "/bench", lots, late.Count));
    }

    /// <summary>Only a plan that was set before the month began promised its sample.</summary>
    private static async Task<List<Verdict>> MissedAsync(Situation situation)
    {
        var closed = Month.Of(situation.Today).Plus(-1);
        var promised = (await TechnologyPlan.OfAsync(situation.Session, situation.Technology.Id)).Since < closed;
        List<Verdict> verdicts = [];
        foreach (var month in situation.Of(AlertKind.SampleMissed).Select(alert => alert.Observation.Month).OfType<Month>().Union(promised ? [closed] : []))
        {
            var gaps = (await Coverage.OfAsync(situation.Session, situation.Technology, Window.Ending(month, 1))).FindAll(cell => cell.State <= CoverageState.Short);
            var listed = string.Join("; ", gaps.Take(12).Select(cell => $"{cell.Stress.Title()}{(cell.Fab is null ? "" : $" from {cell.Fab}")}, {cell.Units} of {cell.PlannedUnits} units"));
            var condition = situation.Condition(AlertKind.SampleMissed, $"{month}");
            verdicts.Add(gaps.Count == 0 ? Verdict.Clear(condition, "The month's lots have since been entered.") : Verdict.Raise(condition, new(
                $"{month} closed without {situation.Technology.Name}'s whole sample: {listed}.", $"/coverage?technology={situation.Technology.Id}&month={month}", [], gaps.Count, month)));
        }

        return verdicts;
    }
}
