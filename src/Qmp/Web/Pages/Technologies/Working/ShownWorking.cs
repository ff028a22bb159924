using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Pages.Technologies;

/// <summary>One figure, step by step. Values here have six digits, so that they multiply out.</summary>
internal sealed record ShownWorking(Figure Figure, RateUnit Unit)
{
    public bool HasExposure => Figure.Mechanisms.Any(mechanism => mechanism.Conditions.Count > 0);

    public string UseVoltage => Figure.UseVoltage is { } volts ? $"at {volts} V" : "with no voltage acceleration";

    public string Arithmetic => string.Join('\n', Steps());

    public static string Six(double? value)
    {
        if (value is not { } number)
        {
            return Show.None;
        }

        var needsExponent = Math.Abs(number) is >= 1e15 or (> 0 and < 1e-4);
        return needsExponent ? $"{number:0.#####e0}" : Show.Exact(double.Parse($"{number:G6}"));
    }

    public static string Constants(MechanismWorking mechanism)
    {
        var beta = mechanism.PerVolt is null ? "" : $", β {Six(mechanism.PerVolt)} per V";
        return $"Ea {mechanism.ActivationEnergyEv} eV{beta}";
    }

    private IEnumerable<string> Steps()
    {
        var chiSquaredTerm = Six(Figure.ChiSquaredTerm);
        var estimate = Six(Figure.PointFit);
        var bound = Six(Figure.Fit);
        yield return $"r = {Figure.Failures}";
        yield return $"M = χ²({Figure.Confidence}; {Figure.DegreesOfFreedom}) / 2 = {chiSquaredTerm}";

        if (Figure is { Fit: not null, Failures: > 0 })
        {
            var terms = Figure.Mechanisms.Select(each => $"{each.Failures} / {Six(each.EquivalentHours)}");
            yield return $"point estimate = 1e9 × ({string.Join(" + ", terms)}) = {estimate} FIT";
            yield return $"upper bound = {estimate} × {chiSquaredTerm} / {Figure.Failures} = {bound} FIT";
        }
        else if (Figure.Fit is not null)
        {
            var hours = Six(Figure.Mechanisms[0].EquivalentHours);
            yield return $"upper bound = 1e9 × {chiSquaredTerm} / {hours} = {bound} FIT";
        }

        if (Figure.Dpm is not null)
        {
            yield return $"DPM = 4 × {bound} = {Six(Figure.Dpm)}";
        }

        if (Figure.Fit is not null)
        {
            yield return $"MTTF = 1e9 / {bound} = {Six(Figure.MttfHours)} h";
        }
    }
}
