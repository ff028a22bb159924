using System.ComponentModel;
using Qmp.Input;
using Qmp.Reliability;

namespace Qmp.Life;

internal sealed record LifeAtTemperature(double JunctionC, double LifeYears);

/// <param name="IsLowerBound">Whether the true life is longer by an unknown amount.</param>
/// <param name="ByTemperature">The life with all else as given.</param>
internal record DeratedLife(double LifeYears, double ActivationEnergyEv, bool IsLowerBound, IReadOnlyList<LifeAtTemperature> ByTemperature, IReadOnlyList<FigureWarning> Warnings);

/// <summary>The junction in use, and the limits that it is held against.</summary>
internal record DeratingRequest
{
    [Description("The junction in use.")]
    public double? JunctionC { get; init; }

    [Description("The mould compound's, for a warning.")]
    public double? GlassTransitionC { get; init; }

    [Description("The highest junction temperature of the data sheet, for a warning.")]
    public double? RatedTemperatureC { get; init; }

    public double? ActivationEnergyEv { get; init; }

    protected Result<DeratedLife> Derate(Checks checks, double activationEnergyEv, Func<Temperature, double> years, bool isLowerBound = false)
    {
        var junction = checks.NeededHeat("junctionC", JunctionC);
        var warnings = Derating.Warnings(junction, checks.Heat("glassTransitionC", GlassTransitionC), checks.Heat("ratedTemperatureC", RatedTemperatureC));
        return checks.Then(() => new DeratedLife(years(junction), activationEnergyEv, isLowerBound,
            [.. Enumerable.Range(-6, 13).Select(step => junction.Plus(5 * step)).Select(other => new LifeAtTemperature(other.Celsius, years(other)))], warnings));
    }
}

internal sealed record ElectromigrationResult : DeratedLife
{
    public ElectromigrationResult(DeratedLife life) : base(life)
    {
    }

    public double Fraction { get; init; }

    public double DesignLifeYears { get; init; }

    public double AllowedAmpsPerCm2 { get; init; }
}

internal sealed record ElectromigrationRequest : DeratingRequest, IFormula<ElectromigrationResult>
{
    [Description("A known life: a design rule's, or a test's median.")]
    public double? KnownLifeYears { get; init; }

    [Description("The fraction failed by then: 0.5 for a median.")]
    public double? KnownFraction { get; init; }

    public double? KnownJunctionC { get; init; }

    public double? KnownAmpsPerCm2 { get; init; }

    [Description("The current exponent N.")]
    public double? Exponent { get; init; }

    public double? Sigma { get; init; }

    [Description("In use. The known one by default.")]
    public double? AmpsPerCm2 { get; init; }

    [Description("The fraction that may fail. The known one by default.")]
    public double? Fraction { get; init; }

    [Description("The life for which to give the allowed current density. The known one by default.")]
    public double? DesignLifeYears { get; init; }

    public Result<ElectromigrationResult> Calculate(Checks checks)
    {
        var rule = new Electromigration(checks.Needed("knownLifeYears", KnownLifeYears), checks.Required("knownFraction", checks.Fraction("knownFraction", KnownFraction)),
            checks.NeededHeat("knownJunctionC", KnownJunctionC), checks.Needed("knownAmpsPerCm2", KnownAmpsPerCm2),
            checks.Required("activationEnergyEv", checks.Energy(ActivationEnergyEv)), checks.Needed("exponent", Exponent, 0.1, 10), checks.Needed("sigma", Sigma, 0.001, 10));
        var (density, fraction) = (checks.Positive("ampsPerCm2", AmpsPerCm2) ?? rule.CurrentDensity, checks.Fraction("fraction", Fraction) ?? rule.Fraction);
        var design = checks.Positive("designLifeYears", DesignLifeYears) ?? rule.Life;
        return Derate(checks, rule.ActivationEnergyEv, junction => rule.LifeAt(junction, density, fraction)).Map(life => new ElectromigrationResult(life)
        {
            Fraction = fraction,
            DesignLifeYears = design,
            AllowedAmpsPerCm2 = rule.AllowedCurrentDensity(Temperature.FromCelsius(JunctionC ?? 0), design, fraction),
        });
    }
}

internal sealed record GateOxideRequest : DeratingRequest, IFormula<DeratedLife>
{
    public double? KnownLifeYears { get; init; }

    public double? KnownJunctionC { get; init; }

    public double? KnownVoltage { get; init; }

    [Description("In use.")]
    public double? Voltage { get; init; }

    public double? OxideThicknessAngstroms { get; init; }

    [Description("That of intrinsic-oxide by default, as is the Ea.")]
    public double? AngstromsPerVolt { get; init; }

    public Result<DeratedLife> Calculate(Checks checks)
    {
        var usual = MechanismCatalogue.Standard["intrinsic-oxide"];
        var mechanism = new Mechanism(checks.Energy(ActivationEnergyEv) ?? usual.ActivationEnergyEv, null, checks.Number("angstromsPerVolt", AngstromsPerVolt, 0, 1e5) ?? usual.AngstromsPerVolt);
        var (life, known) = (checks.Needed("knownLifeYears", KnownLifeYears), (checks.NeededHeat("knownJunctionC", KnownJunctionC), checks.Needed("knownVoltage", KnownVoltage, 0, 10_000)));
        var (volts, oxide) = (checks.Needed("voltage", Voltage, 0, 10_000), checks.Required("oxideThicknessAngstroms", checks.Oxide(OxideThicknessAngstroms)));
        return Derate(checks, mechanism.ActivationEnergyEv, junction => Derating.GateOxideLife(life, known, (junction, volts), oxide, mechanism));
    }
}

internal sealed record BondRequest : DeratingRequest, IFormula<DeratedLife>
{
    [Description("A to E, as /field-tables lists them. Give this, or yearsAt150C with activationEnergyEv.")]
    public string? Compound { get; init; }

    public double? YearsAt150C { get; init; }

    public Result<DeratedLife> Calculate(Checks checks)
    {
        checks.OneAmong(("compound", Compound), ("yearsAt150C", YearsAt150C));
        var name = checks.OneOf("compound", Compound, "compound", [.. MouldCompound.All.Select(each => each.Name)]);
        var (listed, energy) = (MouldCompound.All.FirstOrDefault(each => each.Name == name), checks.Energy(ActivationEnergyEv));
        checks.That(YearsAt150C is null || ActivationEnergyEv is not null, "activationEnergyEv", "A compound of your own needs this.");
        var compound = new MouldCompound("", "", checks.Positive("yearsAt150C", YearsAt150C) ?? listed?.YearsAt150C ?? 0, energy ?? listed?.ActivationEnergyEv ?? 0);
        return Derate(checks, compound.ActivationEnergyEv, compound.BondLifeYears, listed?.IsLowerBound ?? false);
    }
}
