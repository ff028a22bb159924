namespace Qmp.Reliability;

/// <summary>A constant failure rate. One FIT is one failure in 1e9 device-hours.</summary>
public readonly record struct FailureRate
{
    /// <summary>The hours in a year, as reliability figures count them.</summary>
    public const double HoursPerYear = 8760;

    internal const double BillionHours = 1e9;

    private FailureRate(double fit) => Fit = fit;

    /// <summary>The rate in FIT.</summary>
    public double Fit { get; }

    /// <summary>The mean time to failure, or null at a rate of zero.</summary>
    public double? MttfHours => double.IsFinite(BillionHours / Fit) ? BillionHours / Fit : null;

    /// <summary>The rate of <paramref name="fit"/> FIT.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative or not finite.</exception>
    public static FailureRate FromFit(double fit) => new(Require.NotNegative(fit));

    /// <summary>The rate as <c>11.9 FIT</c>.</summary>
    public override string ToString() => $"{Rounding.Show(Fit)} FIT";
}
