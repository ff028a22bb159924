using Qmp.Figures.Life;
using Qmp.Files.Life;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

/// <summary>
/// One B-life against one stress, with the others held where the fit's scale is. As a check on the line, each cell is
/// also fitted alone, and its life is moved by the model to those same other stresses.
/// </summary>
internal sealed class StressPlot
{
    private readonly StressKind kind;
    private readonly LifeFit fit;
    private readonly LifeModel model;
    private readonly LifeSample sample;
    private readonly BLife life;
    private readonly double inUse;

    private StressPlot(StressKind kind, LifeFit fit, LifeModel model, LifeSample sample, BLife life)
    {
        this.kind = kind;
        this.fit = fit;
        this.model = model;
        this.sample = sample;
        this.life = life;
        inUse = fit.Use.Level(kind) ?? 0;
    }

    public string Title => kind == StressKind.Temperature ? "Arrhenius plot" : $"Life against {kind.Noun()}";

    /// <summary>The other stresses, which the whole plot holds at. Empty when there are none.</summary>
    public string Caption => At(null).Levels() is { Length: > 0 } others ? $"Line and points are at {others}." : "";

    /// <summary>A plot for each stress whose effect was measured. There are none while the fit has no lives.</summary>
    public static IEnumerable<StressPlot> Of(LifeFit fit, IReadOnlyList<LifePoint> points, LifeSample sample)
    {
        if (fit is not { Model: { } model, Lives.Count: > 0 })
        {
            return [];
        }

        var reached = points.Select(point => point.FractionFailed).DefaultIfEmpty().Max();
        var life = fit.Lives.LastOrDefault(each => each.Fraction <= reached, fit.Lives[0]);
        return from kind in Enum.GetValues<StressKind>()
            where Effect(fit, kind) is not null
            select new StressPlot(kind, fit, model, sample, life);
    }

    public Chart Chart()
    {
        var scale = StressScale.Of(kind, sample.Options.VoltageLaw, sample.Data.Levels(kind), inUse);
        var line = scale.Steps().Select(level => new { X = scale.Place(level), Life = LifeAt(At(level)) }).ToList();
        var band = line.Select(each => new Point(each.X, each.Life?.Upper, LimitsTip(each.Life), each.Life?.Lower));
        var estimate = line.Select(each => new Point(each.X, each.Life?.Value));
        var use = new Point(scale.Place(inUse), null, $"{Show.Figure(LifeAt(At(inUse))?.Value)} h");
        Series[] series =
        [
            new("Limits", Mark.Band, Ink.Main, [.. band]),
            new(Effect(fit, kind) ?? "", Mark.Line, Ink.Main, [.. estimate]),
            CellsAlone(scale),
            new($"In use, {Show.Exact(inUse)} {kind.Unit()}", Mark.Flags, Ink.Muted, [use]),
        ];
        var hours = new Axis($"{life.Name()} life, hours") { IsLog = true, Unit = "h" };
        var description = $"The {life.Name()} life against {kind.Noun()}";
        return new(description, scale.Axis(), hours, series) { Height = LifeCharts.Height };
    }

    private static string? LimitsTip(Estimate? life) =>
        life is null ? null : LifeCharts.LimitsTip(life, hours => $"{Show.Figure(hours)} h");

    private static string? Effect(LifeFit fit, StressKind kind) =>
        kind switch
        {
            StressKind.Temperature when fit.ActivationEnergyEv is { } energy => $"Ea {Show.Figure(energy)} eV",
            StressKind.Voltage when fit.PerVolt is { } perVolt => $"{Show.Figure(perVolt)} per V",
            StressKind.Voltage when fit.VoltageExponent is { } exponent => $"Exponent {Show.Figure(exponent)}",
            StressKind.Humidity when fit.HumidityExponent is { } exponent => $"Exponent {Show.Figure(exponent)}",
            _ => null,
        };

    private LifeStress At(double? level) =>
        kind switch
        {
            StressKind.Temperature => fit.OfParameters() with { TemperatureC = level },
            StressKind.Voltage => fit.OfParameters() with { Voltage = level },
            _ => fit.OfParameters() with { HumidityPercent = level },
        };

    private Estimate? LifeAt(LifeStress stress) => model.Life(life.Fraction, stress, LifeCharts.Wald(sample));

    private Series CellsAlone(StressScale scale)
    {
        var cells = sample.Data.Rows.GroupBy(row => row.Stress).ToList();
        var isOneStress = cells.Count == sample.Data.Levels(kind).Count;
        var noun = isOneStress ? kind.Noun() : "cell";
        return new($"Each {noun} alone", Mark.Dots, Ink.Second, [.. cells.Select(cell => Alone(cell, scale))]);
    }

    private Point Alone(IGrouping<LifeStress, LifeRow> cell, StressScale scale)
    {
        var level = cell.Key.Level(kind) ?? 0;
        LifeModel.TryFit(LifeData.Of(cell), fit.Distribution, fit.Defective, sample.Options, out var own, out _);
        var tested = own?.Life(life.Fraction, cell.Key, LifeCharts.Wald(sample))?.Value;
        var moved = tested * LifeAt(At(level))?.Value / LifeAt(cell.Key)?.Value * ByAssumedEnergy(cell.Key);
        var tip = tested is null ? null : $"{Show.Figure(tested)} h at {cell.Key.Levels()}";
        return new(scale.Place(level), moved is > 0 and < double.PositiveInfinity ? moved : null, tip);
    }

    /// <summary>Where Ea is assumed, the model knows one temperature, and the cell must be brought to it.</summary>
    private double ByAssumedEnergy(LifeStress cell)
    {
        if (fit is not { AssumedActivationEnergyEv: { } energy, ParametersAtC: { } modelC })
        {
            return 1;
        }

        var own = Temperature.FromCelsius(cell.TemperatureC ?? modelC);
        return Acceleration.Arrhenius(energy, Temperature.FromCelsius(modelC), own);
    }
}
