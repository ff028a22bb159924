using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Figures.Wording;

/// <summary>The unit in which a rate is shown. Early life's is DPM, in which its target is set.</summary>
internal sealed record RateUnit(string Name, double PerFit)
{
    public static RateUnit Fit { get; } = new("FIT", 1);

    public static RateUnit Dpm { get; } = new("DPM", EarlyLife.Dpm(1));

    public static RateUnit Of(LifePeriod period) => period == LifePeriod.EarlyLife ? Dpm : Fit;

    public double? From(double? fit) => fit * PerFit;

    public string Number(double? fit) => Show.Figure(From(fit));

    public string Figure(double? fit) => $"{Number(fit)} {Name}";

    public string Change(double? fit) => $"{Show.Change(From(fit))} {Name}";

    /// <summary>A target is a setting, so it is given back as it was typed.</summary>
    public string Target(double? fit) => $"{Show.Exact(From(fit))} {Name}";

    public string Range(FitRange range)
    {
        var converted = range with { LowFit = From(range.LowFit), HighFit = From(range.HighFit) };
        return range is { LowFit: null, HighFit: null } ? "no figure" : $"{Show.Range(converted)} {Name}";
    }
}
