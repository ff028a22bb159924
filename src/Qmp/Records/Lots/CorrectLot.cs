using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

internal static class CorrectLot
{
    public sealed record Request : LotRequest
    {
        public string? Reason { get; init; }
    }

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPatch("/lots/{id}", (string id, Write<Request> write) =>
                write.Patch((journal, edit) => RunAsync(journal, id, edit))
            )
            .Needs(Role.Technician)
            .WithSummary("Correct a lot's details")
            .WithDescription("Give the fields that change, and a reason. Null clears a field.");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, string id, Edit<Request> edit) =>
        journal.WriteAsync<RecordReceipt>(Role.Technician, async work =>
        {
            var found = await LotWrites.LockAsync(work, id);
            if (found.Refused(out var lot, out var unknown))
            {
                return unknown;
            }

            var current = LotRequest.Of<Request>(lot, lot.TechnologyId.ToString());
            if (edit(current).Refused(out var request, out var malformed))
            {
                return malformed;
            }

            var decision = await DecideAsync(work, lot, request);
            return decision.Then(corrected => LotWrites.Append(work, lot, corrected));
        });

    private static async Task<Result<ILotEvent?>> DecideAsync(UnitOfWork work, Lot lot, Request request)
    {
        var checks = new Checks();
        var reason = checks.Reason(request.Reason);
        var checkedLot = await request.CheckAsync(work, checks);
        if (checkedLot.Refused(out var valid, out var invalid))
        {
            return invalid;
        }

        var wanted = new Placement(valid.Technology.Id, valid.Details with { FileLabels = lot.Details.FileLabels });
        if (Json.Same(wanted, lot.Placement()))
        {
            return LotWrites.NoChange;
        }

        if (Contradiction(lot, valid.Technology, valid.Details) is { } contradiction)
        {
            return contradiction;
        }

        if (await LotWrites.TakenAsync(work, lot, wanted) is { } taken)
        {
            return taken;
        }

        return new LotCorrected(wanted.TechnologyId, wanted.Details, reason);
    }

    private static Refusal? Contradiction(Lot lot, Technology technology, LotDetails details)
    {
        if (lot.Status == LotStatus.Voided)
        {
            return LotWrites.Voided;
        }

        var checks = new Checks();
        CheckMechanisms(checks, lot, technology, details.Stress);
        CheckStart(checks, lot, details);
        return checks.Refusal ?? Tally.Check(details, lot.Readings(), changed: null);
    }

    private static void CheckMechanisms(Checks checks, Lot lot, Technology technology, Stress stress)
    {
        var mechanisms = lot.Readings()
            .SelectMany(reading => reading.Failures)
            .Select(unit => lot.Case(unit.Number).Analysis?.Mechanism)
            .OfType<string>();
        var lacking = mechanisms.Except(technology.Model().FindingsOn(stress)).FirstOrDefault();
        if (stress != lot.Details.Stress && PackageFindings.WhyNot(lacking, technology.Model(), stress) is { } barred)
        {
            checks.That(false, "stress", $"An analysis of this lot must be replaced first: {barred}");
            return;
        }

        checks.That(
            lacking is null,
            "technology",
            $"An analysis of this lot names {lacking}, which {technology.Name} lacks. Add that mechanism to it first."
        );
    }

    private static void CheckStart(Checks checks, Lot lot, LotDetails details)
    {
        if (details.Started <= lot.Details.Started)
        {
            return;
        }

        var early = lot.Readings().FirstOrDefault(reading => reading.At > 0 && reading.ObservedOn < details.Started);
        checks.That(
            early is null,
            "started",
            $"The readpoint at {early?.At} {details.Stress.Unit()} was seen on {early?.ObservedOn:O}, "
                + $"before this start. Correct its date first."
        );
    }
}
