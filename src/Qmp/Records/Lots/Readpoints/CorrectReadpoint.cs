using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

internal static class CorrectReadpoint
{
    public sealed record Request : ReadpointRequest
    {
        [Description(
            "The ids of the failures that did not happen. "
                + "A failure with an analysis is dropped only when it is named here."
        )]
        public IReadOnlyList<string>? Drop { get; init; }

        [Required]
        public string? Reason { get; init; }
    }

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPut("/lots/{id}/readpoints/{at}", (string id, string at, Write<Request> write) =>
                write.Run((journal, request) => RunAsync(journal, id, at, request))
            )
            .Needs(Role.Technician)
            .WithSummary("Correct a readpoint")
            .WithDescription("A field that is left out stays as it is. The original stays in the lot's history.");

    public static Task<Result<ReadpointReceipt>> RunAsync(Journal journal, string id, string at, Request request) =>
        LotWrites.WriteAsync(journal, Role.Technician, id, (work, lot) =>
            Find(lot, at)
                .Then(recorded => Decide(lot, recorded, request, work.Today))
                .Then(decided => ReadpointReceipt.Append(work, lot, decided))
        );

    public static Result<Reading> Find(Lot lot, string at)
    {
        if (lot.Status == LotStatus.Voided)
        {
            return LotWrites.Voided;
        }

        if (new Checks().ParseNumber("at", at) is { } number && lot.ReadingAt(number) is { } reading)
        {
            return reading;
        }

        var known = string.Join(", ", lot.Readings().Select(each => $"{each.At}").DefaultIfEmpty("none"));
        return Refusal.NotFound($"This lot has no readpoint at {Names.Shorten(at)}. It has: {known}.");
    }

    public static Result<ReadpointDecision> Decide(Lot lot, Reading recorded, Request given, DateOnly today)
    {
        var checks = new Checks();
        var request = (given with { At = given.At ?? recorded.At }).Checked(checks, lot, today);
        var reason = checks.Reason(given.Reason);
        var failed = request.Failed ?? recorded.Failures.Count(unit => !IsDropped(lot.IdOf(unit), given));
        ReadpointRequest.CheckSerialCount(checks, request.Serials, failed);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var recounted = FailedUnits.Recount(lot, recorded, failed, request.Serials, given.Drop);
        if (recounted.Refused(out var units, out var refusal))
        {
            return refusal;
        }

        var reading = new Reading(
            request.At ?? recorded.At,
            units,
            request.Removed ?? recorded.Removed,
            request.ObservedOn ?? recorded.ObservedOn,
            given.Note is null ? recorded.Note : request.Note
        );
        if (Json.Same(reading, recorded))
        {
            return ReadpointDecision.AlreadyTrue(recorded);
        }

        if (Contradiction(lot, recorded, reading) is { } contradiction)
        {
            return contradiction;
        }

        return new ReadpointDecision(new ReadpointCorrected(recorded.At, reading, reason), reading);
    }

    private static bool IsDropped(FailureId id, Request request) =>
        request.Drop?.Any(each => FailureId.Parse(each) == id) == true;

    private static Refusal? Contradiction(Lot lot, Reading recorded, Reading corrected)
    {
        var others = lot.Readings().Where(each => each.At != recorded.At).ToList();
        if (others.Exists(each => each.At == corrected.At))
        {
            var unit = lot.Details.Stress.Unit();
            return Refusal.Conflict("at", $"This lot already has a readpoint at {corrected.At} {unit}.");
        }

        return Tally.Check(lot.Details, [.. others, corrected], corrected, recorded);
    }
}
