using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

internal static class StartLot
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/lots", (Write<LotRequest> write) => write.Run(RunAsync))
            .Needs(Role.Technician)
            .WithSummary("Start a lot");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, LotRequest request) =>
        journal.WriteAsync(Role.Technician, async work =>
        {
            var wanted = await CheckAsync(work, request);
            return await wanted.ThenAsync(valid => PlaceAsync(work, valid));
        });

    /// <summary>Starts the lot, unless it was started before or another has its identity.</summary>
    public static async Task<Result<RecordReceipt>> PlaceAsync(UnitOfWork work, Placement wanted)
    {
        var claimants = await LotClaim.LockAsync(work, wanted);
        var holder = Holder(wanted.Identity(), claimants);
        if (StartedBefore(wanted, claimants, holder) is { } existing)
        {
            work.Confirm(existing.Id);
            return RecordReceipt.Of(existing.Id, existing.Version);
        }

        return holder is null ? await StartAsync(work, wanted) : Taken(holder, wanted);
    }

    /// <summary>
    /// The lot that has this identity now, of those that have claimed it. A voided lot has given its identity up.
    /// </summary>
    public static Lot? Holder(string identity, IEnumerable<Lot> claimants) =>
        claimants.FirstOrDefault(lot => lot.Status != LotStatus.Voided && lot.Placement().Identity() == identity);

    public static async Task<Result<Placement>> CheckAsync(UnitOfWork work, LotRequest request)
    {
        var checks = new Checks();

        // Only old records may lack a cycle's limits.
        if (Stress.TemperatureCycle.Name().Equals(request.Stress?.Trim(), StringComparison.OrdinalIgnoreCase))
        {
            checks.Required("lowC", request.LowC);
            checks.Required("highC", request.HighC);
        }

        var checkedLot = await request.CheckAsync(work, checks);
        return checkedLot.Map(valid => new Placement(valid.Technology.Id, valid.Details));
    }

    private static async Task<RecordReceipt> StartAsync(UnitOfWork work, Placement wanted)
    {
        var id = work.NewId();
        var plan = (await TechnologyPlan.OfAsync(work.Session, wanted.TechnologyId)).Plan;
        var row = plan.RowFor(wanted.Details.Stress, wanted.Details.PackageStyle);
        work.Start(id, new LotStarted(wanted.TechnologyId, wanted.Details, Plan: new(plan.PackageStyle, row)));
        return RecordReceipt.Of(id, 1) with { Recorded = true };
    }

    /// <summary>
    /// The lot that this request started before, even if it has since been corrected or voided; null when it is new.
    /// </summary>
    private static Lot? StartedBefore(Placement wanted, IReadOnlyList<Lot> claimants, Lot? holder)
    {
        var holderFirst = claimants.OrderBy(lot => lot != holder);
        return holderFirst.FirstOrDefault(lot => lot.FormerPlacements.Append(lot.Placement()).Any(IsWanted));

        bool IsWanted(Placement recorded) =>
            recorded.Identity() == wanted.Identity() && !Differences(recorded, wanted).Any();
    }

    private static Refusal Taken(Lot holder, Placement wanted)
    {
        var message =
            $"{holder.Details.Lot} is already on this stress at these conditions, as lot {holder.Id}. "
            + "Correct that lot, or give this one another name.";
        return new(RefusalKind.Conflict, [new("lot", message), .. Differences(holder.Placement(), wanted)]);
    }

    // The names match already, though perhaps in another case.
    private static IEnumerable<Problem> Differences(Placement recorded, Placement wanted) =>
        Json.Differences(recorded.Details with { Lot = wanted.Details.Lot }, wanted.Details);
}
