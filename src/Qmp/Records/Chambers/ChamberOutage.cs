using Marten;
using Marten.Events;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Records.Chambers;

/// <param name="Hours">Negative where it takes back too long an outage.</param>
/// <param name="Lots">How many of the chamber's lots it held up.</param>
internal sealed record ChamberOutage(DateOnly ObservedOn, double Hours, string Reason, int Lots, Stamp Recorded)
{
    /// <summary>The newest first. An outage stays with the chamber that a lot was in when it was recorded.</summary>
    public static async Task<IReadOnlyList<ChamberOutage>> OfAsync(IQuerySession session, LotLabel chamber)
    {
        var all = await session
            .Events.QueryAllRawEvents()
            .Where(each => each.EventTypesAre(typeof(LotInterrupted)))
            .ToListAsync();
        var interrupted = await session.LoadManyAsync<Lot>(all.Select(each => each.StreamId).Distinct());
        var everInside = interrupted.Where(lot => lot.FormerPlacements.Append(lot.Placement()).Any(IsInside));
        var events = await session.EventsAsync([.. everInside.Select(lot => lot.Id)]);

        var outages =
            from stream in events.GroupBy(each => each.StreamId)
            from change in LotChange.Of(null, stream)
            where change.Event.Data is LotInterrupted && IsInside(change.After.Placement())
            group stream.Key by (Outage: (LotInterrupted)change.Event.Data, Stamp: Stamp.Of(change.Event)) into held
            let outage = held.Key.Outage
            orderby outage.ObservedOn descending, held.Key.Stamp.At descending
            select new ChamberOutage(outage.ObservedOn, outage.Hours, outage.Reason, held.Count(), held.Key.Stamp);
        return [.. outages];

        bool IsInside(Placement placement) => Names.Key(placement.Details.Chamber ?? "") == chamber.Key;
    }
}
