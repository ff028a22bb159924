using Qmp.Foundation.Display;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages.Lots;

/// <summary>How the pages of lots and of the bench word a lot.</summary>
internal static class LotWords
{
    public static string StressTitle(this LotView lot) => lot.Details().Stress.Title();

    public static string TechnologyAndFab(this LotView lot) =>
        lot.Fab is null ? $"{lot.Technology}" : $"{lot.Technology}, {lot.Fab}";

    public static string ConditionsAndChamber(this LotView lot)
    {
        var conditions = lot.Details().Conditions;
        return lot.Chamber is null ? $"{conditions}" : $"{conditions} · {lot.Chamber}";
    }

    /// <summary>A readpoint with its unit, such as "168 h".</summary>
    public static string Place(this LotView lot, double at) => $"{Show.Exact(at)} {lot.ReadpointUnit}";

    public static string LastPlace(this LotView lot) =>
        lot.Readpoints is [.., var last] ? lot.Place(last.At) : Show.None;

    public static string NextPlace(this LotView lot) => lot.NextReadpoint is { } next ? lot.Place(next.At) : Show.None;

    public static IEnumerable<LabelledFact> OptionalFacts(this LotView lot) =>
        LabelledFact.WithValues(
            new("Fab", lot.Fab),
            new("Product", lot.Product),
            new("Package", lot.Package),
            new("Date code", lot.DateCode),
            new("Lost to outages", lot.HoursLost > 0 ? $"{lot.HoursLost} h" : null),
            new("Preconditioning", lot.Preconditioning?.ToString(), IsWide: true),
            new("Ended", lot.EndedOn?.ToString("O")),
            new("Note", lot.Note, IsWide: true)
        );

    public static string Numbered(this FailedUnitView unit) => $"Failure {FailureId.Parse(unit.Id)?.Number}";
}
