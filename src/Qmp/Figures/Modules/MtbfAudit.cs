using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Reliability;

namespace Qmp.Figures.Modules;

/// <summary>Holds a module's MTBF history against the events.</summary>
internal static class MtbfAudit
{
    /// <summary>
    /// The entries that differ, from the newest back to the first that agrees, since each costs a calculation from the
    /// events. Where the history has missed a move, the entry that it lacks comes with its last one.
    /// </summary>
    /// <param name="sound">Reads views that are known to follow from the events.</param>
    /// <param name="inEachMonth">Goes on in each earlier month, whose window may hold what a later one does not.</param>
    public static async Task<List<(MtbfEntry Stored, MtbfEntry Right)>> WrongAsync(
        IQuerySession stored,
        IQuerySession sound,
        Guid moduleId,
        bool inEachMonth = false
    )
    {
        if (await MtbfHistory.LastAsync(stored, moduleId) is not { } newest)
        {
            return [];
        }

        var wrong = await DifferingAsync(stored, sound, newest, inEachMonth);
        var followed = await MtbfHistory.Follower.PositionAsync(stored);
        if (followed == newest.Position)
        {
            return wrong;
        }

        var reached = await PastMoments.AtAsync(stored, followed);
        var due = await RecomputedAsync(sound, moduleId, MissedEntry(moduleId, newest.ModuleVersion, reached));
        var rightNewest = wrong is [var first, ..] && first.Stored.Id == newest.Id ? first.Right : newest;
        return due.Fit == rightNewest.Fit ? wrong : [(newest, due), .. wrong];
    }

    /// <summary>Puts right what <see cref="WrongAsync"/> finds in any module.</summary>
    /// <param name="whyMissed">The cause to give an entry that a history lacked.</param>
    public static async Task<int> MendAsync(
        IDocumentSession session,
        string whyMissed,
        bool inEachMonth,
        CancellationToken stopping
    )
    {
        List<MtbfEntry> mended = [];
        foreach (var id in await session.Query<Module>().Select(module => module.Id).ToListAsync(stopping))
        {
            mended.AddRange((await WrongAsync(session, session, id, inEachMonth)).Select(entry => entry.Right));
        }

        MtbfCause[] missed = [new(CauseKind.Correction, whyMissed)];
        session.Store(mended.Select(entry => entry.Causes.Count > 0 ? entry : entry with { Causes = missed }));
        await session.SaveChangesAsync(stopping);
        return mended.Count;
    }

    private static async Task<List<(MtbfEntry Stored, MtbfEntry Right)>> DifferingAsync(
        IQuerySession stored,
        IQuerySession sound,
        MtbfEntry newest,
        bool inEachMonth
    )
    {
        var earlier = await MtbfHistory.NewestAsync(stored, newest.ModuleId, int.MaxValue, before: newest.Id);
        List<(MtbfEntry Stored, MtbfEntry Right)> wrong = [];
        HashSet<Month> agreed = [];
        foreach (var entry in earlier.Prepend(newest).Where(each => !agreed.Contains(each.Month)))
        {
            var right = await RecomputedAsync(sound, entry.ModuleId, entry);
            if (entry.Fit != right.Fit || entry.MtbfHours != right.MtbfHours)
            {
                wrong.Add((entry, right));
                continue;
            }

            if (!inEachMonth)
            {
                break;
            }

            agreed.Add(entry.Month);
        }

        return wrong;
    }

    /// <summary>The entry with the figure that the events give at its position and time.</summary>
    public static async Task<MtbfEntry> RecomputedAsync(IQuerySession sound, Guid moduleId, MtbfEntry entry)
    {
        var zones = await LabZones.ReadAsync(sound, entry.Position);
        var snapshot = Snapshot.FromEvents(sound, new(entry.Position, entry.At, zones));
        var figure = await ModuleRates.FigureAsync(snapshot, moduleId);
        return entry with { Fit = figure.Fit, MtbfHours = figure.MtbfHours, Reason = figure.Reason };
    }

    private static MtbfEntry MissedEntry(Guid moduleId, int moduleVersion, Standpoint reached) =>
        new(
            MtbfEntry.IdOf(moduleId, reached.Position),
            moduleId,
            moduleVersion,
            reached.Position,
            reached.Moment,
            reached.Month,
            Fit: null,
            MtbfHours: null,
            Reason: null,
            Causes: []
        );
}
