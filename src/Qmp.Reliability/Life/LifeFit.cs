using System.Text.Json.Serialization;

namespace Qmp.Reliability;

/// <summary>The hours in use by which a fraction of all units has failed.</summary>
/// <param name="Fraction">0.1 for B10.</param>
/// <param name="Hours">The life.</param>
public sealed record BLife(double Fraction, Estimate Hours);

/// <summary>The state of the units after some hours in use.</summary>
/// <param name="Hours">Their age.</param>
/// <param name="Fit">The hazard, in FIT.</param>
/// <param name="FractionFailed">The fraction that has failed.</param>
public sealed record HazardAt(double Hours, Estimate Fit, Estimate FractionFailed);

/// <summary>One distribution's answer: its parameters and what they mean in use, or why it has no estimate. Times are hours.</summary>
public sealed record LifeFit
{
    private const int FewFailures = 10;

    private LifeOptions options = new();
    private double factor = 1;

    /// <summary>The family.</summary>
    public LifeFamily Distribution { get; private init; }

    /// <summary>Whether the distribution is that of a weak fraction, beside units that never fail.</summary>
    public bool Defective { get; private init; }

    /// <summary>Whether an estimate exists.</summary>
    public bool Estimable => Model is not null;

    /// <summary>Why it does not.</summary>
    public string? Reason { get; private init; }

    /// <summary>What can be had in its place.</summary>
    public AssumedBound? Fallback { get; private init; }

    /// <summary>The maximum of the log-likelihood.</summary>
    public double? LogLikelihood => Model?.LogLikelihood;

    /// <summary>Akaike's criterion. Lower is better.</summary>
    public double? Aic => Model?.Aic;

    /// <summary>The Weibull shape.</summary>
    public double? Shape => Parameter("shape")?.Value;

    /// <summary>The Weibull scale.</summary>
    public double? Scale => Parameter("scale")?.Value;

    /// <summary>The lognormal median.</summary>
    public double? Median => Parameter("median")?.Value;

    /// <summary>The exponential or normal mean.</summary>
    public double? Mean => Parameter("mean")?.Value;

    /// <summary>The lognormal or normal spread.</summary>
    public double? Sigma => Parameter("sigma")?.Value;

    /// <summary>The fraction that is weak.</summary>
    public double? DefectiveFraction => Parameter("defectiveFraction")?.Value;

    /// <summary>The measured Ea.</summary>
    public double? ActivationEnergyEv => Parameter("activationEnergyEv")?.Value;

    /// <summary>Its standard error.</summary>
    public double? ActivationEnergyStandardError => Parameter("activationEnergyEv")?.StandardError;

    /// <summary>The same parameters by name, with their standard errors and limits.</summary>
    public IReadOnlyDictionary<string, Estimate> Parameters { get; private init; } = new Dictionary<string, Estimate>();

    /// <summary>The junction temperature of the scale, median or mean: the test's when it had only one, else that in use.</summary>
    public double? ParametersAtC { get; private init; }

    /// <summary>The junction temperature of the lives and hazards. Null for the test's own conditions.</summary>
    public double? UseTemperatureC { get; private init; }

    /// <summary>The Ea that leads there, when it was not measured.</summary>
    public double? AssumedActivationEnergyEv { get; private init; }

    /// <summary>The B-lives in use, for the fractions that can be reached.</summary>
    public IReadOnlyList<BLife> Lives { get; private init; } = [];

    /// <summary>The hazard in use.</summary>
    public IReadOnlyList<HazardAt> Hazards { get; private init; } = [];

    /// <summary>Cautions that must stand beside the figures.</summary>
    public IReadOnlyList<FigureWarning> Warnings { get; private init; } = [];

    /// <summary>The fitted model, for further questions.</summary>
    [JsonIgnore]
    public LifeModel? Model { get; private init; }

    /// <summary>Fits one distribution.</summary>
    public static LifeFit Of(LifeData data, LifeFamily family, bool defective, LifeOptions options)
    {
        var fit = new LifeFit { Distribution = family, Defective = defective, options = options };
        data = options.Prepare(data);
        if (!LifeModel.TryFit(data, family, defective, out var model, out var reason))
        {
            return fit with { Reason = reason, Fallback = AssumedBound.Of(data, options) };
        }

        var (bounds, testC) = (options.Bounds, data.TemperaturesC is [var only] ? only : (double?)null);
        var useC = data.TemperaturesC.Count > 0 ? options.UseTemperature.Celsius : (double?)null;
        (string Name, Estimate? Estimate)[] parameters =
        [
            ("defectiveFraction", model.DefectiveFraction(bounds)),
            (family switch { LifeFamily.Weibull => "scale", LifeFamily.Lognormal => "median", _ => "mean" }, model.Scale(useC, bounds)),
            family == LifeFamily.Weibull ? ("shape", model.Shape(bounds)) : ("sigma", model.Sigma(bounds)),
            ("activationEnergyEv", model.ActivationEnergy(bounds)),
        ];
        fit = fit with
        {
            Model = model,
            Parameters = new OrderedDictionary<string, Estimate>(parameters.Where(each => each.Estimate is not null).Select(each => KeyValuePair.Create(each.Name, each.Estimate!))),
            ParametersAtC = testC ?? useC,
            UseTemperatureC = useC,
            AssumedActivationEnergyEv = testC is null ? null : options.AssumedActivationEnergyEv,
            factor = options.AssumedFactor(testC),
        };
        fit = fit with
        {
            Lives = [.. from fraction in options.LifeFractions let life = model.Life(fraction, useC, bounds) where life is { Value: not <= 0 } select new BLife(fraction, life.Times(fit.factor))],
            Hazards = [.. options.HazardHours.Select(fit.InUse)],
        };
        return fit with { Warnings = [.. fit.Cautions(data, model)] };
    }

    /// <summary>A parameter by the name of its property in camel case, or null when this fit has none such.</summary>
    public Estimate? Parameter(string name) => Parameters.GetValueOrDefault(name);

    /// <summary>The hazard and the fraction failed after <paramref name="hours"/> in use.</summary>
    /// <exception cref="InvalidOperationException">There is no estimate.</exception>
    public HazardAt InUse(double hours) => Model is null ? throw new InvalidOperationException(Reason) : new(hours,
        Model.Hazard(hours / factor, UseTemperatureC, options.Bounds).Times(FailureRate.BillionHours / factor), Model.FractionFailed(hours / factor, UseTemperatureC, options.Bounds));

    private IEnumerable<FigureWarning> Cautions(LifeData data, LifeModel model)
    {
        if (data.Failures < FewFailures)
        {
            yield return new("few-failures", $"The fit rests on {data.Failures} failure{(data.Failures == 1 ? "" : "s")}. Go by the limits, which are themselves approximate.");
        }

        if (Parameter("activationEnergyEv") is { Lower: not > 0 } energy)
        {
            yield return new("no-acceleration", energy.Value > 0
                ? "The limits of Ea include zero: these data do not show that heat shortens life."
                : "The fitted Ea is not positive: the hotter units lasted longer. Look for a second mechanism, or a difference between the lots.");
        }

        if (!Defective && Lives.Any(life => life.Fraction > 10.0 * data.Failures / data.Units))
        {
            yield return new("extrapolated", $"Only {Rounding.Show(100.0 * data.Failures / data.Units)} % of the units failed. Lives for far larger fractions come from the distribution's form, not from the data.");
        }

        if (Distribution == LifeFamily.Normal && model.FractionFailed(double.Epsilon, null, options.Bounds).Value is > 1e-4 and var early)
        {
            yield return new("negative-life", $"This normal distribution has {Rounding.Show(100 * early)} % of the units failing before time zero.");
        }

        if (Parameters.Values.Any(each => each.Value is null))
        {
            yield return new("out-of-range", "The estimate exists, but its scale is beyond 1e308 and cannot be written.");
        }
    }
}
