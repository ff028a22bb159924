using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Records.Chambers;

/// <param name="LotCount">The lots that are in it now.</param>
/// <param name="DueCount">Those of them whose next readpoint is due or overdue.</param>
/// <param name="NextOpening">The day of the first readpoint that is still to be recorded, which may have passed.</param>
internal record ChamberSummary(Guid Id, string Name, int LotCount, int DueCount, long Units, DateOnly? NextOpening)
{
    public static ChamberSummary Of(LotLabel chamber, IReadOnlyList<Lot> inside, DateOnly today)
    {
        var dueDates = inside.Select(lot => NextReadpoint.Of(lot)?.Due).ToList();
        return new(
            Chamber.IdOf(chamber.Name),
            chamber.Name,
            inside.Count,
            dueDates.Count(due => due <= today),
            inside.Sum(lot => (long)lot.UnitsLeft()),
            dueDates.Min()
        );
    }
}

internal sealed record ChamberView : ChamberSummary
{
    public ChamberView(ChamberSummary summary)
        : base(summary) { }

    /// <summary>By next readpoint.</summary>
    public required IReadOnlyList<LotView> Lots { get; init; }

    public required IReadOnlyList<ChamberOutage> Outages { get; init; }
}

internal static class ReadChambers
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet(
                "/chambers",
                async (IQuerySession session, LabelIndex labels, LabClock clock, [AsParameters] PageQuery page) =>
                    new Answer<Page<ChamberSummary>>(page.Of(await ListAsync(session, labels, clock.Today), SortKey))
            )
            .WithSummary("List chambers, the next to be opened first");
        api.MapGet("/chambers/{id}", (string id, IQuerySession session, LabelIndex labels, LabClock clock) =>
                ViewAsync(session, labels, id, clock.Today).Answer()
            )
            .WithSummary("A chamber, by id or name, with its lots and outages");
    }

    public static async Task<IReadOnlyList<ChamberSummary>> ListAsync(
        IQuerySession session,
        LabelIndex labels,
        DateOnly today
    )
    {
        var inside = (await Chamber.LotsInAnyAsync(session)).ToLookup(lot => Names.Key(lot.Details.Chamber!));
        var inUse = await labels.ReadAsync(session);
        var chambers = inUse.Chambers.Select(chamber => ChamberSummary.Of(chamber, [.. inside[chamber.Key]], today));
        return [.. chambers.OrderBy(SortKey, StringComparer.Ordinal)];
    }

    public static async Task<Result<ChamberView>> ViewAsync(
        IQuerySession session,
        LabelIndex labels,
        string idOrName,
        DateOnly today
    )
    {
        var found = await Chamber.FindAsync(session, labels, idOrName);
        if (found.Refused(out var chamber, out var unknown))
        {
            return unknown;
        }

        var lots = await Chamber.LotsInAsync(session, chamber);
        var summary = ChamberSummary.Of(chamber, [.. lots.Select(lot => lot.State())], today);
        return new ChamberView(summary) { Lots = lots, Outages = await ChamberOutage.OfAsync(session, chamber) };
    }

    private static string SortKey(ChamberSummary chamber) =>
        $"{chamber.NextOpening ?? DateOnly.MaxValue:O}{Names.Key(chamber.Name)}";
}
