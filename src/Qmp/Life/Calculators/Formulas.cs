using System.ComponentModel;
using Qmp.Input;
using Qmp.Reliability;

namespace Qmp.Life;

internal sealed record AccelerationResult(double TemperatureFactor, double VoltageFactor, double Factor, double? UseHours, IReadOnlyList<FigureWarning> Warnings);

internal sealed record AccelerationRequest(
    double? ActivationEnergyEv, double? UseTemperatureC, double? StressTemperatureC,
    [property: Description("Self-heating, added to both temperatures. 0 by default.")] double? RiseC = null,
    [property: Description("The voltage coefficient. Give all three voltage fields, or none.")] double? PerVolt = null,
    double? UseVoltage = null, double? StressVoltage = null, double? StressHours = null) : IFormula<AccelerationResult>
{
    public Result<AccelerationResult> Calculate(Checks checks)
    {
        var (energy, rise) = (checks.Required("activationEnergyEv", checks.Energy(ActivationEnergyEv)), checks.Number("riseC", RiseC, 0, 200) ?? 0);
        var (use, stress) = (checks.NeededHeat("useTemperatureC", UseTemperatureC).Plus(rise), checks.NeededHeat("stressTemperatureC", StressTemperatureC).Plus(rise));
        var voltage = (PerVolt ?? UseVoltage ?? StressVoltage) is null ? 1
            : Acceleration.Voltage(checks.Needed("perVolt", PerVolt, 0, 100), checks.Needed("useVoltage", UseVoltage, 0, 10_000), checks.Needed("stressVoltage", StressVoltage, 0, 10_000));
        var (thermal, hours) = (Acceleration.Arrhenius(energy, use, stress), checks.Positive("stressHours", StressHours));
        return checks.Then(() => new AccelerationResult(thermal, voltage, thermal * voltage, hours * thermal * voltage, Derating.Warnings(use)));
    }
}

internal sealed record ActivationEnergyResult(double ActivationEnergyEv, IReadOnlyList<FigureWarning> Warnings);

internal sealed record ActivationEnergyRequest(double? FirstLifeHours, double? FirstJunctionC, double? SecondLifeHours, double? SecondJunctionC) : IFormula<ActivationEnergyResult>
{
    public Result<ActivationEnergyResult> Calculate(Checks checks)
    {
        var (first, second) = (checks.NeededHeat("firstJunctionC", FirstJunctionC), checks.NeededHeat("secondJunctionC", SecondJunctionC));
        var (firstLife, secondLife) = (checks.Needed("firstLifeHours", FirstLifeHours), checks.Needed("secondLifeHours", SecondLifeHours));
        checks.That(FirstJunctionC != SecondJunctionC, "secondJunctionC", "The two temperatures must differ.");
        return checks.Then(() => FieldFormulas.ActivationEnergy(firstLife, first, secondLife, second))
            .Map(energy => new ActivationEnergyResult(energy, energy > 0 ? [] : [new("no-acceleration", "The hotter life is not the shorter one, so heat does not explain these failures.")]));
    }
}

/// <param name="LifeHours">The time at which the given fraction has failed.</param>
internal sealed record DistributionResult(double? FractionFailed, double? HazardFit, double? LifeHours, double MedianHours);

internal sealed record DistributionRequest(
    [property: Description("weibull, lognormal, exponential or normal.")] string? Distribution,
    [property: Description("The Weibull scale, the lognormal median, or the exponential or normal mean.")] double? ScaleHours,
    [property: Description("For the Weibull.")] double? Shape = null,
    [property: Description("For the lognormal; for the normal, in hours.")] double? Sigma = null,
    [property: Description("For the Weibull: the time before which nothing fails.")] double? LocationHours = null,
    [property: Description("Give the fraction failed and the hazard at this age.")] double? Hours = null,
    [property: Description("Give the life to this fraction.")] double? Fraction = null) : IFormula<DistributionResult>
{
    public Result<DistributionResult> Calculate(Checks checks)
    {
        var (family, scale) = (checks.Required("distribution", checks.Choice<LifeFamily>("distribution", Distribution, "distribution")), checks.Needed("scaleHours", ScaleHours));
        var (isWeibull, hasSigma) = (family == LifeFamily.Weibull, family is LifeFamily.Lognormal or LifeFamily.Normal);
        checks.That(isWeibull || (Shape ?? LocationHours) is null, Shape is null ? "locationHours" : "shape", "Only the Weibull has this.");
        checks.That(hasSigma || Sigma is null, "sigma", "Only the lognormal and the normal have this.");
        var (form, location) = (isWeibull ? checks.Needed("shape", Shape, 0.01, 1000) : hasSigma ? checks.Needed("sigma", Sigma) : 1, checks.Number("locationHours", LocationHours, 0, 1e18) ?? 0);
        var (hours, fraction) = (checks.Positive("hours", Hours), checks.Fraction("fraction", Fraction));
        return checks.Then(() => family switch
        {
            LifeFamily.Lognormal => LifeDistribution.Lognormal(scale, form),
            LifeFamily.Normal => LifeDistribution.Normal(scale, form),
            _ => LifeDistribution.Weibull(scale, form, location),
        }).Map(life => new DistributionResult(
            hours is { } age ? life.FractionFailed(age) : null, hours is { } at ? 1e9 * life.Hazard(at) : null, fraction is { } share ? life.Life(share) : null, life.Life(0.5)));
    }
}

internal sealed record StrengthResult(double SafetyMargin, double Probability, double Dpm);

internal sealed record StrengthRequest(double? StrengthMean, double? StrengthSigma, double? LoadMean, double? LoadSigma) : IFormula<StrengthResult>
{
    public Result<StrengthResult> Calculate(Checks checks)
    {
        var (strength, strengthSigma) = (checks.Needed("strengthMean", StrengthMean, -1e18), checks.Needed("strengthSigma", StrengthSigma, 0));
        var (load, loadSigma) = (checks.Needed("loadMean", LoadMean, -1e18), checks.Needed("loadSigma", LoadSigma, 0));
        checks.That(StrengthSigma != 0 || LoadSigma != 0, "loadSigma", "At least one of the two must vary.");
        return checks.Then(() => FieldFormulas.SafetyMargin(strength, strengthSigma, load, loadSigma))
            .Map(margin => new StrengthResult(margin, FieldFormulas.OverloadProbability(margin), Calculations.Million * FieldFormulas.OverloadProbability(margin)));
    }
}

internal sealed record ConversionResult(double Fit, double? MttfHours, double? MttfYears, double PercentPerYear, double Dpm, double DpmHours);

internal sealed record ConversionRequest(
    [property: Description("Give one of this, mttfHours, percentPerYear and dpm.")] double? Fit = null,
    double? MttfHours = null, double? PercentPerYear = null, double? Dpm = null,
    [property: Description("The time over which DPM is counted. Early life's 4,000 h by default.")] double? DpmHours = null) : IFormula<ConversionResult>
{
    public Result<ConversionResult> Calculate(Checks checks)
    {
        checks.OneAmong(("fit", Fit), ("mttfHours", MttfHours), ("percentPerYear", PercentPerYear), ("dpm", Dpm));
        var hours = checks.Positive("dpmHours", DpmHours) ?? 4000;
        var fit = checks.Positive("fit", Fit) ?? 1e9 / checks.Positive("mttfHours", MttfHours)
            ?? (checks.Positive("percentPerYear", PercentPerYear, most: 99.999999) is { } percent ? FieldFormulas.RateOf(percent / 100, FailureRate.HoursPerYear).Fit
            : checks.Positive("dpm", Dpm, most: 999_999) is { } dpm ? FieldFormulas.RateOf(dpm / Calculations.Million, hours).Fit : 0);
        return checks.Then(() => FailureRate.FromFit(fit)).Map(rate => new ConversionResult(fit, rate.MttfHours, rate.MttfHours / FailureRate.HoursPerYear,
            100 * FieldFormulas.FractionFailed(rate, FailureRate.HoursPerYear), Calculations.Million * FieldFormulas.FractionFailed(rate, hours), hours));
    }
}
