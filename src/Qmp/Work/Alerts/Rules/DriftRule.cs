using Qmp.Figures.Rates;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Work.Alerts.Rules;

internal static class DriftRule
{
    /// <summary>Evidence this weak ends an alert. It lies far above any limit that raises one.</summary>
    public const double Unremarkable = 0.05;

    /// <summary>So many later months end an alert whose own month can no longer be judged.</summary>
    private const int MonthsToOutlast = 6;

    /// <summary>For the service and for <c>qmp drift</c> alike.</summary>
    public static List<DriftMonth> MonthsOf(
        IEnumerable<(Month Month, Stress Stress, LifeTest Test)> tests,
        RateModel model
    )
    {
        var byMonth = tests.Where(each => each.Test.Intervals.Count > 0).GroupBy(each => each.Month);
        List<DriftMonth> months = [];
        foreach (var month in byMonth.OrderBy(month => month.Key))
        {
            var byStress = month.ToLookup(each => each.Stress, each => each.Test);
            var earlyLife = DriftDetector.TallyOf(byStress[Stress.EarlyLife], model);
            var htol = DriftDetector.TallyOf(byStress[Stress.Htol], model);
            months.Add(new(month.Key, earlyLife, htol));
        }

        return months;
    }

    public static string Describe(DriftEvidence evidence) =>
        $"{Situation.Failures(evidence.Comparison.Observed)} in the lots of {evidence.Span}, "
        + $"where the months before would lead one to expect {Rounding.Show(evidence.Comparison.Expected)}";

    public static IEnumerable<Verdict> Judge(Situation situation)
    {
        var tests =
            from month in situation.Months
            from cohort in month.OperatingLife()
            select (month.Key, cohort.Stress, cohort.AsLifeTest());
        var months = MonthsOf(tests, situation.Model);
        if (situation.Newest is not { } newest || DriftDetector.Judge(months, newest) is not { } evidence)
        {
            return [];
        }

        var condition = situation.Condition(AlertKind.Drift);
        if (evidence.Comparison.MidP < situation.Settings.DriftLimit)
        {
            return [Verdict.Raise(condition, Observe(situation, evidence, months))];
        }

        if (situation.Of(AlertKind.Drift).FirstOrDefault()?.Observation.Month is not { } alarmed)
        {
            return [];
        }

        if (evidence.Comparison.MidP >= Unremarkable && WhyEnded(months, alarmed) is { } why)
        {
            return [Verdict.Clear(condition, $"{why} Now: {Describe(evidence)}.")];
        }

        // It goes on telling of the months that alarmed, for as long as those still stand out.
        DriftEvidence?[] candidates = [DriftDetector.Judge(months, alarmed), evidence];
        var standing = candidates.FirstOrDefault(each => each?.Comparison.MidP < Unremarkable);
        return standing is null ? [] : [Verdict.Linger(condition, Observe(situation, standing, months))];
    }

    private static Observation Observe(Situation situation, DriftEvidence evidence, List<DriftMonth> months)
    {
        var lots = Situation.Failing(situation.In(evidence.Span).OperatingLife());
        var message =
            $"The failure rate of {situation.Technology.Name} has risen: {Describe(evidence)}.{Situation.Naming(lots)}";
        var drift = DriftRecord.Of(evidence, months);
        return new(message, situation.Path, lots, drift.Observed, drift.LastMonth, drift);
    }

    /// <summary>
    /// A thin sample after a long gap looks unremarkable too, so later months count only once they weigh as much as
    /// those that alarmed.
    /// </summary>
    private static string? WhyEnded(List<DriftMonth> months, Month alarmed)
    {
        var later = months.FindAll(month => month.Month > alarmed);
        if (DriftDetector.Judge(months, alarmed) is not { } then)
        {
            return later.Count >= MonthsToOutlast ? "Six later months have been read." : null;
        }

        if (then.Comparison.MidP >= Unremarkable)
        {
            return "The failures that raised it were discounted or corrected, or further hours have outweighed them.";
        }

        var alarming = months.FindAll(month => then.Span.Contains(month.Month));
        return Exposure(later) >= Exposure(alarming) ? "Later lots are back at the technology's usual level." : null;
    }

    private static double Exposure(List<DriftMonth> months) =>
        months.Sum(month => month.EarlyLife.Exposure + month.Htol.Exposure);
}
