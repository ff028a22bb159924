namespace Qmp.Reliability;

/// <summary>The results of the lots that started in one month, by kind of test.</summary>
/// <param name="Month">The month.</param>
/// <param name="EarlyLife">Its early-life lots.</param>
/// <param name="Htol">Its HTOL lots.</param>
public readonly record struct DriftMonth(Month Month, FailureTally EarlyLife, FailureTally Htol);

/// <summary>The recent span of months that looks least like the months before it.</summary>
/// <param name="Span">The months.</param>
/// <param name="Comparison">What they show.</param>
public sealed record DriftEvidence(Window Span, RateComparison Comparison);

/// <summary>One month's share of a comparison.</summary>
/// <param name="Month">The month in which the lots started.</param>
/// <param name="Observed">Its failures in the kinds of test that are compared.</param>
/// <param name="Expected">What the rates of the months before the span give on its exposure.</param>
/// <param name="Uncompared">Its failures in a kind of test that ran only in the span, or only before it.</param>
/// <param name="IsCompared">Whether it has any exposure in the kinds of test that are compared.</param>
public sealed record DriftPoint(Month Month, long Observed, double Expected, long Uncompared, bool IsCompared);

/// <summary>
/// Tests a technology's latest failures against its own history. A rolling bound moves whenever the sample does,
/// so this compares counts with exposure, and never bounds with bounds.
/// </summary>
public static class DriftDetector
{
    /// <summary>The mid-p value under which a steady process alarms in about one year of twenty-five.</summary>
    public const double UsualLimit = 0.0015;

    /// <summary>How many months, ending with the one that is judged, the detector can look at.</summary>
    public const int MonthsNeeded = 30;

    private const int HistoryMonths = 24;
    private static readonly int[] Spans = [1, 2, 3, 4, 6];

    /// <summary>
    /// Some tests' counted failures, against their hours on the <c>unknown</c> clock. The hours of units that failed
    /// count too, so that the exposure does not depend on the outcome that is being tested.
    /// </summary>
    /// <exception cref="ArgumentException">A test is impossible.</exception>
    public static FailureTally TallyOf(IEnumerable<LifeTest> tests, RateModel model) =>
        Sum(tests.Select(test => TallyOf(test.Checked(), model)));

    /// <summary>
    /// The strongest evidence among the spans of 1, 2, 3, 4 and 6 months that end with <paramref name="last"/>, each
    /// against up to 24 months before it.
    /// </summary>
    /// <returns>Null when there is nothing to compare.</returns>
    public static DriftEvidence? Judge(IReadOnlyCollection<DriftMonth> months, Month last) =>
        Spans
            .Select(length => Compare(months, Window.Ending(last, length)))
            .OfType<DriftEvidence>()
            .MinBy(evidence => evidence.Comparison.MidP);

    /// <summary>
    /// The comparison of a span, month by month from the first that it rests on. The months of the span add up to
    /// its <see cref="RateComparison"/>. Those before it add up to as many expected as observed.
    /// </summary>
    /// <exception cref="ArgumentException">The span has no first month.</exception>
    public static IReadOnlyList<DriftPoint> ByMonth(IReadOnlyCollection<DriftMonth> months, Window span)
    {
        var start = span.First ?? throw new ArgumentException("The span needs a first month.", nameof(span));
        var history = HistoryOf(span);
        FailureTally Within(Window window, Func<DriftMonth, FailureTally> kind) =>
            Sum(months.Where(each => window.Contains(each.Month)).Select(kind));

        Func<DriftMonth, FailureTally>[] kinds = [each => each.EarlyLife, each => each.Htol];
        var compared = Array.FindAll(kinds, kind =>
            RateComparison.AreComparable(Within(span, kind), Within(history, kind))
        );
        DriftPoint PointOf(Month month)
        {
            var alone = Window.Ending(month, 1);
            var shares = compared.Select(kind => (Own: Within(alone, kind), Earlier: Within(history, kind))).ToList();
            var observed = shares.Sum(kind => kind.Own.Failures);
            var expected = shares.Sum(kind => kind.Earlier.Failures * kind.Own.Exposure / kind.Earlier.Exposure);
            var all = kinds.Sum(kind => Within(alone, kind).Failures);
            return new(month, observed, expected, all - observed, shares.Exists(kind => kind.Own.Exposure > 0));
        }

        var first = months.Select(each => each.Month).Where(history.Contains).Append(start).Min();
        return [.. Enumerable.Range(0, span.Last.MonthsSince(first) + 1).Select(first.Plus).Select(PointOf)];
    }

    private static Window HistoryOf(Window span) => Window.Ending(span.First!.Value.Plus(-1), HistoryMonths);

    private static FailureTally TallyOf(LifeTest test, RateModel model)
    {
        var failures = test.Failures.Sum(each => (long)each.Count);
        var factor = model.AccelerationFactor(MechanismCatalogue.Unknown, test.Condition);
        var deviceHours = test.Intervals.Sum(each => (each.Passed + each.Failed) * (each.ToHours - each.FromHours));
        return new(failures, factor * deviceHours);
    }

    private static DriftEvidence? Compare(IReadOnlyCollection<DriftMonth> months, Window span)
    {
        var history = HistoryOf(span);
        var recent = months.Where(each => span.Contains(each.Month)).ToList();
        var earlier = months.Where(each => history.Contains(each.Month)).ToList();

        var earlyLife = (Sum(recent.Select(each => each.EarlyLife)), Sum(earlier.Select(each => each.EarlyLife)));
        var htol = (Sum(recent.Select(each => each.Htol)), Sum(earlier.Select(each => each.Htol)));
        return RateComparison.Of([earlyLife, htol]) is { } comparison ? new(span, comparison) : null;
    }

    private static FailureTally Sum(IEnumerable<FailureTally> tallies) =>
        tallies.Aggregate(default(FailureTally), (sum, tally) => sum.Plus(tally));
}
