using Qmp.Files.Life;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Figures.Life;

/// <summary>How the command line and the pages speak of a fit.</summary>
internal static class LifeWords
{
    private const string AsTested = "as in the test";

    public static string Title(this LifeFit fit)
    {
        var family = fit.KnownShape is { } shape ? $"{fit.Distribution} (shape {shape})" : $"{fit.Distribution}";
        return fit.Defective ? $"{family}, weak fraction" : family;
    }

    /// <summary>What follows "Lives and hazards": the conditions that they hold at, or what they still need.</summary>
    public static string InUse(this LifeFit fit)
    {
        if (fit.MissingUseStresses.Count > 0)
        {
            return $"need the use {string.Join(" and ", fit.MissingUseStresses.Select(Noun))}";
        }

        var voltageBasis = fit switch
        {
            { VoltageExponent: not null } => "by the measured power law",
            { PerVolt: not null } => "by the measured exponential law",
            _ => AsTested,
        };
        var humidityBasis = fit.HumidityExponent is null ? AsTested : "by the measured power law";
        return Conditions(fit.Use, fit.AssumedActivationEnergyEv, voltageBasis, humidityBasis);
    }

    /// <summary>Every figure of a fit under its label, in the order in which they are listed.</summary>
    public static IEnumerable<(string Label, Estimate Estimate)> ParameterLines(this LifeFit fit) =>
        fit.Parameters.Select(each => (Label(fit, each.Key), each.Value));

    public static IEnumerable<(string Label, Estimate Estimate)> UseLines(this LifeFit fit) =>
        [
            .. fit.Lives.Select(life => ($"{life.Name()} life, h", life.Hours)),
            .. fit.Hazards.Select(hazard => ($"FIT at {hazard.Hours:N0} h", hazard.Fit)),
        ];

    /// <summary>As <c>B10</c>.</summary>
    public static string Name(this BLife life) => $"B{life.Fraction * 100:0.####}";

    public static string Sentence(this AssumedBound bound)
    {
        var stress = new LifeStress(bound.UseTemperatureC, bound.Voltage, bound.HumidityPercent);
        List<string> sentences =
        [
            $"If the rate is constant, it is at most {Show.Figure(bound.UpperFit)} FIT, "
                + $"and the mean life at least {Show.Figure(bound.LowerMeanHours)} h.",
        ];
        if (bound.AssumedShape != 1)
        {
            var scale = Show.Figure(bound.LowerScaleHours);
            sentences.Add($"If the Weibull shape is {bound.AssumedShape}, the scale is at least {scale} h.");
        }

        var conditions = Conditions(stress, bound.AssumedActivationEnergyEv, AsTested, AsTested);
        sentences.Add($"These are one-sided χ² bounds at {Confidence.Of(bound.Confidence)}, {conditions}.");
        if (bound.UnitsLeftOut > 0)
        {
            var level = Levels(stress with { TemperatureC = null });
            sentences.Add($"They rest on the units at {level} alone, and leave out the other {bound.UnitsLeftOut:N0}.");
        }

        return string.Join(' ', sentences);
    }

    /// <summary>The scale, median or mean holds here. Its temperature is the test's when that had only one.</summary>
    public static LifeStress OfParameters(this LifeFit fit) => fit.Use with { TemperatureC = fit.ParametersAtC };

    /// <summary>The levels that are known, as <c>125 °C, 5.5 V, 85 % RH</c>. Empty when none is.</summary>
    public static string Levels(this LifeStress stress) =>
        string.Join(
            ", ",
            from kind in Enum.GetValues<StressKind>()
            let level = stress.Level(kind)
            where level is not null
            select $"{level} {kind.Unit()}"
        );

    public static string Noun(this StressKind kind) =>
        kind switch
        {
            StressKind.Temperature => "temperature",
            StressKind.Voltage => "voltage",
            _ => "humidity",
        };

    private static string Label(LifeFit fit, string key) =>
        key switch
        {
            "defectiveFraction" => "Weak fraction",
            "activationEnergyEv" => "Ea, eV",
            "voltageExponent" => "Voltage exponent",
            "perVolt" => "Voltage coefficient, per V",
            "humidityExponent" => "Humidity exponent",
            "shape" => "Shape",
            "sigma" => fit.Distribution == LifeFamily.Normal ? "Sigma, h" : "Sigma",
            _ => ScaleLabel(fit, key),
        };

    private static string ScaleLabel(LifeFit fit, string key)
    {
        var name = char.ToUpperInvariant(key[0]) + key[1..];
        var levels = fit.OfParameters().Levels();
        return levels.Length == 0 ? $"{name}, h" : $"{name} at {levels}, h";
    }

    private static string Conditions(LifeStress stress, double? assumedEv, string voltageBasis, string humidityBasis)
    {
        if (stress == default)
        {
            return "at the test's own conditions";
        }

        var energy = assumedEv is null ? "the measured Ea" : $"an assumed Ea of {assumedEv} eV";
        string?[] clauses =
        [
            stress.TemperatureC is { } celsius ? $"at a junction of {celsius} °C, by {energy}" : null,
            stress.Voltage is { } volts ? $"at {volts} V, {voltageBasis}" : null,
            stress.HumidityPercent is { } percent ? $"at {percent} % RH, {humidityBasis}" : null,
            stress.TemperatureC is null ? "at the test's own temperature" : null,
        ];
        return string.Join("; ", clauses.OfType<string>());
    }
}
