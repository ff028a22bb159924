using System.Collections.Immutable;

namespace Qmp.Tests.Host.Soak;

/// <remarks>Discounted units are among the failed ones.</remarks>
internal sealed record ModelReadpoint(int At, int Failed, int Discounted = 0)
{
    public int Counted => Failed - Discounted;
}

/// <remarks>An imported lot has no id, and the soak does not change it again.</remarks>
internal sealed record ModelLot(string Name, string? Id, string Technology, string Stress, DateOnly Started, int Units)
{
    public ImmutableList<ModelReadpoint> Readpoints { get; init; } = [];

    public bool IsVoided { get; init; }

    public int Counted => IsVoided ? 0 : Readpoints.Sum(readpoint => readpoint.Counted);

    public int MonthsBefore(string month) =>
        12 * (int.Parse(month.AsSpan(0, 4)) - Started.Year) + int.Parse(month.AsSpan(5)) - Started.Month;

    /// <summary>With the hours of each failed unit's last interval.</summary>
    public double TestedHours()
    {
        var starts = Readpoints.Select(readpoint => readpoint.At).Prepend(0);
        return DeviceHours()
            + Readpoints.Zip(starts, (readpoint, from) => readpoint.Failed * (readpoint.At - from)).Sum();
    }

    public double DeviceHours()
    {
        var onTest = Units;
        var hours = 0.0;
        var from = 0;
        foreach (var readpoint in Readpoints)
        {
            onTest -= readpoint.Failed;
            hours += onTest * (readpoint.At - from);
            from = readpoint.At;
        }

        return hours;
    }
}

/// <summary>In FIT, or null where there are no hours.</summary>
internal sealed record ModelRates(double? EarlyLife, double? InherentLife, double? Overall);

/// <summary>
/// What the lab has been told is recorded, with the method's formulas written out apart from the product's. All lots
/// are at 125 °C, and first read long after early life has ended.
/// </summary>
internal sealed record ModelLab(ImmutableSortedDictionary<string, ModelLot> Lots, int DiesOfA)
{
    public const double RequiredMtbfHours = 3e7;

    private const double EarlyLifeHours = 4000;
    private const double Confidence = 0.6;

    public static double Acceleration { get; } = Math.Exp(0.7 / 8.617333262e-5 * (1 / 328.15 - 1 / 398.15));

    public static string[] Technologies { get; } = ["A", "B"];

    /// <summary>For each technology's overall figure, in FIT.</summary>
    public ImmutableDictionary<string, double> Targets { get; init; } =
        Technologies.ToImmutableDictionary(name => name, _ => 10.0);

    public List<ModelLot> LifeLots(string technology) =>
        [
            .. Lots
                .Values.Where(lot => lot is { Stress: "htol", IsVoided: false, Readpoints.Count: > 0 })
                .Where(lot => lot.Technology == technology),
        ];

    public ModelLab With(ModelLot lot) => this with { Lots = Lots.SetItem(lot.Name, lot) };

    /// <summary>Over the twelve months up to one such as 2026-03, or without one over all months.</summary>
    public ModelRates Rates(string technology, string? month)
    {
        var lots = LifeLots(technology).FindAll(lot => month is null || lot.MonthsBefore(month) is >= 0 and < 12);
        var failures = lots.Sum(lot => lot.Counted);
        var all = lots.Sum(lot => lot.DeviceHours()) * Acceleration;
        var early = lots.Sum(EarlyExposure);
        var resolved = lots.Where(lot => lot.Readpoints[0].Counted == 0).Sum(EarlyExposure);
        return new(Bound(0, resolved), Bound(failures, all - early), Bound(failures, all));
    }

    /// <summary>The board has some dies of A and one of B.</summary>
    public double? BoardFit(string month) => DiesOfA * Rates("A", month).Overall + Rates("B", month).Overall;

    /// <summary>By bisection, the mean at which so few failures have the chance 1 − confidence.</summary>
    public static double? Bound(int failures, double exposure)
    {
        var low = 0.0;
        var high = 2.0 * failures + 10;
        for (var step = 0; step < 100; step++)
        {
            var mean = (low + high) / 2;
            (low, high) = ChanceOfAtMost(failures, mean) > 1 - Confidence ? (mean, high) : (low, mean);
        }

        return exposure > 0 ? 1e9 * low / exposure : null;
    }

    public static double ChanceOfAtMost(int failures, double mean)
    {
        var logTerm = -mean;
        var sum = Math.Exp(logTerm);
        for (var count = 1; count <= failures; count++)
        {
            logTerm += Math.Log(mean / count);
            sum += Math.Exp(logTerm);
        }

        return sum;
    }

    private static double EarlyExposure(ModelLot lot) => (lot.Units - lot.Readpoints[0].Failed) * EarlyLifeHours;
}
