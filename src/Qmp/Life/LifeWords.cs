using Qmp.Reliability;

namespace Qmp.Life;

/// <summary>How the command line and the pages speak of a fit.</summary>
internal static class LifeWords
{
    public static string Title(this LifeFit fit) => fit.Defective ? $"{fit.Distribution}, weak fraction" : fit.Distribution.ToString();

    public static string InUse(this LifeFit fit) => Conditions(fit.UseTemperatureC, fit.AssumedActivationEnergyEv);

    /// <summary>Every figure of a fit under its label, in the order in which they are listed.</summary>
    public static IEnumerable<(string Label, Estimate Estimate)> ParameterLines(this LifeFit fit) => fit.Parameters.Select(each => (each.Key switch
    {
        "defectiveFraction" => "Weak fraction",
        "activationEnergyEv" => "Ea, eV",
        "shape" => "Shape",
        "sigma" => fit.Distribution == LifeFamily.Normal ? "Sigma, h" : "Sigma",
        var life => $"{char.ToUpperInvariant(life[0])}{life[1..]}{(fit.ParametersAtC is { } celsius ? $" at {celsius} °C" : "")}, h",
    }, each.Value));

    public static IEnumerable<(string Label, Estimate Estimate)> UseLines(this LifeFit fit) =>
    [
        .. fit.Lives.Select(life => ($"B{life.Fraction * 100:0.####} life, h", life.Hours)),
        .. fit.Hazards.Select(hazard => ($"FIT at {hazard.Hours:N0} h", hazard.Fit)),
    ];

    public static string Sentence(this AssumedBound bound) =>
        $"If the rate is constant, it is at most {Rounding.Show(bound.UpperFit)} FIT, and the mean life at least {Rounding.Show(bound.LowerMeanHours)} h. "
        + (bound.AssumedShape == 1 ? "" : $"If the Weibull shape is {bound.AssumedShape}, the scale is at least {Rounding.Show(bound.LowerScaleHours)} h. ")
        + $"These are one-sided χ² bounds at {Confidence.Of(bound.Confidence)}, {Conditions(bound.UseTemperatureC, bound.AssumedActivationEnergyEv)}.";

    private static string Conditions(double? celsius, double? assumedEv) => celsius is null ? "at the test's own conditions"
        : $"at a junction of {celsius} °C, by {(assumedEv is null ? "the measured Ea" : $"an assumed Ea of {assumedEv} eV")}";
}
