using Marten;
using Qmp.Figures.Rates;

namespace Qmp.Figures.Modules;

/// <summary>Brings MTBF histories into line with events whose times have been corrected.</summary>
internal static class MtbfRedating
{
    private static readonly MtbfCause Note = new(
        CauseKind.Correction,
        "The clock was wrong. This entry has been worked out again for the right month."
    );

    /// <param name="from">The position of the first such event.</param>
    public static async Task RunAsync(IDocumentSession session, long from, CancellationToken stopping)
    {
        var entries = await session.Query<MtbfEntry>().Where(entry => entry.Position >= from).ToListAsync(stopping);
        foreach (var entry in entries.OrderBy(each => each.Position))
        {
            var at = await PastMoments.AtAsync(session, entry.Position);
            if (at.Moment != entry.At)
            {
                await RedateAsync(session, entry, at);
                await session.SaveChangesAsync(stopping);
            }
        }
    }

    private static async Task RedateAsync(IDocumentSession session, MtbfEntry entry, Standpoint at)
    {
        var dated = entry with { At = at.Moment, Month = at.Month };
        if (at.Month == entry.Month)
        {
            session.Store(dated);
            return;
        }

        var right = await MtbfAudit.RecomputedAsync(session, entry.ModuleId, dated);
        var before = await MtbfHistory.LastAsync(session, entry.ModuleId, before: entry.Id);
        var revisions = entry.Causes.Where(cause => cause.Kind == CauseKind.ModuleChange);
        List<MtbfCause> causes = [.. revisions, .. await ResultsAsync(session, before, at)];
        var isOfClockAlone = causes.Count == 0 && before is not null && before.Fit == right.Fit;
        if (isOfClockAlone)
        {
            session.Delete(entry);
        }
        else
        {
            session.Store(right with { Causes = [.. causes, Note] });
        }
    }

    /// <summary>
    /// The wrong month's window had passed over the results that count, and taken others that do not.
    /// </summary>
    private static async Task<IEnumerable<MtbfCause>> ResultsAsync(
        IQuerySession session,
        MtbfEntry? before,
        Standpoint at
    )
    {
        if (before is null)
        {
            return [];
        }

        var snapshot = Snapshot.FromEvents(session, at);
        var news = await ModuleNews.ReadAsync(snapshot, await snapshot.AllAsync<Module>(), before.Position);
        return news.Single(each => each.Module.Id == before.ModuleId).ResultsUpTo(at.Position);
    }
}
