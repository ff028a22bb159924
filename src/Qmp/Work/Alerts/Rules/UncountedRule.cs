using Qmp.Foundation.Display;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Work.Alerts.Rules;

/// <summary>Results of lots that start in a month to come, by a slip or a wrong clock, lie in no window yet.</summary>
internal static class UncountedRule
{
    private const int MonthsAhead = 1200;

    public static async Task<Verdict> JudgeAsync(Situation situation)
    {
        var technology = situation.Technology;
        var future = Window.Ending(Month.Of(situation.Today).Plus(MonthsAhead), MonthsAhead);
        var claimed = await LotClaim.LotsAsync(situation.Session, technology.Id, future);
        var lots = claimed.Length == 0 ? [] : await situation.Session.LoadManyAsync<Lot>(claimed);
        var uncounted = lots.Where(lot => lot.TechnologyId == technology.Id && HasResultsIn(lot, future))
            .OrderBy(lot => lot.Id)
            .ToList();

        var condition = situation.Condition(AlertKind.ResultsUncounted);
        if (uncounted.Count == 0)
        {
            return Verdict.Clear(condition, "No lot with results starts in a month to come.");
        }

        List<NamedLot> named =
        [
            .. uncounted
                .Take(Situation.MostLotsNamed)
                .Select(lot => new NamedLot(lot.Id, lot.Details.Lot, lot.Details.Stress)),
        ];
        var message =
            $"No figure of {technology.Name} counts the results of {Show.Count(uncounted.Count, "lot")} "
            + $"whose start date lies in a month to come. Correct the date.{Situation.Naming(named)}";
        return Verdict.Raise(condition, new(message, $"/lots/{named[0].Id}", named, uncounted.Count));
    }

    private static bool HasResultsIn(Lot lot, Window future) =>
        lot.Status != LotStatus.Voided
        && future.Contains(Month.Of(lot.Details.Started))
        && lot.Readings().Any(reading => reading.At > 0);
}
