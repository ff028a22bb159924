namespace Qmp.Reliability;

/// <summary>Acceleration factors: how many hours in use one hour under stress stands for.</summary>
public static class Acceleration
{
    /// <summary>Boltzmann's constant in eV/K (CODATA 2018).</summary>
    public const double BoltzmannEvPerKelvin = 8.617333262e-5;

    /// <summary>exp(Ea/k · (1/T_use − 1/T_stress)), between two junction temperatures.</summary>
    public static double Arrhenius(double activationEnergyEv, Temperature use, Temperature stress) =>
        Math.Exp(Require.NotNegative(activationEnergyEv) / BoltzmannEvPerKelvin * (1 / use.Kelvin - 1 / stress.Kelvin));

    /// <summary>exp(β · (V_stress − V_use)).</summary>
    public static double Voltage(double perVolt, double useVoltage, double stressVoltage) =>
        Math.Exp(Require.NotNegative(perVolt) * (Require.NotNegative(stressVoltage) - Require.NotNegative(useVoltage)));
}
