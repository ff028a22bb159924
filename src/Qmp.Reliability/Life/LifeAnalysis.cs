namespace Qmp.Reliability;

/// <summary>Which way the failure rate goes with age.</summary>
public enum RateTrend
{
    /// <summary>The data cannot tell.</summary>
    Unknown,

    /// <summary>It falls, as in early life.</summary>
    Falling,

    /// <summary>It is constant, within close limits.</summary>
    Constant,

    /// <summary>It rises, as in wear-out.</summary>
    Rising,
}

/// <summary>Every distribution fitted to the same data.</summary>
/// <param name="Units">The units in all.</param>
/// <param name="Failures">Those that failed.</param>
/// <param name="TemperaturesC">Their junction temperatures.</param>
/// <param name="Trend">Which way the rate goes, by the limits of the Weibull shape.</param>
/// <param name="Verdict">The same as a sentence.</param>
/// <param name="Models">The lowest AIC first, and those without an estimate last.</param>
/// <param name="Points">The nonparametric estimate, thinned evenly to about 2,000 steps.</param>
public sealed record LifeAnalysis(long Units, long Failures, IReadOnlyList<double> TemperaturesC, RateTrend Trend, string Verdict, IReadOnlyList<LifeFit> Models, IReadOnlyList<LifePoint> Points)
{
    private const int MostPoints = 2000;

    // Limits that hold 1 say "constant" only when they also rule out a marked slope.
    private const double NearlyConstant = 4 / 3.0;

    /// <summary>Fits the four families, and the Weibull and lognormal as defective subpopulations.</summary>
    public static LifeAnalysis Of(LifeData data, LifeOptions options)
    {
        List<LifeFit> fits =
        [
            .. Enum.GetValues<LifeFamily>().Select(family => LifeFit.Of(data, family, defective: false, options)),
            LifeFit.Of(data, LifeFamily.Weibull, defective: true, options),
            LifeFit.Of(data, LifeFamily.Lognormal, defective: true, options),
        ];
        List<LifeFit> ranked = [.. fits.OrderBy(fit => fit.Aic ?? double.PositiveInfinity)];
        var (trend, verdict) = Judge(fits[0]);
        if (ranked[0] is { DefectiveFraction: { } weak } best && ranked.First(fit => !fit.Defective).Aic - best.Aic > 2)
        {
            verdict += $" A weak fraction of {Rounding.Show(100 * weak)} % fits better than any one distribution: the failures level off.";
        }

        var points = Turnbull.Points(options.Prepare(data));
        return new(data.Units, data.Failures, data.TemperaturesC, trend, verdict, ranked, [.. points.Where((_, index) => index % (points.Count / MostPoints + 1) == 0)]);
    }

    private static (RateTrend, string) Judge(LifeFit weibull)
    {
        if (weibull.Parameter("shape") is not { Value: { } shape, Lower: { } lower, Upper: { } upper } limits)
        {
            return (RateTrend.Unknown, $"The data cannot tell whether the rate is falling, constant or rising. {weibull.Reason}".TrimEnd());
        }

        var (trend, claim) = upper < 1 ? (RateTrend.Falling, "The rate is falling with age, as in early life")
            : lower > 1 ? (RateTrend.Rising, "The rate is rising with age, as in wear-out")
            : lower > 1 / NearlyConstant && upper < NearlyConstant ? (RateTrend.Constant, "The rate is close to constant")
            : (RateTrend.Unknown, "The data cannot tell whether the rate is falling, constant or rising");
        return (trend, $"{claim}: the Weibull shape is {Rounding.Show(shape)}, with limits of {Rounding.Show(lower)} and {Rounding.Show(upper)} ({limits.Terms()}).");
    }
}
