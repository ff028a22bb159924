using JasperFx.Events;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

/// <summary>Lets a technician void their own slip, for as long as nobody else has built on it.</summary>
internal static class TakeBack
{
    private const int LimitHours = 24;

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/lots/{id}/readpoints/{at}/take-back", (string id, string at, Write<ReasonRequest> write) =>
                write.Run((journal, request) => ReadpointAsync(journal, id, at, request))
            )
            .Needs(Role.Technician)
            .WithSummary("Take back your own readpoint")
            .WithDescription(
                $"Voids it, within {LimitHours} hours, unless someone else has corrected it, "
                    + "work on its failures has begun, or the lot has ended."
            );
        api.MapPost("/lots/{id}/take-back", (string id, Write<ReasonRequest> write) =>
                write.Run((journal, request) => LotAsync(journal, id, request))
            )
            .Needs(Role.Technician)
            .WithSummary("Take back a lot that you started")
            .WithDescription($"Voids it, within {LimitHours} hours, unless it has a readpoint.");
    }

    public static Task<Result<RecordReceipt>> ReadpointAsync(
        Journal journal,
        string id,
        string at,
        ReasonRequest request
    ) => RunAsync(journal, id, request, slip => DecideReadpoint(slip, at));

    public static Task<Result<RecordReceipt>> LotAsync(Journal journal, string id, ReasonRequest request) =>
        RunAsync(journal, id, request, DecideLot);

    /// <summary>Whether a page offers it. The decision then tells apart two authors of one name.</summary>
    public static bool IsOffered(Stamp recorded, Caller caller, DateTimeOffset now) =>
        caller.Role >= Role.Technician && recorded.By == caller.Name && IsRecent(recorded, now);

    private static bool IsRecent(Stamp recorded, DateTimeOffset now) => (now - recorded.At).TotalHours <= LimitHours;

    private static Task<Result<RecordReceipt>> RunAsync(
        Journal journal,
        string id,
        ReasonRequest request,
        Func<Slip, Result<ILotEvent?>> decide
    ) => journal.WriteAsync<RecordReceipt>(Role.Technician, async work =>
        {
            if (request.Checked().Refused(out var reason, out var invalid))
            {
                return invalid;
            }

            var found = await LotWrites.LockAsync(work, id);
            if (found.Refused(out var lot, out var unknown))
            {
                return unknown;
            }

            var events = await work.Session.EventsAsync([lot.Id]);
            return decide(new(work, lot, events, reason)).Then(next => LotWrites.Append(work, lot, next));
        });

    private static Result<ILotEvent?> DecideReadpoint(Slip slip, string at)
    {
        var lot = slip.Lot;
        if (new Checks().ParseNumber("at", at) is { } number && VoidReadpoint.IsVoided(lot, number))
        {
            return LotWrites.NoChange;
        }

        if (CorrectReadpoint.Find(lot, at).Refused(out var reading, out var unknown))
        {
            return unknown;
        }

        var recorded = lot.Readpoints.First(each => each.Reading.At == reading.At).Recorded;
        if (slip.NotTheirs("readpoint", recorded, MakersOf(reading.At, slip.Events)) is { } foreign)
        {
            return foreign;
        }

        if (reading.Failures.Any(unit => lot.Cases.ContainsKey(unit.Number)))
        {
            return ForAnEngineer("Work on this readpoint's failures has begun.");
        }

        if (!lot.IsOpen())
        {
            return Refusal.Conflict("", $"This lot is {lot.Status.Name()}. Reopen it first.");
        }

        return new ReadpointVoided(reading.At, slip.Reason);
    }

    private static Result<ILotEvent?> DecideLot(Slip slip)
    {
        var lot = slip.Lot;
        if (lot.Status == LotStatus.Voided)
        {
            return LotWrites.NoChange;
        }

        var makers = slip.Events.Where(each => each.Data is LotStarted or LotCorrected or LotPreconditioned);
        if (slip.NotTheirs("lot", lot.Recorded, makers) is { } foreign)
        {
            return foreign;
        }

        if (!lot.Readpoints.IsEmpty)
        {
            return ForAnEngineer("This lot has a readpoint.");
        }

        return new LotVoided(slip.Reason);
    }

    /// <summary>The events that made a readpoint what it is, from its last correction back to its recording.</summary>
    private static IEnumerable<IEvent> MakersOf(double at, IReadOnlyList<IEvent> events)
    {
        foreach (var each in events.Reverse())
        {
            if (each.Data is ReadpointCorrected corrected && corrected.Reading.At == at)
            {
                at = corrected.At;
                yield return each;
            }
            else if (each.Data is ReadpointRecorded recorded && recorded.Reading.At == at)
            {
                yield return each;
                yield break;
            }
        }
    }

    private static Refusal ForAnEngineer(string why) => Refusal.Conflict("", $"{why} Ask an engineer to void it.");

    private sealed record Slip(UnitOfWork Work, Lot Lot, IReadOnlyList<IEvent> Events, string Reason)
    {
        /// <summary>Null when the caller alone made the record, and did so lately.</summary>
        public Refusal? NotTheirs(string what, Stamp recorded, IEnumerable<IEvent> makers)
        {
            if (makers.FirstOrDefault(each => !Work.Caller.Wrote(each)) is { } other)
            {
                return ForAnEngineer($"This {what} is the work of {other.UserName}, and not yours alone.");
            }

            return IsRecent(recorded, Work.Now)
                ? null
                : ForAnEngineer($"This {what} was recorded more than {LimitHours} hours ago.");
        }
    }
}
