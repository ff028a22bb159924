using System.Collections.Immutable;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Figures.Rates;

/// <summary>Failures of one finding at one readpoint. Discounts and rejects before stress are among them.</summary>
internal sealed record Rejects(double At, string Finding, int Count)
{
    public bool IsCounted() => At > 0 && !Reliability.Finding.IsDiscount(Finding);
}

/// <summary>
/// Lots of one month that had the same stress, pooled. A lot with a reject stands alone, under its name.
/// No rate is kept here, so any window, confidence or model can be applied without a rebuild.
/// </summary>
/// <param name="Package">For package stresses only, which are reported by it.</param>
/// <param name="Units">The units that went on stress and have been read.</param>
internal sealed record Cohort(
    Stress Stress,
    string? Fab,
    string? Package,
    Conditions Conditions,
    Guid? LotId,
    string? Lot,
    int Lots,
    long Units,
    IReadOnlyList<StressInterval> Intervals,
    IReadOnlyList<Rejects> Rejects
)
{
    /// <summary>Those of its lots that were read at more hours than had passed, by id. Null for none.</summary>
    public ImmutableSortedDictionary<Guid, ImpossibleReading>? Impossible { get; init; }

    /// <summary>What one lot contributes, or null when it has no result.</summary>
    public static Cohort? Of(Lot lot)
    {
        if (lot.Status == LotStatus.Voided)
        {
            return null;
        }

        var intervals = IntervalsOf(lot);
        var rejects = RejectsOf(lot);
        if (intervals.Count == 0 && rejects.Count == 0)
        {
            return null;
        }

        var details = lot.Details;
        var standsAlone = rejects.Count > 0;
        return new(
            details.Stress,
            details.Fab,
            Package: details.Stress.IsOperatingLife() ? null : details.Package,
            details.Conditions,
            LotId: standsAlone ? lot.Id : null,
            Lot: standsAlone ? details.Lot : null,
            Lots: 1,
            Units: intervals is [var first, ..] ? first.Passed + first.Failed : 0,
            intervals,
            rejects
        )
        {
            Impossible = ImpossibleOf(lot),
        };
    }

    public string Key() => LotId is { } id ? $"lot {id:N}" : $"{Stress}\n{Fab}\n{Package}\n{Conditions}";

    /// <summary>This pool with a lot added (<paramref name="sign"/> 1) or taken out (−1).</summary>
    public Cohort Plus(Cohort lot, int sign)
    {
        var signed = lot.Intervals.Select(each => each with { Passed = sign * each.Passed });
        var pooled = Intervals
            .Concat(signed)
            .GroupBy(each => (each.FromHours, each.ToHours))
            .Select(span => new StressInterval(span.Key.FromHours, span.Key.ToHours, span.Sum(each => each.Passed), 0))
            .Where(each => each.Passed != 0)
            .OrderBy(each => (each.FromHours, each.ToHours));
        return this with
        {
            Lots = Lots + sign * lot.Lots,
            Units = Units + sign * lot.Units,
            Intervals = [.. pooled],
            Impossible = ImpossibleWith(lot, sign),
        };
    }

    public int Counted() => Rejects.Where(each => each.IsCounted()).Sum(each => each.Count);

    public int Pending() =>
        Rejects.Where(each => each.IsCounted() && each.Finding == Finding.Pending).Sum(each => each.Count);

    /// <summary>Units × stress hours, or cycles, as the model credits them.</summary>
    public double DeviceHours(bool creditFailedUnits) =>
        Intervals.Sum(each => (each.Passed + (creditFailedUnits ? each.Failed : 0)) * (each.ToHours - each.FromHours));

    public LifeTest AsLifeTest()
    {
        var failures = Rejects
            .Where(each => each.IsCounted())
            .Select(each => new CountedFailures(each.At, each.Finding, each.Count));
        return new(Conditions.ForLifeTest(), Intervals, [.. failures]);
    }

    private static ImmutableSortedDictionary<Guid, ImpossibleReading>? ImpossibleOf(Lot lot) =>
        ElapsedStress.ImpossibleIn(lot) is { } reading
            ? ImmutableSortedDictionary<Guid, ImpossibleReading>.Empty.Add(lot.Id, reading)
            : null;

    private ImmutableSortedDictionary<Guid, ImpossibleReading>? ImpossibleWith(Cohort lot, int sign)
    {
        if (lot.Impossible is not { } own)
        {
            return Impossible;
        }

        var pooled = sign > 0 ? Impossible?.SetItems(own) ?? own : Impossible?.RemoveRange(own.Keys);
        return pooled is { IsEmpty: false } ? pooled : null;
    }

    private static List<StressInterval> IntervalsOf(Lot lot)
    {
        List<StressInterval> intervals = [];
        var from = 0.0;
        long onTest = lot.Details.Units;
        foreach (var reading in lot.Readings())
        {
            var failed = reading.Failures.Count;
            if (reading.At > 0 && onTest > 0)
            {
                intervals.Add(new(from, reading.At, onTest - failed, failed));
            }

            from = reading.At;
            onTest = onTest - failed - reading.Removed;
        }

        return intervals;
    }

    private static List<Rejects> RejectsOf(Lot lot)
    {
        List<Rejects> rejects = [];
        foreach (var reading in lot.Readings())
        {
            foreach (var (finding, count) in reading.Failures.CountBy(unit => lot.Case(unit.Number).Finding()))
            {
                rejects.Add(new(reading.At, finding, count));
            }
        }

        return rejects;
    }
}

internal static class Cohorts
{
    public static IEnumerable<Cohort> OperatingLife(this IEnumerable<Cohort> cohorts) =>
        cohorts.Where(each => each.Stress.IsOperatingLife());

    public static IEnumerable<LifeTest> LifeTests(this IEnumerable<Cohort> cohorts) =>
        cohorts.OperatingLife().Select(each => each.AsLifeTest());
}
