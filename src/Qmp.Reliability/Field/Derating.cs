namespace Qmp.Reliability;

/// <summary>
/// Black's law with lognormal lives, t₅₀ ∝ J^−N · exp(Ea/kT), anchored at one known life: a design rule, or a test's median.
/// </summary>
/// <param name="Life">The known life, in any unit. Answers are in the same.</param>
/// <param name="Fraction">The fraction failed by then: 0.5 for a median.</param>
/// <param name="Junction">Its temperature.</param>
/// <param name="CurrentDensity">Its current density, in any unit.</param>
/// <param name="ActivationEnergyEv">Ea.</param>
/// <param name="Exponent">N.</param>
/// <param name="Sigma">The spread of ln(life).</param>
public sealed record Electromigration(double Life, double Fraction, Temperature Junction, double CurrentDensity, double ActivationEnergyEv, double Exponent, double Sigma)
{
    /// <summary>The time until <paramref name="fraction"/> has failed at other conditions.</summary>
    public double LifeAt(Temperature junction, double currentDensity, double fraction) =>
        Require.Positive(Life) * Acceleration.Arrhenius(ActivationEnergyEv, junction, Junction)
        * Math.Pow(Require.Positive(CurrentDensity) / Require.Positive(currentDensity), Require.Positive(Exponent))
        * Math.Exp(Require.Positive(Sigma) * (Standard.Normal.Quantile(Require.Fraction(fraction)) - Standard.Normal.Quantile(Require.Fraction(Fraction))));

    /// <summary>The highest current density at which no more than <paramref name="fraction"/> fails within <paramref name="life"/>.</summary>
    public double AllowedCurrentDensity(Temperature junction, double life, double fraction) =>
        CurrentDensity * Math.Pow(LifeAt(junction, CurrentDensity, fraction) / Require.Positive(life), 1 / Exponent);
}

/// <summary>A mould compound, with the life of gold-aluminium bonds in it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Title">Its chemistry and package.</param>
/// <param name="YearsAt150C">The bonds' life at 150 °C.</param>
/// <param name="ActivationEnergyEv">Ea.</param>
/// <param name="IsLowerBound">Whether the bonds outlasted the test, so that every life is "more than".</param>
public sealed record MouldCompound(string Name, string Title, double YearsAt150C, double ActivationEnergyEv, bool IsLowerBound = false)
{
    /// <summary>The five compounds of Biddle's table 1 (Texas Instruments).</summary>
    public static IReadOnlyList<MouldCompound> All { get; } =
    [
        new("A", "Multifunctional, PQFP", 7.1, 1.90, IsLowerBound: true),
        new("B", "Biphenyl, TQFP", 0.3, 1.12),
        new("C", "Biphenyl, TQFP", 0.4, 1.04),
        new("D", "Biphenyl, TQFP", 0.6, 1.04),
        new("E", "Multifunctional, PBGA", 5.2, 1.74),
    ];

    /// <summary>The bonds' life in years.</summary>
    public double BondLifeYears(Temperature junction) => Require.Positive(YearsAt150C) * Acceleration.Arrhenius(ActivationEnergyEv, junction, Temperature.FromCelsius(150));
}

/// <summary>Wear-out lives away from the conditions at which they are known.</summary>
public static class Derating
{
    private const double HottestJunctionC = 150;

    /// <summary>A gate oxide's life in use, from its <paramref name="life"/> at other conditions and in the same unit.</summary>
    /// <param name="life">The known life.</param>
    /// <param name="known">Its junction temperature and voltage.</param>
    /// <param name="use">Those in use.</param>
    /// <param name="oxideThicknessAngstroms">The oxide's thickness.</param>
    /// <param name="mechanism">The catalogue's <c>intrinsic-oxide</c> by default.</param>
    public static double GateOxideLife(
        double life, (Temperature Junction, double Voltage) known, (Temperature Junction, double Voltage) use, double oxideThicknessAngstroms, Mechanism? mechanism = null)
    {
        mechanism ??= MechanismCatalogue.Standard["intrinsic-oxide"];
        return Require.Positive(life) * Acceleration.Arrhenius(mechanism.ActivationEnergyEv, use.Junction, known.Junction)
            * Acceleration.Voltage(mechanism.VoltageCoefficient(Require.Positive(oxideThicknessAngstroms)) ?? 0, use.Voltage, known.Voltage);
    }

    /// <summary>The cautions on a junction temperature in use, against the limits that are known.</summary>
    public static IReadOnlyList<FigureWarning> Warnings(Temperature junction, Temperature? glassTransition = null, Temperature? rated = null)
    {
        FigureWarning?[] warnings =
        [
            junction.Celsius > glassTransition?.Celsius
                ? new("above-glass-transition", $"{junction} is above the mould compound's glass transition, {glassTransition}. Bonds then degrade faster than these models say.") : null,
            junction.Celsius > rated?.Celsius
                ? new("above-rated-temperature", $"{junction} is above the rated {rated}. The maker's reliability figures do not hold there.") : null,
            junction.Celsius > HottestJunctionC
                ? new("hot-junction", $"A junction at {junction} in use is above {HottestJunctionC} °C, where other mechanisms may set in.") : null,
        ];
        return [.. warnings.OfType<FigureWarning>()];
    }
}
