namespace Qmp.Lots;

/// <summary>A stress as Vantis' Qualification Maintenance Program runs it on plastic parts. JEDEC's usual levels stand for the two that it lacks.</summary>
internal sealed record Usual(int Units, IReadOnlyList<double> Readpoints, Conditions Conditions)
{
    public static Usual For(Stress stress) => stress switch
    {
        Stress.EarlyLife => new(600, [48, 168], new(125)),
        Stress.Htol => new(120, [1000], new(125)),
        Stress.Hast => new(50, [96], new(130, HumidityPercent: 85, PressurePsig: 18)),
        Stress.TemperatureCycle => new(50, [100, 1000], new(LowC: -65, HighC: 150)),
        Stress.Thb => new(50, [1000], new(85, Voltage: 5, HumidityPercent: 85)),
        Stress.PressurePot => new(50, [168], new(121, PressurePsig: 15)),
        Stress.UnbiasedHast => new(50, [96], new(130, HumidityPercent: 85)),
        _ => new(45, [1000], new(150)),
    };
}
