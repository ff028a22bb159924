using Qmp.Foundation.Display;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

/// <summary>What the serial numbers of a readpoint say against its count. Pages ask about these.</summary>
internal static class SerialDoubts
{
    public static IEnumerable<string> Of(Lot lot, Reading reading)
    {
        var serials = reading.Failures.Select(unit => unit.Serial).OfType<string>().ToList();
        var keys = serials.Select(Names.Key).ToHashSet();
        var repeats =
            from other in lot.Readings()
            where other.At != reading.At
            from unit in other.Failures
            where unit.Serial is not null && keys.Contains(Names.Key(unit.Serial))
            select $"{unit.Serial} at {Show.Exact(other.At)} {lot.Details.Stress.Unit()}";
        if (repeats.ToList() is [_, ..] repeated)
        {
            yield return $"Already recorded as failed: {string.Join(", ", repeated)}. A unit counts only once, "
                + "so give the new failures alone.";
        }

        if (serials.GroupBy(Names.Key).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            yield return $"{string.Join(" and ", twice)} look like one unit, and would count as several.";
        }

        // As when a range was typed, which is taken for one name.
        if (serials.Count > 0 && serials.Count < reading.Failures.Count)
        {
            yield return $"{Show.Count(reading.Failures.Count, "unit")} failed, and this gives "
                + $"{Show.Count(serials.Count, "serial number")}.";
        }
    }
}
