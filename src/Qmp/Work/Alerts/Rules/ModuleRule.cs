using Qmp.Figures.Modules;
using Qmp.Foundation.Display;

namespace Qmp.Work.Alerts.Rules;

internal static class ModuleRule
{
    /// <summary>An MTBF must rise this far over its requirement to end an alert.</summary>
    private const double Margin = 1.05;

    /// <param name="hasNews">
    /// Whether anything was recorded that bears on it. A window that merely slides past its failures resolves nothing.
    /// </param>
    public static Verdict? Judge(ModuleView module, bool hasNews)
    {
        var condition = new Condition(AlertKind.ModuleMtbf, module.Id);
        if (module.RequiredMtbfHours is not { } required)
        {
            return Verdict.Clear(condition, "The requirement was removed.");
        }

        if (module.Fit is null)
        {
            return null;
        }

        var mtbf = module.MtbfHours ?? double.PositiveInfinity;
        var seen = $"{Show.Figure(mtbf)} h, against a requirement of {Show.Figure(required)} h";
        if (mtbf < required)
        {
            return Verdict.Raise(condition, Observe(module, seen));
        }

        return hasNews && mtbf >= Margin * required
            ? Verdict.Clear(condition, $"The MTBF is {seen}.")
            : Verdict.Linger(condition, Observe(module, seen));
    }

    private static Observation Observe(ModuleView module, string seen)
    {
        var largest = module.Contributions.MaxBy(line => line.Fit)?.Name;
        var failures = module.Contributions.Sum(line => line.Figure?.Failures ?? 0);
        var message = $"The MTBF of {module.Name} is {seen}. Its largest share is that of {largest}.";
        return new(message, $"/modules/{module.Id}", [], failures, module.Month);
    }
}
