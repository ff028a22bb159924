using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Records.Chambers;

/// <summary>An oven or a chamber is not defined anywhere. It is the name that its lots give.</summary>
internal static class Chamber
{
    private const string Running = "where d.status_name = 'running'";
    private const string Name = "d.data->'details'->>'chamber'";

    // An imported lot with no readpoint ahead of its import is history whose file did not say that it had ended.
    private const string IsNoHistory = "(d.data->'plan' is not null or d.watched_due is not null)";

    /// <summary>The same for every spelling, and fit for a URL whatever the name holds.</summary>
    public static Guid IdOf(string name) => DerivedIds.Of($"chamber {Names.Key(name)}");

    public static async Task<Result<LotLabel>> FindAsync(IQuerySession session, LabelIndex labels, string idOrName)
    {
        var chambers = (await labels.ReadAsync(session)).Chambers;
        var isId = Guid.TryParse(idOrName, out var id);
        var key = Names.Key(idOrName);
        if (chambers.FirstOrDefault(each => each.Key == key || IdOf(each.Name) == id) is { } found)
        {
            return found;
        }

        var unknown = Names.Unknown(idOrName, "chamber", chambers.Select(each => each.Name));
        return Refusal.NotFound(isId ? "No lot names a chamber with this id." : unknown);
    }

    public static Task<IReadOnlyList<Lot>> LotsInAnyAsync(IQuerySession session) =>
        session.QueryAsync<Lot>($"{Running} and {Name} is not null");

    /// <summary>By next readpoint.</summary>
    /// <param name="chamber">Null for the lots that name none.</param>
    public static async Task<IReadOnlyList<LotView>> LotsInAsync(IQuerySession session, LotLabel? chamber)
    {
        var lots = chamber is null
            ? await session.QueryAsync<Lot>($"{Running} and {Name} is null and {IsNoHistory}")
            : await session.QueryAsync<Lot>($"{Running} and {Name} = any(?)", [chamber.Spellings.ToArray()]);
        var technologies = await session.TechnologyNamesAsync();
        var inOrder = lots.OrderBy(lot => lot.DueKey, StringComparer.Ordinal)
            .ThenBy(lot => lot.LotKey, StringComparer.Ordinal)
            .ThenBy(lot => lot.Id);
        return [.. inOrder.Select(lot => LotView.Of(lot, technologies[lot.TechnologyId]))];
    }
}
