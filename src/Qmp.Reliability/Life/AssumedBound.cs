namespace Qmp.Reliability;

/// <summary>
/// What can be had without an estimate: one-sided χ² bounds at an assumed shape and Ea.
/// Failed units are credited up to when they were last seen working.
/// </summary>
/// <param name="Confidence">The level of both bounds.</param>
/// <param name="UseTemperatureC">Where they hold. Null for the test's own conditions.</param>
/// <param name="AssumedActivationEnergyEv">The Ea that leads there.</param>
/// <param name="UpperFit">The upper bound on a constant rate.</param>
/// <param name="LowerMeanHours">The lower bound on its mean life.</param>
/// <param name="AssumedShape">The Weibull shape.</param>
/// <param name="LowerScaleHours">The lower bound on the Weibull scale at that shape.</param>
public sealed record AssumedBound(
    double Confidence, double? UseTemperatureC, double? AssumedActivationEnergyEv, double UpperFit, double LowerMeanHours, double AssumedShape, double LowerScaleHours)
{
    /// <summary>The bounds, or null when no unit was seen working.</summary>
    internal static AssumedBound? Of(LifeData data, LifeOptions options)
    {
        var times = data.Rows.Select(row => (Hours: row.From * options.AssumedFactor(row.TemperatureC), row.Count)).ToList();
        var (longest, expected) = (times.Select(each => each.Hours).DefaultIfEmpty().Max(), PoissonBound.Upper(data.Failures, options.Bounds.Confidence));
        double Scale(double shape) => longest * Math.Pow(times.Sum(each => each.Count * Math.Pow(each.Hours / longest, shape)) / expected, 1 / shape);

        var (mean, scale, moved) = (Scale(1), Scale(Require.Positive(options.AssumedShape)), data.TemperaturesC.Count > 0);
        return longest > 0 && double.IsFinite(mean + scale + FailureRate.BillionHours / mean)
            ? new(options.Bounds.Confidence.Level, moved ? options.UseTemperature.Celsius : null, moved ? options.AssumedActivationEnergyEv : null,
                FailureRate.BillionHours / mean, mean, options.AssumedShape, scale)
            : null;
    }
}
