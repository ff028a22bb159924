using Marten;
using Qmp.Figures.Programme;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Work.Alerts.Rules;

/// <summary>Overdue readpoints, and months that closed without their sample.</summary>
internal static class ProgrammeRules
{
    private const int MostGapsNamed = 12;

    public static async Task<IEnumerable<Verdict>> JudgeAsync(Situation situation) =>
        [await OverdueAsync(situation), .. await MissedAsync(situation)];

    /// <summary>A readpoint due before its lot was entered is history being typed in, and no late work.</summary>
    private static async Task<Verdict> OverdueAsync(Situation situation)
    {
        var days = situation.Settings.ReadpointDays;
        var technologyId = situation.Technology.Id;
        var before = situation.Today.AddDays(-days);
        var overdue = situation
            .Session.Query<Lot>()
            .Where(lot => lot.TechnologyId == technologyId && lot.WatchedDue < before);
        var late = await overdue
            .OrderBy(lot => lot.WatchedDue)
            .ThenBy(lot => lot.Id)
            .Take(Situation.MostLotsNamed)
            .ToListAsync();
        var condition = situation.Condition(AlertKind.ReadpointOverdue);
        if (late.Count == 0)
        {
            return Verdict.Clear(condition, $"No readpoint is over {days} days late.");
        }

        var count = await overdue.CountAsync();
        List<NamedLot> lots = [.. late.Select(lot => new NamedLot(lot.Id, lot.Details.Lot, lot.Details.Stress))];
        var are = count == 1 ? "is" : "are";
        var message =
            $"{count:N0} of {situation.Technology.Name}'s lots {are} over {days} days late for a readpoint, "
            + $"the first due on {late[0].WatchedDue:O}.{Situation.Naming(lots)}";
        return Verdict.Raise(condition, new(message, "/bench", lots, count));
    }

    /// <summary>Only a plan that was set before the month began promised its sample.</summary>
    private static async Task<List<Verdict>> MissedAsync(Situation situation)
    {
        var closed = Month.Of(situation.Today).Plus(-1);
        var plan = await TechnologyPlan.OfAsync(situation.Session, situation.Technology.Id);
        Month[] promised = plan.Since < closed ? [closed] : [];
        var watched = situation.Of(AlertKind.SampleMissed).Select(alert => alert.Observation.Month).OfType<Month>();

        List<Verdict> verdicts = [];
        foreach (var month in watched.Union(promised))
        {
            verdicts.Add(await JudgeSampleAsync(situation, month));
        }

        return verdicts;
    }

    private static async Task<Verdict> JudgeSampleAsync(Situation situation, Month month)
    {
        var technology = situation.Technology;
        var condition = situation.Condition(AlertKind.SampleMissed, $"{month}");
        if (month >= Month.Of(situation.Today))
        {
            return Verdict.Clear(condition, $"The clock was wrong: {month} has not closed yet.");
        }

        var cells = await Coverage.OfAsync(situation.Session, technology, Window.Ending(month, 1));
        var gaps = cells.FindAll(cell => cell.IsGap());
        if (gaps.Count == 0)
        {
            return Verdict.Clear(condition, "The month's lots have since been entered.");
        }

        var listed = string.Join("; ", gaps.Take(MostGapsNamed).Select(Describe));
        var message = $"{month} closed without {technology.Name}'s whole sample: {listed}.";
        var path = $"/coverage?technology={technology.Id}&month={month}";
        return Verdict.Raise(condition, new(message, path, [], gaps.Count, month));
    }

    private static string Describe(CoverageCell gap)
    {
        var fromFab = gap.Fab is null ? "" : $" from {gap.Fab}";
        return $"{gap.Stress.Title()}{fromFab}, {gap.Units} of {gap.PlannedUnits} units";
    }
}
