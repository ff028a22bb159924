using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Figures.Life;

/// <param name="Volts">During burn-in. Null when it is not raised.</param>
internal sealed record BurnInSupply(double? Volts, double? UseVolts, double? OxideAngstroms)
{
    public double Factor => Volts is { } volts ? FactorAt(volts) : 1;

    public double FactorAt(double volts)
    {
        var perVolt = HazardModel.BurnInAngstromsPerVolt / OxideAngstroms;
        return Acceleration.Voltage(perVolt ?? 0, UseVolts ?? 0, volts);
    }
}

/// <summary>What a burn-in does to a hazard's first year, and how that changes with each of its settings.</summary>
internal sealed class BurnInFallout(FieldHazard hazard, double hours, Temperature oven, BurnInSupply supply)
{
    private const int SweepSteps = 40;
    private const double SweptToAtLeastHours = 24;
    private const double SweptToAtLeastC = 150;

    private double ThermalFactor => ThermalFactorAt(oven.Celsius);

    private double Factor => ThermalFactor * supply.Factor;

    /// <param name="environmentFactor">That which the hazard includes. It does not hold in the oven.</param>
    public BurnInResult ResultFor(double? goalDpm, double environmentFactor)
    {
        var model = hazard.Model;
        var equivalentHours = hours * Factor;
        var infantFallout = model.AfterBurnIn(hours, Factor).InfantFallout(FailureRate.HoursPerYear);
        var ovenFallout = model.Times(1 / environmentFactor).Fallout(equivalentHours);
        var floorDpm = Calculations.Million * hazard.SteadyFalloutPerYear();
        var hoursForGoal = goalDpm is { } goal ? model.BurnInHoursFor(goal / Calculations.Million, Factor) : null;
        var isUnreachable = goalDpm is not null && hoursForGoal is null;
        return new(
            hazard.Source,
            hazard.Use.Celsius,
            hazard.ActivationEnergyEv,
            ThermalFactor,
            supply.Factor,
            equivalentHours,
            WithoutBurnInDpm: FirstYearDpm(0, 1),
            FirstYearDpm: FirstYearDpm(hours, Factor),
            InfantDpm: Calculations.Million * infantFallout,
            BurnInDpm: Calculations.Million * ovenFallout,
            floorDpm,
            hoursForGoal,
            ByHours(hoursForGoal),
            ByTemperature(),
            ByVoltage(),
            isUnreachable ? [Unreachable(goalDpm, floorDpm), .. hazard.Warnings] : hazard.Warnings,
            hazard.Position
        );
    }

    private double ThermalFactorAt(double celsius)
    {
        var inUse = hazard.Use.Plus(hazard.RiseC);
        var inOven = Temperature.FromCelsius(celsius + hazard.RiseC);
        return Acceleration.Arrhenius(hazard.ActivationEnergyEv, inUse, inOven);
    }

    private double FirstYearDpm(double burnInHours, double factor) =>
        Calculations.Million * hazard.Model.AfterBurnIn(burnInHours, factor).Fallout(FailureRate.HoursPerYear);

    private List<FalloutPoint> ByHours(double? hoursForGoal)
    {
        var longest = Math.Max(SweptToAtLeastHours, 2 * Math.Max(hours, hoursForGoal ?? 0));
        return Sweep(0, longest, length => FirstYearDpm(length, Factor), power: 3);
    }

    private List<FalloutPoint> ByTemperature()
    {
        var coolest = Math.Min(hazard.Use.Celsius, oven.Celsius);
        var hottest = Math.Max(SweptToAtLeastC, oven.Celsius);
        return Sweep(coolest, hottest, celsius => FirstYearDpm(hours, ThermalFactorAt(celsius) * supply.Factor));
    }

    private List<FalloutPoint> ByVoltage()
    {
        if (supply is not { UseVolts: { } usual, Volts: { } raised } || raised <= usual)
        {
            return [];
        }

        var highest = 1.5 * raised - 0.5 * usual;
        return Sweep(usual, highest, volts => FirstYearDpm(hours, ThermalFactor * supply.FactorAt(volts)));
    }

    /// <param name="power">Above 1, it crowds the points towards the start.</param>
    private static List<FalloutPoint> Sweep(double from, double to, Func<double, double> dpmAt, int power = 1)
    {
        List<FalloutPoint> points = [];
        for (var step = 0; step <= SweepSteps; step++)
        {
            var at = from + (to - from) * Math.Pow((double)step / SweepSteps, power);
            points.Add(new(at, dpmAt(at)));
        }

        return points;
    }

    private static FigureWarning Unreachable(double? goalDpm, double floorDpm) =>
        new(
            "goal-unreachable",
            $"No burn-in reaches {goalDpm} DPM: the steady rate alone loses {Show.Figure(floorDpm)} DPM a year."
        );
}
