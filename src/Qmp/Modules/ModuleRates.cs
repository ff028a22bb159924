using Qmp.Rates;
using Qmp.Reliability;

namespace Qmp.Modules;

/// <summary>A module's figure from the records of its technologies.</summary>
internal sealed record ModuleRates(IReadOnlyList<PartRate> Parts, ModuleFigure Figure)
{
    /// <param name="extraMonths">Lengthens the module's window, as an explanation does between two months.</param>
    public static ModuleRates Of(ModuleDefinition module, Records records, Month last, int extraMonths = 0, bool withRanges = true)
    {
        var window = Window.Ending(last, module.Window.Months + extraMonths);
        var rates = module.Technologies().ToDictionary(id => id, id => records.Rates(id, window, module.Confidence, module.UseTemperatureC, withRanges));
        List<PartRate> parts = [.. module.Parts.Select(part => part.TechnologyId is { } id
            ? PartRate.Following(part.Name, part.Quantity, records.Technologies[id].Name, rates[id].For(part.Basis ?? LifePeriod.Overall))
            : PartRate.Stated(part.Name, part.Quantity, FailureRate.FromFit(part.Fit ?? 0)))];
        return new(parts, ModuleFigure.Calculate(parts, module.Interconnect));
    }

    /// <summary>The records that some modules need between them.</summary>
    public static Task<Records> RecordsAsync(Snapshot snapshot, IReadOnlyCollection<ModuleDefinition> modules, Month last) =>
        snapshot.RecordsAsync(modules.SelectMany(module => module.Technologies()), Window.Ending(last, LongestWindow(modules)));

    public static int? LongestWindow(IReadOnlyCollection<ModuleDefinition> modules) =>
        modules.Any(module => module.Window.Months is null) ? null : modules.Max(module => module.Window.Months) ?? 1;
}
