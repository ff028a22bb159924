namespace Qmp.Reliability.Tests;

/// <summary>Life data for tests.</summary>
internal static class Units
{
    public const string ThreeOvens =
        "500-1000x1@125 1000x76@125 0-168x1@150 168-500x2@150 500-1000x5@150 1000x69@150 0-168x3@175 168-500x11@175 500-1000x17@175 640-640x1@175 1000x45@175";

    public const string HotOven = "0-168x3 168-500x11 500-1000x17 640-640x1 1000x45";

    /// <summary>Meeker (1987), Technometrics 29: 28 of 4,156 integrated circuits failed within 1,370 h.</summary>
    public static LifeData Meeker { get; } = LifeData.Of(
        new[] { 0.1, 0.1, 0.15, 0.6, 0.8, 0.8, 1.2, 2.5, 3, 4, 4, 6, 10, 10, 12.5, 20, 20, 43, 43, 48, 48, 54, 74, 84, 94, 168, 263, 593 }
            .Select(hours => new LifeRow(hours, hours)).Append(new(1370, null, 4128)));

    /// <summary>Rows such as <c>168-500x2@150</c> for two failures at 150 °C, and <c>1000x69</c> for survivors.</summary>
    public static LifeData Parse(string rows) => LifeData.Of(
        from row in rows.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let parts = row.Split('x', '@')
        let times = Array.ConvertAll(parts[0].Split('-'), double.Parse)
        select new LifeRow(times[0], times.Length > 1 ? times[1] : null, long.Parse(parts[1]), parts.Length > 2 ? double.Parse(parts[2]) : null));

    public static LifeFit Fit(string rows, LifeFamily family = LifeFamily.Weibull, LifeOptions? options = null) => LifeFit.Of(Parse(rows), family, defective: false, options ?? new());

    /// <summary>Weibull lives, seen only at 168, 500 and 1,000 h.</summary>
    public static IEnumerable<LifeRow> Simulate(Random random, int units, double scale, double shape, double? celsius = null) =>
        Enumerable.Range(0, units).Select(_ => scale * Math.Pow(-Math.Log(random.NextDouble()), 1 / shape))
            .Select(life => life <= 168 ? new(0, 168, 1, celsius) : life <= 500 ? new(168, 500, 1, celsius) : life <= 1000 ? new(500, 1000, 1, celsius) : new LifeRow(1000, null, 1, celsius));
}
