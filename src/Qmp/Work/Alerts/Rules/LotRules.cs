using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Work.Alerts.Rules;

/// <summary>Maverick lots, and failures in package stresses.</summary>
internal static class LotRules
{
    /// <summary>A failure raises an alert for this long after its stress time was up. Older ones are history.</summary>
    private const int FreshMonths = 6;

    /// <summary>An imported one must also have been found this recently.</summary>
    private const int FreshImportedDays = 30;

    private const int HoursPerMonth = 730;

    /// <summary>A lot is compared with those of its own month and the two years before.</summary>
    private const int ComparedMonths = 25;

    public static async Task<IEnumerable<Verdict>> JudgeAsync(Situation situation)
    {
        var failing = FailingLots(situation).ToDictionary(lot => lot.Id);
        var watched = situation
            .Of(AlertKind.MaverickLot)
            .Concat(situation.Of(AlertKind.PackageFailure))
            .ToLookup(alert => Guid.Parse(alert.Condition.Detail));
        var fresh = await FreshAsync(situation, failing.Values);

        List<Verdict> verdicts = [];
        foreach (var id in fresh.Union(watched.Select(alerts => alerts.Key)))
        {
            var unjudged = watched[id];
            if (failing.TryGetValue(id, out var lot))
            {
                if (Judge(situation, lot) is not { } verdict)
                {
                    continue;
                }

                verdicts.Add(verdict);
                unjudged = unjudged.Where(alert => alert.Condition != verdict.Condition);
            }

            verdicts.AddRange(await ClearBaselessAsync(situation, id, unjudged));
        }

        return verdicts;
    }

    private static IEnumerable<FailingLot> FailingLots(Situation situation) =>
        from month in situation.Months
        from cohort in month
        where cohort.Counted() > 0
        select new FailingLot(cohort.LotId!.Value, month.Key, cohort);

    private static async Task<IEnumerable<Guid>> FreshAsync(Situation situation, IEnumerable<FailingLot> failing)
    {
        var recent = failing.Where(lot => LastFreshMonth(lot) >= Month.Of(situation.Today));
        var lots = await situation.Session.LoadManyAsync<Lot>(recent.Select(lot => lot.Id));
        var earliest = situation.Today.AddDays(-FreshImportedDays);
        return lots.Where(lot => !lot.IsImported() || HasFailedSince(lot, earliest)).Select(lot => lot.Id);
    }

    private static Month LastFreshMonth(FailingLot lot)
    {
        var monthsOnStress = (int)(lot.Cohort.Rejects.Max(rejects => rejects.At) / HoursPerMonth);
        return lot.Started.Plus(FreshMonths + monthsOnStress);
    }

    private static bool HasFailedSince(Lot lot, DateOnly earliest) =>
        FailureRow.Of(lot).Any(row => row.At > 0 && row.FoundOn >= earliest);

    /// <summary>
    /// A lot may merely have aged out of the months at hand, so it is looked up: missing data resolves nothing.
    /// </summary>
    private static async Task<List<Verdict>> ClearBaselessAsync(
        Situation situation,
        Guid lotId,
        IEnumerable<Alert> alerts
    )
    {
        const string Why = "Its failures were discounted, or the lot was corrected or voided.";
        List<Verdict> verdicts = [];
        foreach (var alert in alerts)
        {
            var lot = await situation.Session.LoadAsync<Lot>(lotId);
            var stands =
                lot?.TechnologyId == situation.Technology.Id
                && Cohort.Of(lot)?.Counted() > 0
                && KindFor(lot.Details.Stress) == alert.Condition.Kind;
            if (!stands)
            {
                verdicts.Add(Verdict.Clear(alert.Condition, Why));
            }
        }

        return verdicts;
    }

    private static AlertKind KindFor(Stress stress) =>
        stress.IsOperatingLife() ? AlertKind.MaverickLot : AlertKind.PackageFailure;

    private static Verdict? Judge(Situation situation, FailingLot lot)
    {
        var cohort = lot.Cohort;
        var condition = situation.Condition(KindFor(cohort.Stress), $"{lot.Id}");
        var seen =
            $"Lot {cohort.Lot} of {situation.Technology.Name} has {Situation.Failures(cohort.Counted())} "
            + $"among {cohort.Units:N0} units on {cohort.Stress.Title()}";
        if (condition.Kind == AlertKind.PackageFailure)
        {
            return Verdict.Raise(condition, Observe(lot, $"{seen}, where none is expected."));
        }

        if (CompareWithOthers(situation, lot) is not { } odds)
        {
            return null;
        }

        if (odds.Observed <= 1 || odds.MidP >= DriftRule.Unremarkable)
        {
            return Verdict.Clear(condition, $"{seen}, which is no longer unusual.");
        }

        var expected = Show.Figure(odds.Expected);
        var observed = Observe(lot, $"{seen}, where the technology's other lots would lead one to expect {expected}.");
        var isMaverick = odds.MidP < situation.Settings.MaverickLimit;
        return isMaverick ? Verdict.Raise(condition, observed) : Verdict.Linger(condition, observed);
    }

    private static RateComparison? CompareWithOthers(Situation situation, FailingLot lot)
    {
        var others = situation
            .In(Window.Ending(lot.Started, ComparedMonths))
            .Where(other => other.Stress == lot.Cohort.Stress && other.LotId != lot.Id);
        var own = DriftDetector.TallyOf([lot.Cohort.AsLifeTest()], situation.Model);
        var usual = DriftDetector.TallyOf(others.LifeTests(), situation.Model);
        return RateComparison.Of([(own, usual)]);
    }

    private static Observation Observe(FailingLot lot, string message) =>
        new(message, $"/lots/{lot.Id}", Situation.Failing([lot.Cohort]), lot.Cohort.Counted(), lot.Started);

    private sealed record FailingLot(Guid Id, Month Started, Cohort Cohort);
}
