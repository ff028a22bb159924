using Qmp.Lots;
using Qmp.Reliability;

namespace Qmp.Life;

/// <summary>One lot as it enters a fit.</summary>
/// <param name="Failures">Those of the mechanism that is fitted.</param>
/// <param name="VoltageFactor">The hours at the use voltage that each of its hours stands for.</param>
internal sealed record FittedLot(Guid Id, string Lot, Stress Stress, DateOnly Started, int Units, int Failures, double JunctionC, double? Voltage, double VoltageFactor);

/// <summary>Turns lots' readpoints into life data.</summary>
internal static class LotLives
{
    /// <summary>
    /// A readpoint's failures lie between it and the one before. A unit that failed of something else, or was discounted,
    /// survived until it was last seen working.
    /// </summary>
    /// <param name="mechanism">Null for all counted failures.</param>
    public static (FittedLot Lot, List<LifeRow> Rows) Of(Lot lot, string? mechanism, RateModel model)
    {
        var (details, stress) = (lot.Details, lot.Details.Conditions.ForLifeTest());
        var junction = Math.Round(stress.Ambient.Celsius + stress.RiseC, 6);
        var factor = model.AccelerationFactor(mechanism ?? MechanismCatalogue.Unknown, new(model.UseTemperature, 0, stress.Voltage));
        var (rows, from, failures) = (new List<LifeRow>(), 0.0, 0);
        foreach (var reading in lot.Readings().Where(reading => reading.At > 0))
        {
            var fitted = reading.Failures.Select(unit => lot.Case(unit.Number).Finding())
                .Count(finding => !Finding.IsDiscount(finding) && (mechanism is null || mechanism == (finding == Finding.Pending ? MechanismCatalogue.Unknown : finding)));
            var at = reading.At * factor;
            rows.AddRange(new(from, at, fitted, junction), new(from, null, reading.Failures.Count - fitted, junction), new(at, null, reading.Removed, junction));
            (from, failures) = (at, failures + fitted);
        }

        rows.Add(new(from, null, lot.UnitsLeft(), junction));
        return (new(lot.Id, details.Lot, details.Stress, details.Started, details.Units, failures, junction, stress.Voltage, factor), rows);
    }

    /// <summary>What a reader must know of how the lots were put together.</summary>
    public static IEnumerable<string> Notes(IReadOnlyList<Lot> lots, IReadOnlyList<FittedLot> fitted, string? mechanism, RateModel model)
    {
        var pending = lots.Sum(lot => lot.Readings().Where(reading => reading.At > 0).SelectMany(reading => reading.Failures).Count(unit => lot.Case(unit.Number).Finding() == Finding.Pending));
        if (pending > 0 && mechanism is not (null or MechanismCatalogue.Unknown))
        {
            yield return $"Failures that await analysis ({pending:N0}) count as survivors. If they turn out to be {mechanism}, its life is shorter than shown.";
        }

        if (fitted.Any(lot => lot.VoltageFactor != 1))
        {
            yield return $"Hours are converted to {model.UseVoltage} V by the voltage coefficient of {mechanism ?? MechanismCatalogue.Unknown}.";
        }

        if (fitted.Where(lot => lot.VoltageFactor == 1).DistinctBy(lot => lot.Voltage).Count() > 1)
        {
            yield return "The lots ran at different voltages, which the model does not allow for. Any effect of voltage is mixed into the shape and Ea.";
        }

        if (lots.Select(lot => lot.Details.Conditions.RiseC).Distinct().ToList() is var rises && rises.Exists(rise => rise > 0))
        {
            yield return $"The junction in use is the ambient of {model.UseTemperature} plus {rises.Max()} °C of self-heating{(rises.Count > 1 ? ", the most of any lot" : "")}.";
        }
    }
}
