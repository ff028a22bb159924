using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Reliability;

namespace Qmp.Figures.Modules;

/// <summary>What has moved under a module, at any depth, since the modules were last recomputed.</summary>
/// <param name="Last">The newest entry of its history.</param>
/// <param name="InnerRevisions">A sentence for each revision of a module inside it.</param>
internal sealed record ModuleNews(
    Module Module,
    MtbfEntry? Last,
    Standpoint Since,
    Window Window,
    IReadOnlyList<Movement> Movements,
    IReadOnlyList<string> InnerRevisions
)
{
    public bool HasMoved =>
        Last?.ModuleVersion != Module.Version || IsNewMonth || Movements.Count > 0 || InnerRevisions.Count > 0;

    private bool IsNewMonth => Since.Month != Window.Last;

    public static async Task<List<ModuleNews>> ReadAsync(Snapshot snapshot, List<Module> modules, long since)
    {
        var session = snapshot.Session;
        var movements = await session.Query<Movement>().Where(movement => movement.Position > since).ToListAsync();
        var earlier = await PastMoments.AtAsync(session, since);
        var byId = modules.ToDictionary(module => module.Id);
        var revisions = await InnerRevisionsAsync(snapshot, byId, since);

        List<ModuleNews> news = [];
        foreach (var module in modules)
        {
            var last = await MtbfHistory.LastAsync(session, module.Id);
            var family = Nesting.Family(module, byId);
            List<ModuleDefinition> definitions = [.. family.Select(member => member.Current())];
            var window = Window.Ending(snapshot.At.Month, ModuleRates.LongestWindow(definitions));
            var technologies = definitions.SelectMany(definition => definition.Technologies()).ToHashSet();
            var moved = movements.Where(movement => technologies.Contains(movement.Id));
            var revised = family.Where(member => member.Id != module.Id).SelectMany(member => revisions[member.Id]);
            news.Add(new(module, last, earlier, window, [.. moved], [.. revised]));
        }

        return news;
    }

    public List<MtbfCause> Causes()
    {
        if (Last is null)
        {
            return [.. OwnRevisions()];
        }

        List<MtbfCause> causes = [];
        if (IsNewMonth)
        {
            causes.Add(new(CauseKind.LotsLeaving, $"A new month moved the window to {Window}."));
        }

        causes.AddRange(OwnRevisions());
        causes.AddRange(InnerRevisions.Select(description => new MtbfCause(CauseKind.ModuleChange, description)));
        causes.AddRange(ResultsUpTo(long.MaxValue));
        return causes.Count > 0 ? causes : [new(CauseKind.NewHours, "Many results were recorded at once.")];
    }

    public IEnumerable<MtbfCause> ResultsUpTo(long position) =>
        Movements
            .SelectMany(movement => movement.Causes)
            .Where(cause => cause.Position > Since.Position && cause.Position <= position && cause.Touches(Window))
            .DistinctBy(cause => cause.Position)
            .OrderBy(cause => cause.Position)
            .Select(cause => new MtbfCause(cause.Kind, cause.Description, cause.LotId));

    private static async Task<ILookup<Guid, string>> InnerRevisionsAsync(
        Snapshot snapshot,
        Dictionary<Guid, Module> modules,
        long since
    )
    {
        var inner = modules.Values.SelectMany(module => module.Current().Modules()).Distinct();
        var events = await snapshot.Session.EventsAsync([.. inner], snapshot.Position);
        return events
            .Where(each => each.Sequence > since && each.Version > 1)
            .ToLookup(each => each.StreamId, each => modules[each.StreamId].Describe((int)each.Version - 1));
    }

    private IEnumerable<MtbfCause> OwnRevisions() =>
        Enumerable
            .Range(0, Module.Version)
            .Skip(Last?.ModuleVersion ?? 0)
            .Select(revision => new MtbfCause(CauseKind.ModuleChange, Module.Describe(revision)));
}
