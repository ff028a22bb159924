namespace Qmp.Reliability;

/// <summary>Failures against the exposure that gave them, in any one unit.</summary>
/// <param name="Failures">The counted failures.</param>
/// <param name="Exposure">Such as equivalent hours.</param>
public readonly record struct FailureTally(long Failures, double Exposure)
{
    /// <summary>The two together.</summary>
    public FailureTally Plus(FailureTally other) => new(Failures + other.Failures, Exposure + other.Exposure);
}

/// <summary>Whether recent results show a higher rate than earlier ones.</summary>
/// <param name="Observed">The recent failures.</param>
/// <param name="Expected">What the earlier rates would have given on the recent exposure.</param>
/// <param name="MidP">The chance of more than were observed, plus half that of as many, if nothing had changed.</param>
public sealed record RateComparison(long Observed, double Expected, double MidP)
{
    /// <summary>
    /// Compares like with like within each kind of test, so that a changed mix of tests is no change of rate. Given a
    /// kind's total, its recent count is binomial with its share of the exposure; the kinds' counts are then convolved.
    /// </summary>
    /// <returns>Null when no kind has both recent and earlier exposure.</returns>
    public static RateComparison? Of(IEnumerable<(FailureTally Recent, FailureTally Earlier)> kinds)
    {
        var comparable = kinds.Where(kind => AreComparable(kind.Recent, kind.Earlier)).ToList();
        if (comparable.Count == 0)
        {
            return null;
        }

        var observed = comparable.Sum(kind => kind.Recent.Failures);
        var expected = comparable.Sum(kind => kind.Earlier.Failures * kind.Recent.Exposure / kind.Earlier.Exposure);
        var ifUnchanged = comparable
            .Select(kind => CountDistribution.Binomial(kind.Recent, kind.Earlier))
            .Aggregate(CountDistribution.Convolve);
        return new(observed, expected, Math.Min(1, ifUnchanged.MidP(observed)));
    }

    internal static bool AreComparable(FailureTally recent, FailureTally earlier) =>
        recent.Exposure > 0 && earlier.Exposure > 0 && double.IsFinite(recent.Exposure + earlier.Exposure);
}
