namespace Qmp.Records.Lots;

/// <summary>A lot that was read at more hours, or cycles, than can have passed.</summary>
/// <param name="At">The last such readpoint.</param>
/// <param name="HoursPassed">The most that had, since the lot started.</param>
internal sealed record ImpossibleReading(string Lot, double At, double HoursPassed);

/// <summary>How much stress can have fitted between two days.</summary>
internal static class ElapsedStress
{
    // Even a liquid-to-liquid shock dwells five minutes at each end.
    private const int MostCyclesPerHour = 6;

    private static readonly TimeSpan EarliestZone = TimeSpan.FromHours(14);

    /// <summary>Both days count in full, since only their dates are known.</summary>
    public static double MostHours(DateOnly first, DateOnly last) =>
        Math.Max(0, last.DayNumber - first.DayNumber + 1) * TimeSpan.HoursPerDay;

    public static bool Fits(this Stress stress, double amount, double hours) =>
        amount <= (stress == Stress.TemperatureCycle ? hours * MostCyclesPerHour : hours);

    /// <summary>Null when all of the lot's readpoints are possible, as far as its dates tell.</summary>
    public static ImpossibleReading? ImpossibleIn(Lot lot)
    {
        var impossible =
            from readpoint in lot.Readpoints
            let day = TestedBy(lot, readpoint)
            where day is not null
            let hours = MostHours(lot.Details.Started, day.Value)
            where !lot.Details.Stress.Fits(readpoint.Reading.At, hours)
            select new ImpossibleReading(lot.Details.Lot, readpoint.Reading.At, hours);
        return impossible.LastOrDefault();
    }

    /// <summary>The last day on which a readpoint can have been tested, or null if the lot has no real dates.</summary>
    public static DateOnly? TestedBy(Lot lot, RecordedReadpoint readpoint)
    {
        var observedOn = readpoint.Reading.ObservedOn;

        // A file's only date is often that of its report, or one that was given just to place it in a month.
        if (lot.IsImported())
        {
            return observedOn > lot.Details.Started ? observedOn : null;
        }

        // In no particular time zone, so that the lab's choice of one moves no figure.
        return observedOn ?? DateOnly.FromDateTime(readpoint.Recorded.At.UtcDateTime + EarliestZone);
    }
}
