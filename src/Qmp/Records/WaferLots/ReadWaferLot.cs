using Marten;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Records.WaferLots;

/// <summary>The lots that share a technology and a name.</summary>
/// <param name="Lots">By stress. Voided ones come last.</param>
/// <param name="NotStarted">The stresses of the technology's present plan on which it has no lot.</param>
internal sealed record WaferLotView(
    string Lot,
    Guid TechnologyId,
    string Technology,
    IReadOnlyList<LotView> Lots,
    IReadOnlyList<Stress> NotStarted
);

internal static class ReadWaferLot
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/wafer-lots/{id}", (string id, IQuerySession session) => ViewAsync(session, id).Answer())
            .WithSummary("A wafer lot on all its stresses, by the id of any of its lots");

    public static async Task<Result<WaferLotView>> ViewAsync(IQuerySession session, string id)
    {
        var found = await ReadLots.ViewAsync(session, id);
        if (found.Refused(out var one, out var unknown))
        {
            return unknown;
        }

        var key = one.State().LotKey;
        var technologyId = one.TechnologyId;
        var lots = await session
            .Query<Lot>()
            .Where(lot => lot.LotKey == key && lot.TechnologyId == technologyId)
            .ToListAsync();
        var views = lots.OrderBy(lot => lot.Status == LotStatus.Voided)
            .ThenBy(lot => lot.Details.Stress)
            .ThenBy(lot => lot.SortKey, StringComparer.Ordinal)
            .Select(lot => LotView.Of(lot, one.Technology!))
            .ToList();

        var plan = (await TechnologyPlan.OfAsync(session, technologyId)).Plan;
        var planned = Enum.GetValues<Stress>().Where(stress => plan.RowFor(stress, one.Details().PackageStyle) != null);
        var started = lots.Where(lot => lot.Status != LotStatus.Voided).Select(lot => lot.Details.Stress);
        return new WaferLotView(views[0].Lot!, technologyId, one.Technology!, views, [.. planned.Except(started)]);
    }
}
