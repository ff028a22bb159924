using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Figures.Wording;

/// <summary>How pages, reports and the command line speak of rates.</summary>
internal static class RateWords
{
    public static IReadOnlyList<LifePeriod> Periods { get; } =
    [LifePeriod.EarlyLife, LifePeriod.InherentLife, LifePeriod.Overall];

    public static string Title(this LifePeriod period) =>
        period switch
        {
            LifePeriod.EarlyLife => "Early life",
            LifePeriod.InherentLife => "Inherent life",
            _ => "Overall",
        };

    public static string Title(this CauseKind cause) =>
        cause switch
        {
            CauseKind.LotsEntering => "Lots entering",
            CauseKind.NewFailures => "New failures",
            CauseKind.NewHours => "New hours",
            CauseKind.Analysis => "Analyses",
            CauseKind.Correction => "Corrections",
            CauseKind.ModelChange => "Model changes",
            CauseKind.ModuleChange => "Module changes",
            _ => "Lots leaving",
        };

    /// <summary>A target in the unit in which it is set: DPM for early life, and otherwise FIT.</summary>
    public static string Target(this LifePeriod period, double fit) =>
        period == LifePeriod.EarlyLife ? $"{Show.Exact(EarlyLife.Dpm(fit))} DPM" : $"{Show.Exact(fit)} FIT";

    /// <summary>The conditions that a figure must not be quoted without.</summary>
    public static string Conditions(this Basis basis) =>
        $"{basis.Window.Ending(basis.Month)}, at {Show.Level(basis.Confidence)} confidence "
        + $"and {Show.Exact(basis.UseTemperatureC)} °C in use";

    public static string Conditions(this ModuleView module)
    {
        var confidence = module.Confidence is { } level ? Show.Level(level) : "each technology's";
        var temperature = module.UseTemperatureC is { } celsius
            ? $"{Show.Exact(celsius)} °C in use"
            : "its technologies' use temperatures";
        return $"{module.Window?.Ending(module.Month)}, at {confidence} confidence and {temperature}";
    }

    /// <summary>What a figure rests on. One with no failures names the Ea that was assumed.</summary>
    public static string Evidence(this Figure figure) =>
        figure is { Failures: 0, Mechanisms: [var assumed] }
            ? $"no failures, at {assumed.ActivationEnergyEv} eV"
            : Show.Count(figure.Failures, "failure");
}
