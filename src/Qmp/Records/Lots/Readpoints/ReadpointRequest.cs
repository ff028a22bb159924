using System.ComponentModel;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

[Requires(nameof(At), nameof(Failed))]
internal record ReadpointRequest
{
    private const int DaysInLeapYear = 366;

    [Description("Cumulative stress time: hours, or cycles for a temperature cycle. 0 is the test before stress.")]
    public double? At { get; init; }

    [Description("The units that newly failed here.")]
    public int? Failed { get; init; }

    [Description("Good units taken out afterwards.")]
    public int? Removed { get; init; }

    [Description("Serial numbers of the failed units, for as many as are known.")]
    public IReadOnlyList<string>? Serials { get; init; }

    public string? Note { get; init; }

    [Description("The day of the test. Today by default.")]
    public DateOnly? ObservedOn { get; init; }

    /// <summary>The same request, tidied, with null for whatever is absent or wrong.</summary>
    public ReadpointRequest Checked(Checks checks, Lot lot, DateOnly today)
    {
        if (lot.Details.Stress == Stress.TemperatureCycle && At is { } cycles)
        {
            checks.That(double.IsInteger(cycles), "at", "A temperature cycle is read after a whole number of cycles.");
        }

        var serials = CheckedSerials(checks);
        return new()
        {
            At = checks.Number("at", At, 0, LotDetails.LatestReadpoint),
            Failed = checks.Count("failed", Failed, 0, Tally.MostFailuresAtOnce),
            Removed = checks.Count("removed", Removed, 0, LotDetails.MostUnits),
            Serials = serials,
            Note = checks.Note("note", Note),
            ObservedOn = CheckedDay(checks, lot.Details.Started, today),
        };
    }

    public static void CheckSerialCount(Checks checks, IReadOnlyList<string>? serials, int failed) =>
        checks.That(
            serials is null || serials.Count <= failed,
            "serials",
            $"This gives {Show.Count(serials?.Count ?? 0, "serial number")} for {Show.Count(failed, "failed unit")}."
        );

    private List<string>? CheckedSerials(Checks checks)
    {
        if (Serials is null)
        {
            return null;
        }

        var serials = Serials.Select(serial => checks.Name("serials", serial)).OfType<string>().ToList();
        var twice = serials.GroupBy(serial => serial).FirstOrDefault(same => same.Count() > 1)?.Key;
        checks.That(twice is null, "serials", $"{twice} is given twice.");
        return serials;
    }

    // The test before stress can come well before the start.
    private DateOnly? CheckedDay(Checks checks, DateOnly started, DateOnly today)
    {
        if (At == 0)
        {
            var yearBefore = started.AddDays(-DaysInLeapYear);
            return LotWrites.CheckObservedOn(checks, ObservedOn, yearBefore, "the year before the lot started", today);
        }

        return LotWrites.CheckObservedOn(checks, ObservedOn, started, "the lot started", today);
    }
}
