using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Records.Chambers;

/// <summary>The readpoints of lots that came out of a chamber together.</summary>
internal static class RecordReadpoints
{
    public const int MostLots = 100;
    public const string List = "readpoints";

    /// <summary>
    /// Has the last word on each row while its lot is locked, so that a page can ask more than the API.
    /// </summary>
    public delegate Result<ReadpointDecision> Review(UnitOfWork work, Lot lot, Result<ReadpointDecision> decided);

    [Requires(nameof(At), nameof(Failed))]
    public sealed record Row : ReadpointRequest
    {
        [Description("Its id.")]
        [Required]
        public string? Lot { get; init; }

        [Description("The lot's present version, to record afresh values that were once corrected or voided.")]
        public int? Version { get; init; }
    }

    public sealed record Request(
        [property: Required, Description("One for each lot, and at most 100.")] IReadOnlyList<Row>? Readpoints,
        [property: Description("Also complete each lot whose last planned readpoint this is.")] bool? Complete = null
    );

    /// <param name="Id">The lot's.</param>
    /// <param name="Recorded">False when this readpoint had been sent before.</param>
    /// <param name="Completed">Whether this write completed the lot.</param>
    public sealed record Outcome(
        string Id,
        string Lot,
        int Version,
        double At,
        bool Recorded,
        bool Completed,
        IReadOnlyList<FailureReference> Failures,
        IReadOnlyList<LotMark> Warnings
    );

    /// <param name="Readpoints">In the request's order.</param>
    public sealed record Answer(IReadOnlyList<Outcome> Readpoints) : Receipt;

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/readpoints", (Write<Request> write) =>
                write.Run((journal, request) => RunAsync(journal, request, (_, _, decided) => decided))
            )
            .Needs(Role.Technician)
            .WithSummary("Record a readpoint for each of several lots")
            .WithDescription("If one is refused, none is recorded.");

    public static Task<Result<Answer>> RunAsync(Journal journal, Request request, Review review) =>
        journal.WriteAsync(Role.Technician, work => RecordAsync(work, request, review));

    private static async Task<Result<Answer>> RecordAsync(UnitOfWork work, Request request, Review review)
    {
        if (request.Readpoints is not { Count: > 0 and <= MostLots } rows)
        {
            return Refusal.Invalid(List, $"Give from 1 to {MostLots} readpoints.");
        }

        var locked = await work.LockAsync<Lot>([.. rows.Select(IdOf)]);
        var unread = locked.ToDictionary(lot => lot.Id);
        var refusals = new ListRefusals(List);
        List<Outcome> outcomes = [];
        foreach (var (index, row) in rows.Index())
        {
            if (!unread.Remove(IdOf(row), out var lot))
            {
                refusals.Add(index, Unusable(row, locked));
                continue;
            }

            var decided = RecordReadpoint.Decide(lot, row, work.Today, deliberate: row.Version == lot.Version);
            var appended = review(work, lot, decided).Then(each => Append(work, lot, each, request.Complete == true));
            if (appended.Refused(out var outcome, out var refusal))
            {
                refusals.Add(index, refusal);
                continue;
            }

            outcomes.Add(outcome);
        }

        return refusals.Refusal is { } refused ? refused : new Answer(outcomes);
    }

    private static Result<Outcome> Append(UnitOfWork work, Lot lot, ReadpointDecision decided, bool mayComplete)
    {
        if (ReadpointReceipt.Append(work, lot, decided).Refused(out var receipt, out var stale))
        {
            return stale;
        }

        var isNew = decided.Event is not null;
        var completes = mayComplete && isNew && IsLastPlanned(lot, decided.Reading);
        if (completes)
        {
            work.Append(lot.Id, new LotCompleted(decided.Reading.ObservedOn, Note: null));
        }

        var version = receipt.Version + (completes ? 1 : 0);
        return new Outcome(
            receipt.Id,
            lot.Details.Lot,
            version,
            receipt.At,
            isNew,
            completes,
            receipt.Failures,
            receipt.Warnings
        );
    }

    private static bool IsLastPlanned(Lot lot, Reading reading) =>
        NextReadpoint.Unread(lot).LastOrDefault()?.At <= reading.At;

    private static Refusal Unusable(Row row, IReadOnlyList<Lot> known)
    {
        var isTwice = known.Any(lot => lot.Id == IdOf(row));
        var unknown = row.Lot is null ? "This is required." : $"'{Names.Shorten(row.Lot)}' is not the id of a lot.";
        return Refusal.Invalid("lot", isTwice ? "This lot is given twice." : unknown);
    }

    private static Guid IdOf(Row row) => Guid.TryParse(row.Lot, out var id) ? id : Guid.Empty;
}
