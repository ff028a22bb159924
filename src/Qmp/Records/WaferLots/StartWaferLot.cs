using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Records.WaferLots;

/// <summary>Starts one lot for each stress that a wafer lot goes on.</summary>
internal static class StartWaferLot
{
    public const string List = "stresses";
    private const int MostStresses = 50;

    /// <param name="Recorded">False for a lot that had been started before.</param>
    public sealed record Outcome(string Id, Stress Stress, bool Recorded);

    /// <param name="Id">That of one of its lots, by which the wafer lot is read.</param>
    /// <param name="Lots">In the order of the request, or of the plan.</param>
    public sealed record Answer(string Id, IReadOnlyList<Outcome> Lots) : Receipt;

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/wafer-lots", (Write<WaferLotRequest> write) => write.Run(RunAsync))
            .Needs(Role.Technician)
            .WithSummary("Start a wafer lot on several stresses")
            .WithDescription("If one is refused, none is started.");

    public static Task<Result<Answer>> RunAsync(Journal journal, WaferLotRequest request) =>
        journal.WriteAsync(Role.Technician, async work =>
        {
            var lots = await LotsOfAsync(work, request);
            var wanted = await lots.ThenAsync(each => CheckAsync(work, each));
            return await wanted.ThenAsync(valid => StartAsync(work, valid));
        });

    private static async Task<Result<List<LotRequest>>> LotsOfAsync(UnitOfWork work, WaferLotRequest request)
    {
        var checks = new Checks();
        var technology = await Technology.All.FindAsync(work.Session, checks, "technology", request.Technology);
        var technologyId = checks.Required("technology", technology?.Id);
        checks.Required("lot", checks.Name("lot", request.Lot));
        checks.Required("started", request.Started);
        var style = checks.Choice<PackageStyle>("packageStyle", request.PackageStyle, "style of package");

        var plan = (await TechnologyPlan.OfAsync(work.Session, technologyId)).Plan;
        var planned = plan.Rows.Select(row => plan.RowFor(row.Stress, style)).OfType<PlanRow>().ToList();
        var stresses = request.Stresses ?? [.. planned.Select(row => new StressRequest { Stress = row.Stress.Name() })];
        checks.That(stresses.Count is > 0 and <= MostStresses, List, $"Give from 1 to {MostStresses} stresses.");
        return checks.Then(() => stresses.Select(stress => request.On(stress.Over(RowOf(stress)))).ToList());

        PlanRow? RowOf(StressRequest given) =>
            planned.Find(row => row.Stress.Name().Equals(given.Stress?.Trim(), StringComparison.OrdinalIgnoreCase));
    }

    private static async Task<Result<List<Placement>>> CheckAsync(UnitOfWork work, List<LotRequest> lots)
    {
        var refusals = new ListRefusals(List, WaferLotRequest.SharedFields);
        List<Placement> wanted = [];
        foreach (var (index, lot) in lots.Index())
        {
            if ((await StartLot.CheckAsync(work, lot)).Refused(out var placement, out var invalid))
            {
                refusals.Add(index, invalid);
                continue;
            }

            if (wanted.Exists(earlier => earlier.Identity() == placement.Identity()))
            {
                refusals.Add(index, Refusal.Invalid("stress", "This stress is given twice, at the same conditions."));
            }

            wanted.Add(placement);
        }

        return refusals.Refusal is { } refused ? refused : wanted;
    }

    private static async Task<Result<Answer>> StartAsync(UnitOfWork work, List<Placement> wanted)
    {
        // Two writers with the stresses in different orders would otherwise wait for each other.
        await work.LockAsync($"wafer lot {Names.Key(wanted[0].Details.Lot)}");

        var refusals = new ListRefusals(List);
        List<Outcome> lots = [];
        foreach (var (index, placement) in wanted.Index())
        {
            if ((await StartLot.PlaceAsync(work, placement)).Refused(out var receipt, out var taken))
            {
                refusals.Add(index, taken);
                continue;
            }

            lots.Add(new(receipt.Id, placement.Details.Stress, receipt.Recorded));
        }

        if (refusals.Refusal is { } refused)
        {
            return refused;
        }

        // A lot that was started before may have been renamed since.
        var named = lots.Find(lot => lot.Recorded) ?? lots[0];
        return new Answer(named.Id, lots);
    }
}
