using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;

namespace Qmp.Work.Search;

internal static class SerialSearch
{
    /// <summary>Gives one more than can be listed, which shows that the list is cut.</summary>
    public static async Task<IEnumerable<SearchHit>> FindAsync(
        IQuerySession session,
        Sought sought,
        IReadOnlyDictionary<Guid, string> technologies
    )
    {
        var matches =
            from unit in await CandidatesAsync(session, sought.Key)
            let match = sought.In(unit.Serial)
            where match is not null
            orderby match, unit.Serial.Length
            select KeyValuePair.Create(unit.Id, match.Value);
        var closest = matches.Take(Sought.MostOfAKind + 1).ToDictionary();

        var rows = await session.LoadManyAsync<FailureRow>(closest.Keys);
        return rows.OrderBy(row => row.Unit.Serial, StringComparer.OrdinalIgnoreCase)
            .ThenBy(row => row.SortKey, StringComparer.Ordinal)
            .Select(row => HitOf(row, closest[row.Id], technologies[row.TechnologyId]));
    }

    // PostgreSQL folds case as we do only in ASCII, so it passes on every serial that has another letter.
    private static Task<IReadOnlyList<Unit>> CandidatesAsync(IQuerySession session, string key) =>
        session.QueryAsync<Unit>(
            $"""
            select jsonb_build_object('id', id, 'serial', serial)
            from (select id, sort_key, data->'unit'->>'serial' as serial from {session.TableOf<FailureRow>()}) units
            where octet_length(serial) > length(serial)
                or strpos(upper(replace(serial, ' ', '') collate "C"), ?) > 0
            order by sort_key desc
            """,
            key.Replace(" ", "", StringComparison.Ordinal)
        );

    private static SearchHit HitOf(FailureRow row, SearchMatch match, string technology)
    {
        var stress = row.Details.Stress;
        var detail = $"Failed at {Show.Exact(row.At)} {stress.Unit()} of {stress.Title()} · {row.Details.Lot}";
        return new(
            SearchKind.Serial,
            row.Id,
            row.Unit.Serial!,
            $"/failures/{row.Id}",
            match,
            $"{detail} · {technology}"
        );
    }

    internal sealed record Unit(string Id, string Serial);
}
