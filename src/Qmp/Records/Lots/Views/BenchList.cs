using Marten;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

/// <summary>What a technician has to choose from.</summary>
internal static class BenchList
{
    public const int MostShown = 300;

    /// <summary>Running lots by their next readpoint. Those that have had their last come at the end.</summary>
    public static Task<List<LotView>> RunningAsync(IQuerySession session)
    {
        var running = LotStatus.Running.Name();
        return ViewsAsync(session, session.Query<Lot>().Where(lot => lot.StatusName == running));
    }

    /// <summary>
    /// The lots that a scan or a typed number can mean: a traveller's id, else the running lots of that name, else any
    /// whose name holds it.
    /// </summary>
    public static async Task<List<LotView>> FindAsync(IQuerySession session, string text)
    {
        if (Guid.TryParse(text, out var id))
        {
            return await ViewsAsync(session, session.Query<Lot>().Where(lot => lot.Id == id));
        }

        if (new Checks().Name("", text) is not { } name)
        {
            return [];
        }

        var key = Names.Key(name);
        var running = LotStatus.Running.Name();
        var named = session.Query<Lot>().Where(lot => lot.LotKey == key && lot.StatusName == running);
        if (await ViewsAsync(session, named) is { Count: > 0 } exact)
        {
            return exact;
        }

        var voided = LotStatus.Voided.Name();
        var similar = session.Query<Lot>().Where(lot => lot.LotKey.Contains(key) && lot.StatusName != voided);
        return await ViewsAsync(session, similar);
    }

    private static async Task<List<LotView>> ViewsAsync(IQuerySession session, IQueryable<Lot> query)
    {
        var lots = await query
            .OrderBy(lot => lot.DueKey)
            .ThenBy(lot => lot.LotKey)
            .ThenByDescending(lot => lot.SortKey)
            .Take(MostShown)
            .ToListAsync();
        var technologies = await session.TechnologyNamesAsync();
        return
        [
            .. lots.OrderBy(NextReadpoint.MayHaveEnded).Select(lot => LotView.Of(lot, technologies[lot.TechnologyId])),
        ];
    }
}
