namespace Qmp.Records.Lots;

/// <summary>Something about a lot that is recorded as it is, and pointed out.</summary>
/// <param name="Code">off-plan, not-preconditioned, soak-must-restart or too-many-hours.</param>
internal sealed record LotMark(string Code, string Message);

internal static class LotMarks
{
    public static IEnumerable<LotMark> Of(Lot lot) =>
        Departures(lot)
            .Select(message => new LotMark("off-plan", message))
            .Concat(OfPreconditioning(lot))
            .Concat(lot.Readings().Select(reading => OfHours(lot, reading)).OfType<LotMark>());

    public static LotMark? OfHours(Lot lot, Reading reading)
    {
        if (lot.Details.Stress == Stress.TemperatureCycle || reading.ObservedOn is not { } day)
        {
            return null;
        }

        var hoursPassed = ElapsedStress.MostHours(lot.Details.Started, day);
        if (reading.At <= hoursPassed)
        {
            return null;
        }

        var message =
            $"The readpoint at {reading.At} h was seen on {day:O}, "
            + $"when at most {hoursPassed} h had passed since the lot began. Check the hours and both dates.";
        return new("too-many-hours", message);
    }

    private static IEnumerable<string> Departures(Lot lot)
    {
        if (lot.PlanRow() is { } row)
        {
            return DeparturesFrom(row, lot);
        }

        // No plan judges a lot that was imported, or whose planned stress has been corrected to another.
        if (lot.Plan is not { Row: null })
        {
            return [];
        }

        var stress = lot.Details.Stress;
        return lot.PackageStyle() == PackageStyle.Hermetic && stress.IsHumid()
            ? ["Humidity tests are not planned for hermetic packages."]
            : [$"{stress.Title()} is not in the plan."];
    }

    private static IEnumerable<string> DeparturesFrom(PlanRow row, Lot lot)
    {
        var details = lot.Details;
        if (details.Units < row.Units)
        {
            yield return $"It has {details.Units} units, and the plan asks for {row.Units}.";
        }

        // What the plan leaves open, such as a life test's voltage, is the lot's to choose.
        if (!row.Conditions.MayBe(details.Conditions))
        {
            yield return $"It runs at {details.Conditions}, and the plan asks for {row.Conditions}.";
        }

        var lastRead = lot.Readings().Max(reading => (double?)reading.At) ?? 0;
        var passed = row.Readpoints.Where(at => at < lastRead || lot.Status == LotStatus.Completed);
        var skipped = passed.Where(at => lot.ReadingAt(at) is null).ToList();
        if (skipped.Count > 0)
        {
            var places = $"{string.Join(" or ", skipped)} {details.Stress.Unit()}";
            yield return $"It was not read at {places}, as the plan asks.";
        }
    }

    private static IEnumerable<LotMark> OfPreconditioning(Lot lot)
    {
        if (lot.Preconditioning?.WhyRestart() is { } restart)
        {
            yield return new("soak-must-restart", restart);
        }

        if (lot.Preconditioning is null && lot.NeedsPreconditioning())
        {
            var stress = lot.Details.Stress.Title();
            var message = $"A plastic surface-mount lot is preconditioned before {stress}, and this one has not been.";
            yield return new("not-preconditioned", message);
        }
    }
}
