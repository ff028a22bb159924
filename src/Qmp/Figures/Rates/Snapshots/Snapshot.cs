using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Figures.Rates;

/// <summary>A position in the log, and the moment whose month is the default there.</summary>
/// <param name="Zones">As they stood at that position.</param>
internal sealed record Standpoint(long Position, DateTimeOffset Moment, LabZones Zones)
{
    public Month Month => Zones.MonthOf(Moment);
}

/// <summary>The lab's records as they stood at one position. All its reads see one state of the database.</summary>
/// <param name="Projected">The position that the stored exposure reflects.</param>
internal sealed record Snapshot(IQuerySession Session, Standpoint At, long Projected)
{
    public long Position => At.Position;

    /// <summary>One that leaves the stored exposure aside, and pools each lot from its events.</summary>
    public static Snapshot FromEvents(IQuerySession session, Standpoint at) => new(session, at, Projected: -1);

    /// <summary>Inline views may be ahead of the position, so these are folded from their events.</summary>
    public async Task<List<T>> AllAsync<T>()
        where T : class, IStreamState<T> => await Session.StatesAsync<T>(await IdsAsync<T>(), Position);

    public async Task<Guid[]> IdsAsync<T>() =>
        [.. await Session.QueryAsync<Guid>($"select id from {Session.TableOf<T>()}")];

    public async Task<RateRecords> RecordsAsync(IEnumerable<Guid> technologyIds, Window window)
    {
        var technologies = await Session.StatesAsync<Technology>([.. technologyIds.Distinct()], Position);
        var exposure = await ExposureAsync([.. technologies.Select(each => each.Id)], window);
        return new(technologies.ToDictionary(each => each.Id), exposure);
    }

    /// <summary>The lots of a technology that had started in the window, voided ones included.</summary>
    public async Task<List<Lot>> LotsAsync(Guid technologyId, Window window)
    {
        var everThere = await LotClaim.LotsAsync(Session, technologyId, window);
        var lots = await Session.StatesAsync<Lot>(everThere, Position);
        return lots.FindAll(lot => lot.TechnologyId == technologyId && window.Contains(Month.Of(lot.Details.Started)));
    }

    private async Task<ExposureBook> ExposureAsync(Guid[] technologyIds, Window window)
    {
        if (Position == Projected)
        {
            return new(await ExposureMonth.WithinAsync(Session, technologyIds, window));
        }

        List<Lot> lots = [];
        foreach (var id in technologyIds)
        {
            lots.AddRange(await LotsAsync(id, window));
        }

        return ExposureBook.Of(lots);
    }
}
