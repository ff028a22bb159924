using Qmp.Figures.Life;
using Qmp.Foundation.Display;
using Qmp.Web.Charts;

namespace Qmp.Web.Pages.Life;

/// <summary>The calculators of the first year's failures: their examples, and how their answers read.</summary>
internal static class InfantMortalitySheets
{
    public static Calculator Bathtub { get; } =
        Calculator.Of<HazardRequest, HazardResult>(
            name: "hazard",
            title: "Bathtub",
            lead: "Infant mortality falls as a power of age until it meets the steady rate.",
            example: new() { DeviceClass = "logic-cmos-asic", UseTemperatureC = 50 },
            show: (_, hazard) => ShowBathtub(hazard)
        );

    public static Calculator BurnIn { get; } =
        Calculator.Of<BurnInRequest, BurnInResult>(
            name: "burn-in",
            title: "Burn-in",
            lead: "Burn-in ages devices past the worst of their infant mortality. It cannot lower the steady rate.",
            example: new()
            {
                DeviceClass = "logic-cmos-asic",
                Hours = 10,
                TemperatureC = 125,
                Voltage = 7.5,
                UseVoltage = 5.5,
                OxideThicknessAngstroms = 250,
                GoalDpm = 400,
            },
            show: ShowBurnIn
        );

    private static Worksheet ShowBathtub(HazardResult hazard)
    {
        var start = $"From {Show.Figure(hazard.InitialFit)} FIT at one hour, with α = {Show.Figure(hazard.Alpha)}.";
        Tile[] tiles =
        [
            Tile.Of("First year", hazard.FirstYearDpm, "DPM", "Without burn-in."),
            Tile.Of("Steady rate", hazard.SteadyFit, "FIT", $"{Show.Figure(hazard.SteadyPercentPerYear)} % a year."),
            Tile.Of("Crossover", hazard.CrossoverHours, "h", start),
        ];
        var basis = InUse(hazard.Source, hazard.UseTemperatureC, hazard.ActivationEnergyEv);
        return new(tiles, hazard.Warnings, basis, [CalculatorCharts.Bathtub(hazard)]);
    }

    private static Worksheet ShowBurnIn(BurnInRequest request, BurnInResult result)
    {
        var without =
            $"{Show.Figure(result.WithoutBurnInDpm)} without it. "
            + $"The infant term alone gives {Show.Figure(result.InfantDpm)}.";
        var factors =
            $"× {Show.Figure(result.TemperatureFactor)} for temperature "
            + $"and × {Show.Figure(result.VoltageFactor)} for voltage.";
        var goal = request.GoalDpm is null ? "Give a goal." : $"To reach {Show.Exact(request.GoalDpm)} DPM.";
        Tile[] tiles =
        [
            Tile.Of("First year after burn-in", result.FirstYearDpm, "DPM", without),
            Tile.Of("Stands for", result.EquivalentHours, "h in use", factors),
            Tile.Of("Lost in the oven", result.BurnInDpm, "DPM"),
            Tile.Of("Burn-in for the goal", result.HoursForGoal, "h", goal),
        ];
        var basis = InUse(result.Source, result.UseTemperatureC, result.ActivationEnergyEv);
        return new(tiles, result.Warnings, basis, FalloutCharts(result, request.GoalDpm));
    }

    private static List<Chart> FalloutCharts(BurnInResult result, double? goalDpm)
    {
        Chart[] Against(string setting, string unit, IReadOnlyList<FalloutPoint> points) =>
            points.Count == 0 ? [] : [CalculatorCharts.Fallout(setting, unit, points, result.FloorDpm, goalDpm)];

        return
        [
            .. Against("time", "h", result.ByHours),
            .. Against("temperature", "°C", result.ByTemperatureC),
            .. Against("voltage", "V", result.ByVoltage),
        ];
    }

    private static string InUse(string source, double celsius, double energy) =>
        $"{source} In use at {Show.Exact(celsius)} °C, with {Show.Figure(energy)} eV.";
}
