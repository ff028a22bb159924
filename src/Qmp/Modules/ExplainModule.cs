using JasperFx.Events;
using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;
using Qmp.Rates;
using Qmp.Reliability;

namespace Qmp.Modules;

internal static class ExplainModule
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/modules/{id}/changes", (string id, Snapshots snapshots, [AsParameters] ChangeQuery change) => ReadAsync(snapshots, id, change).Answer())
            .WithSummary("Why a module's rate moved between two points in time").WithDescription("The steps are in FIT, because rates add up and MTBFs do not.");

    public static async Task<Result<Explanation>> ReadAsync(Snapshots snapshots, string id, ChangeQuery change)
    {
        await using var session = snapshots.Session();
        return await (await Module.All.FindAsync(session, id)).ThenAsync(module =>
            Explanation.ReadAsync(snapshots, change, new(), module.Id, async end => new Rate((await end.Session.StatesAsync<Module>([module.Id], end.Position)).SingleOrDefault() ?? module)));
    }

    /// <param name="latest">The module with its versions up to the later point, which say what the replay must read.</param>
    private sealed class Rate(Module latest) : IExplained
    {
        private Module? replayed;

        public IReadOnlyCollection<Guid> Technologies { get; } = latest.Revisions.SelectMany(revision => revision.Definition.Technologies()).ToHashSet();

        public IReadOnlyCollection<Guid> Streams => [latest.Id];

        public int? LongestWindow => ModuleRates.LongestWindow([.. latest.Revisions.Select(revision => revision.Definition)]);

        public string Apply(IEvent next)
        {
            replayed = Folding.Fold([next], replayed)!;
            return replayed.Describe(replayed.Version - 1);
        }

        public double? Fit(Records records, Month last, int extraMonths) =>
            replayed is null ? null : ModuleRates.Of(replayed.Current(), records, last, extraMonths, withRanges: false).Figure.Fit;
    }
}
