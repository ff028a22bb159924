using Qmp.Figures.Life;
using Qmp.Foundation.Display;

namespace Qmp.Web.Charts;

internal static class CalculatorCharts
{
    public static Chart Bathtub(HazardResult hazard)
    {
        var infant = hazard.Curve.Select(point => new Point(point.Hours, point.InfantFit));
        var whole = hazard.Curve.Select(point => new Point(point.Hours, point.Fit));
        Point[] crossover = hazard.CrossoverHours is >= 1 and <= 1e6 and var hours
            ? [new(hours, null, "Infant mortality meets the steady rate")]
            : [];
        Series[] series =
        [
            new("Infant term alone", Mark.DashedLine, Ink.Second, [.. infant]),
            new("Hazard", Mark.Line, Ink.Main, [.. whole]),
            new("Crossover", Mark.Flags, Ink.Muted, crossover),
        ];
        var age = new Axis("Hours in use") { IsLog = true, Unit = "h" };
        var rate = new Axis("Hazard, FIT") { IsLog = true, Unit = "FIT" };
        var description = "The hazard against age: infant mortality, and then the steady rate";
        return new(description, age, rate, series) { Height = 300 };
    }

    public static Chart Fallout(
        string setting,
        string unit,
        IReadOnlyList<FalloutPoint> points,
        double floorDpm,
        double? goalDpm
    )
    {
        Series[] series =
        [
            new("Fallout", Mark.Line, Ink.Main, [.. points.Select(point => new Point(point.At, point.FirstYearDpm))]),
            Series.Level("Steady rate alone", Ink.Muted, floorDpm),
            Series.Level("Goal", Ink.Bad, goalDpm, $"{Show.Exact(goalDpm)} DPM"),
        ];
        var across = new Axis($"Burn-in {setting}, {unit}") { FromZero = false, Unit = unit };
        var fallout = new Axis("First year, DPM") { Unit = "DPM" };
        return new($"The first year's fallout against {setting}", across, fallout, series);
    }

    public static Chart Derating(DeratedLife life, double? junctionC)
    {
        var curve = life.ByTemperature.Select(point => new Point(point.JunctionC, point.LifeYears));
        var inUse = new Point(junctionC ?? 0, life.LifeYears);
        Series[] series = [new("Life", Mark.Line, Ink.Main, [.. curve]), new("In use", Mark.Dots, Ink.Second, [inUse])];
        var over = life.IsLowerBound ? "over " : "";
        var junction = new Axis("Junction, °C") { FromZero = false, Unit = "°C" };
        var years = new Axis("Life, years") { IsLog = true, Words = each => $"{over}{Show.Figure(each)} years" };
        return new("Life against junction temperature", junction, years, series);
    }
}
