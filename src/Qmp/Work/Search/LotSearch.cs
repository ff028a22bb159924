using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;

namespace Qmp.Work.Search;

internal static class LotSearch
{
    // Enough for a full list of wafer lots on every stress.
    private const int MostRead = 200;

    private const string Closeness = """strpos(d.lot_key, ?) > 1, length(d.lot_key), d.lot_key collate "C" desc""";

    /// <summary>The hits of each wafer lot: itself if it has several lots, and then those.</summary>
    public static async Task<List<List<SearchHit>>> FindAsync(
        IQuerySession session,
        Sought sought,
        IReadOnlyDictionary<Guid, string> technologies
    )
    {
        // A traveller's code is its lot's id.
        if (Guid.TryParse(sought.Text, out var id) && await session.LoadAsync<Lot>(id) is { } scanned)
        {
            return
            [
                [HitOf(scanned, SearchMatch.Exact, technologies[scanned.TechnologyId])],
            ];
        }

        var waferLots =
            from lot in await ClosestAsync(session, sought.Key)
            group lot by (lot.TechnologyId, lot.LotKey) into same
            let match = sought.In(same.Key.LotKey) ?? SearchMatch.Part
            select HitsOf([.. same.OrderBy(lot => lot.Details.Stress)], match, technologies[same.Key.TechnologyId]);
        return [.. waferLots];
    }

    private static async Task<IReadOnlyList<Lot>> ClosestAsync(IQuerySession session, string key)
    {
        // The names alone come first, since their index answers that without reading a lot.
        var names = await session.QueryAsync<string>(
            $"""
            select d.lot_key from {session.TableOf<Lot>()} d where strpos(d.lot_key, ?) > 0
            order by {Closeness} limit {MostRead}
            """,
            key,
            key
        );
        return await session.QueryAsync<Lot>(
            $"where d.lot_key = any(?) and d.status_name <> 'voided' order by {Closeness}, d.id limit {MostRead}",
            names.Distinct().ToArray(),
            key
        );
    }

    private static List<SearchHit> HitsOf(List<Lot> lots, SearchMatch match, string technology)
    {
        var hits = lots.ConvertAll(lot => HitOf(lot, match, technology));
        if (lots is [var first, _, ..])
        {
            var url = $"/wafer-lots/{first.Id}";
            var detail = $"{technology} · all its stresses";
            hits.Insert(0, new(SearchKind.WaferLot, $"{first.Id}", first.Details.Lot, url, match, detail));
        }

        return hits;
    }

    private static SearchHit HitOf(Lot lot, SearchMatch match, string technology)
    {
        var details = lot.Details;
        var detail = $"{details.Stress.Title()} · {technology} · started {Show.Date(details.Started)}";
        return new(SearchKind.Lot, $"{lot.Id}", details.Lot, $"/lots/{lot.Id}", match, detail);
    }
}
