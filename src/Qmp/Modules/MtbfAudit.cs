using Marten;
using Qmp.Rates;

namespace Qmp.Modules;

/// <summary>Holds a module's MTBF history against the events.</summary>
internal static class MtbfAudit
{
    /// <summary>
    /// The entries that differ, from the newest back to the first that agrees, since each costs a calculation from the events.
    /// Where the history has missed a move, the entry that it lacks comes with its last one.
    /// </summary>
    /// <param name="sound">Reads views that are known to follow from the events.</param>
    public static async Task<List<(MtbfEntry Stored, MtbfEntry Right)>> WrongAsync(IQuerySession stored, IQuerySession sound, Guid moduleId)
    {
        async Task<MtbfEntry> RecomputedAsync(MtbfEntry entry)
        {
            var figure = await ModuleRates.FigureAsync(Snapshot.FromEvents(sound, new(entry.Position, entry.At)), moduleId);
            return entry with { Fit = figure.Fit, MtbfHours = figure.MtbfHours, Reason = figure.Reason };
        }

        if (await MtbfHistory.NewestAsync(stored, moduleId, 1) is not [var newest])
        {
            return [];
        }

        List<(MtbfEntry Stored, MtbfEntry Right)> wrong = [];
        for (var entry = newest; entry is not null && await RecomputedAsync(entry) is var right && (entry.Fit, entry.MtbfHours) != (right.Fit, right.MtbfHours);)
        {
            wrong.Add((entry, right));
            entry = (await MtbfHistory.NewestAsync(stored, moduleId, 1, before: entry.Id)).SingleOrDefault();
        }

        var reached = await PastMoments.AtAsync(stored, await MtbfHistory.Follower.PositionAsync(stored));
        var due = await RecomputedAsync(new(MtbfEntry.IdOf(moduleId, reached.Position), moduleId, newest.ModuleVersion, reached.Position, reached.Moment, reached.Month,
            null, null, null, [new(CauseKind.Correction, "A rebuild found results that the history had missed.")]));
        return due.Fit == (wrong.Count > 0 ? wrong[0].Right : newest).Fit ? wrong : [(newest, due), .. wrong];
    }
}
