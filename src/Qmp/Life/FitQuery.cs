using System.ComponentModel;
using Qmp.Input;
using Qmp.Reliability;
using Qmp.Technologies;

namespace Qmp.Life;

/// <summary>What people can ask of a fit, as flags, query parameters or a page's controls.</summary>
internal sealed record FitQuery(
    [property: Description("The level of the limits, as a fraction. 0.9 by default.")] string? Confidence = null,
    [property: Description("two-sided (the default) or one-sided.")] string? Sides = null,
    [property: Description("likelihood-ratio (the default) or wald.")] string? Method = null,
    [property: Description("For a file, the junction in use: 55 by default. For a technology, the ambient in use: its own by default.")] string? UseTemperatureC = null,
    [property: Description("Assume this Ea, and measure none.")] string? ActivationEnergyEv = null,
    [property: Description("The Weibull shape for the bound that is offered when there is no estimate. 1 by default.")] string? AssumedShape = null)
{
    /// <param name="usual">What holds where the query is silent.</param>
    /// <param name="nameOf">How the caller spells a field.</param>
    public LifeOptions Check(Checks checks, LifeOptions? usual = null, Func<string, string>? nameOf = null)
    {
        (usual, nameOf) = (usual ?? new(), nameOf ?? (field => field));
        double? Number(string field, string? text, double least, double most) => checks.Number(nameOf(field), checks.ParseNumber(nameOf(field), text), least, most);

        var (levelField, useField) = (nameOf("confidence"), nameOf("useTemperatureC"));
        var level = checks.Confidence(levelField, Confidence?.Trim() is [.. var percent, '%'] ? (double?)((decimal?)Number("confidence", percent, 0, 100) / 100) : checks.ParseNumber(levelField, Confidence));
        checks.That(level is not { Level: <= 0.5 }, levelField, "Limits need a confidence over 0.5.");
        var celsius = TechnologyRequest.CheckUseTemperature(checks, useField, checks.ParseNumber(useField, UseTemperatureC));
        var energy = Number("activationEnergyEv", ActivationEnergyEv, 0, 5);
        return usual with
        {
            Bounds = new(level ?? usual.Bounds.Confidence, checks.Choice<Sides>(nameOf("sides"), Sides, "choice") ?? default, checks.Choice<BoundMethod>(nameOf("method"), Method, "method") ?? default),
            UseTemperature = celsius is { } given ? Temperature.FromCelsius(given) : usual.UseTemperature,
            AssumedActivationEnergyEv = energy ?? usual.AssumedActivationEnergyEv,
            HoldActivationEnergy = energy is not null,
            AssumedShape = Number("assumedShape", AssumedShape, 0.05, 50) ?? usual.AssumedShape,
        };
    }
}
