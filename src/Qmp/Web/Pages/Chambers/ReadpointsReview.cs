using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Chambers;

/// <summary>What is impossible or startling about one row.</summary>
internal sealed record RowDoubts(Guid Lot, IReadOnlyList<string> Sentences)
{
    /// <summary>The name that all the confirming boxes share.</summary>
    public const string Field = "_confirmedLots";

    public string Text => string.Join(' ', Sentences);

    /// <summary>What the box that confirms just these sends. Other doubts are asked anew.</summary>
    public string Token => DerivedIds.Of($"{Lot} {Text}").ToString("N");
}

/// <summary>Records a posted form, and asks of it what the API does not ask.</summary>
/// <param name="confirmed">The tokens of the boxes that were ticked.</param>
internal sealed class ReadpointsReview(ReadpointsForm form, IReadOnlyList<string?> confirmed)
{
    private const string Unconfirmed = "confirmed";

    private static readonly string[] RowFields = ["at", "failed", "removed", "serials"];

    private readonly Dictionary<Guid, RowDoubts> doubts = [];

    public ReadpointsForm Form => form;

    /// <summary>Whether they have been confirmed or not.</summary>
    public RowDoubts? DoubtsOf(Guid lot) => doubts.GetValueOrDefault(lot);

    public async Task<Result<RecordReadpoints.Answer>> RecordAsync(Journal journal)
    {
        if (BadTicks() is { } invalid)
        {
            return invalid;
        }

        var result = await RecordReadpoints.RunAsync(journal, form.AsRequest(), Review);
        if (!result.Refused(out _, out var refusal))
        {
            return result;
        }

        var placed = KeyedRows.Placed(refusal, RecordReadpoints.List, form.Ticked(), FieldOf);
        var asking = new Problem("", "Confirm the marked lots, or change what you typed.");
        return placed.Problems.Count > 0 ? placed : placed with { Problems = [asking] };
    }

    private static string? FieldOf(string lot, string field) =>
        field switch
        {
            Unconfirmed => null,
            "observedOn" => field,
            _ => KeyedRows.Field(lot, RowFields.Contains(field) ? field : "at"),
        };

    private static Refusal RecordedOtherwise(Lot lot, RecordedReadpoint other)
    {
        var reading = other.Reading;
        return Refusal.Conflict(
            "at",
            $"{other.Recorded.By} has already recorded {Show.Exact(reading.At)} {lot.Details.Stress.Unit()} "
                + $"on {Show.Date(reading.ObservedOn)}, with {reading.Failures.Count} failed and {reading.Removed} "
                + "removed, and your entry differs. Clear and untick this row. If yours is right, "
                + "then correct the readpoint from the lot's page."
        );
    }

    /// <summary>Findings in a row that is not ticked would be lost without a word.</summary>
    private Refusal? BadTicks()
    {
        const string NotTicked = "This lot is not ticked. Tick it to record what you typed, or clear the row.";
        var checks = new Checks();
        foreach (var lot in form.Keys(row => row.Ticked != true && row.HasFindings()))
        {
            checks.That(false, KeyedRows.Field(lot, "failed"), NotTicked);
        }

        checks.That(form.Ticked().Count > 0, "", "No lot is ticked. Tick those that you have tested.");
        return checks.Refusal;
    }

    private Result<ReadpointDecision> Review(UnitOfWork work, Lot lot, Result<ReadpointDecision> result)
    {
        var typed = form.Rows!.First(row => Guid.TryParse(row.Key, out var id) && id == lot.Id).Value;
        if (result.Refused(out var decided, out var refusal))
        {
            var other = lot.Readpoints.Find(each => each.Reading.At == typed.At);
            return refusal.Kind == RefusalKind.Conflict && other is not null ? RecordedOtherwise(lot, other) : refusal;
        }

        var reading = decided.Reading;
        if (decided.Event is null)
        {
            const string Withdrawn =
                "This was recorded before, and has since been corrected or taken back. "
                + "Untick the row, or press Record again if you mean it afresh.";
            return lot.ReadingAt(reading.At) == reading ? result : Refusal.Conflict("at", Withdrawn);
        }

        var sentences = ReadpointDoubts.Of(lot, reading, work.Now);
        if (sentences.Count == 0)
        {
            return result;
        }

        var raised = new RowDoubts(lot.Id, sentences);
        doubts[lot.Id] = raised;
        return confirmed.Contains(raised.Token) ? result : Refusal.Invalid(Unconfirmed, raised.Text);
    }
}
