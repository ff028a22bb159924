using Qmp.Figures.Programme;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Programme;

/// <summary>What the coverage page says of a cell, and where it leads.</summary>
internal static class CoverageWords
{
    public static string Site(this CoverageCell cell) =>
        cell.Fab is { } fab ? $"{cell.Technology}, {fab}" : cell.Technology;

    /// <summary>Accounts for each unit that a short sample lacks.</summary>
    public static string WhyShort(this CoverageCell cell)
    {
        List<string> causes = [];
        if (cell.StartedUnits < cell.PlannedUnits)
        {
            causes.Add($"only {Show.Exact(cell.StartedUnits)} started");
        }

        if (cell.StoppedUnits > 0)
        {
            var last = $"{Show.Exact(cell.LastReadpoint)} {cell.Stress.Unit()}";
            causes.Add($"{Show.Exact(cell.StoppedUnits)} ended without a readpoint at {last}");
        }

        if (cell.StartedUnits - cell.StoppedUnits - cell.Units is > 0 and var lost)
        {
            causes.Add($"{Show.Exact(lost)} removed early or rejected before stress");
        }

        var counted = $"{Show.Exact(cell.Units)} of the plan's {Show.Exact(cell.PlannedUnits)} units count";
        return $"{counted}: {string.Join("; ", causes)}.";
    }

    public static string StartUrl(this CoverageCell cell) => $"/lots/new{Filter(cell)}";

    public static string LotsUrl(this CoverageCell cell) =>
        cell.Lots is [var only] ? $"/lots/{only}" : $"/lots{Filter(cell)}&fromMonth={cell.Month}&toMonth={cell.Month}";

    private static QueryString Filter(CoverageCell cell)
    {
        var filter = new Dictionary<string, string?>
        {
            ["technology"] = cell.Technology,
            ["fab"] = cell.Fab,
            ["stress"] = cell.Stress.Name(),
        };
        return QueryString.Create(filter);
    }
}
