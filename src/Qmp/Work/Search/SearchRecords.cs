using System.ComponentModel;
using Marten;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Work.Search;

/// <param name="Hits">The closest first.</param>
/// <param name="IsCut">Whether some kind has more matches than are listed.</param>
internal sealed record SearchResults(IReadOnlyList<SearchHit> Hits, bool IsCut)
{
    public static SearchResults None { get; } = new([], IsCut: false);

    /// <summary>The one thing that has just this name, if there is only one. A wafer lot stands for its lots.</summary>
    public SearchHit? Sole { get; init; }
}

internal static class SearchRecords
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet(
                "/search",
                async (
                    IQuerySession session,
                    LabelIndex labels,
                    [Description("All or part of a serial, lot, part number, technology, chamber or module.")]
                        string? q,
                    [AsParameters] PageQuery page
                ) => new Answer<Page<SearchHit>>((await RunAsync(session, labels, q)).Then(all => page.Of(all.Hits)))
            )
            .WithSummary("Find records by name")
            .WithDescription($"Exact matches come first. It gives at most {Sought.MostOfAKind} of each kind.");

    public static async Task<Result<SearchResults>> RunAsync(IQuerySession session, LabelIndex labels, string? text)
    {
        var checks = new Checks();
        if (checks.Name("q", text) is not { } typed)
        {
            return checks.Then(() => SearchResults.None);
        }

        var sought = new Sought(typed);
        var technologies = await session.Query<Technology>().ToListAsync();
        var names = technologies.ToDictionary(technology => technology.Id, technology => technology.Name);
        var inUse = await labels.ReadAsync(session);
        var waferLots = await LotSearch.FindAsync(session, sought, names);
        List<SearchHit> others =
        [
            .. NameSearch.Technologies(sought, technologies),
            .. NameSearch.Chambers(sought, inUse.Chambers),
            .. await NameSearch.ModulesAsync(session, sought),
            .. await NameSearch.PartNumbersAsync(session, sought, inUse.Products, names),
            .. await SerialSearch.FindAsync(session, sought, names),
        ];

        var exact = others.Concat(waferLots.Select(hits => hits[0])).Where(hit => hit.Match == SearchMatch.Exact);
        var listed = Closest([.. others, .. waferLots.SelectMany(hits => hits)]);
        return listed with { Sole = exact.ToList() is [var sole] ? sole : null };
    }

    private static SearchResults Closest(List<SearchHit> all)
    {
        var listed = all.GroupBy(hit => hit.Kind)
            .SelectMany(kind => kind.OrderBy(hit => hit.Match).Take(Sought.MostOfAKind))
            .OrderBy(hit => hit.Match)
            .ThenBy(hit => hit.Kind)
            .ToList();
        return new(listed, IsCut: listed.Count < all.Count);
    }
}
