using Marten;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Work.Alerts.Channels;
using Qmp.Work.Alerts.Rules;
using Wolverine;
using Wolverine.Attributes;

namespace Qmp.Work.Alerts;

/// <summary>The last day on which every rule was run for every subject.</summary>
internal sealed record AlertRound(string Id, DateOnly Day);

/// <summary>
/// Runs the rules whose inputs have moved, and all of them once a day. Rules look at the present only, so nothing old
/// is raised.
/// </summary>
[StickyHandler(StoredNames.AlertsQueue)]
public static class ReviewAlertsHandler
{
    private const string RoundId = "all";

    // A year more than drift needs, because the newest month may hold only package results.
    private const int MonthsJudged = DriftDetector.MonthsNeeded + 12;

    internal static Follower Follower { get; } = new("alerts");

    public static async Task<OutgoingMessages> Handle(FiguresMoved _, IDocumentStore store, LabClock clock)
    {
        await Follower.CatchUpAsync(store, clock, ReviewAsync, IsNewDayAsync);
        return await DeliveryHandler.DueAsync(store);
    }

    private static async Task<bool> IsNewDayAsync(UnitOfWork work)
    {
        var round = await work.Session.LoadAsync<AlertRound>(RoundId);
        return round?.Day != work.Today;
    }

    private static async Task ReviewAsync(UnitOfWork work, Snapshot snapshot, long since)
    {
        var isNewDay = await IsNewDayAsync(work);
        var moved = await MovedTechnologiesAsync(snapshot.Session, since);
        moved.UnionWith(await FiguresRecounted.SinceAsync(snapshot, since));
        var rulesChanged = await HaveRulesChangedAsync(snapshot, since);
        var reviewAll = isNewDay || rulesChanged;
        if (!reviewAll && moved.Count == 0)
        {
            return;
        }

        await work.LockAsync(AlertLedger.Lock);
        var watched = await work.Session.Query<Alert>().Where(alert => alert.IsWatched).ToListAsync();
        var ledger = new AlertLedger(work, watched);

        var technologyIds = reviewAll ? await snapshot.IdsAsync<Technology>() : [.. moved];
        foreach (var technology in await snapshot.Session.StatesAsync<Technology>(technologyIds, snapshot.Position))
        {
            var situation = await SituationAsync(snapshot, technology, ledger.WatchedOf(technology.Id), work.Today);
            await ledger.ApplyAsync(await JudgeAsync(situation));
        }

        if (await AnyModuleToJudgeAsync(snapshot.Session, ledger))
        {
            await ledger.ApplyAsync(await JudgeModulesAsync(snapshot, work.Now.Month(), since, moved));
        }

        work.Session.EjectAllOfType(typeof(AlertRound));
        work.Session.Store(new AlertRound(RoundId, work.Today));
    }

    private static async Task<HashSet<Guid>> MovedTechnologiesAsync(IQuerySession session, long since) =>
        [.. await session.Query<Movement>().Where(each => each.Position > since).Select(each => each.Id).ToListAsync()];

    private static Task<bool> HaveRulesChangedAsync(Snapshot snapshot, long since) =>
        snapshot
            .Session.EventsBetween(since, snapshot.Position)
            .Where(each => each.EventTypeName.IsOneOf(AlertsFeature.Triggers))
            .AnyAsync();

    private static async Task<Situation> SituationAsync(
        Snapshot snapshot,
        Technology technology,
        IReadOnlyList<Alert> watched,
        DateOnly today
    )
    {
        var nextMonth = Month.Of(today).Plus(1);
        var newest = await ExposureMonth.NewestAsync(snapshot.Session, technology.Id, nextMonth) ?? nextMonth;
        var window = Window.Ending(newest, MonthsJudged);
        var records = await snapshot.RecordsAsync([technology.Id], window);
        var months = records.Exposure.Dated(technology.Id, window).ToLookup(each => each.Month, each => each.Cohort);
        var alerts = await TechnologyAlerts.OfAsync(snapshot.Session, technology.Id);
        return new(snapshot.Session, technology, alerts.Settings, months, watched, today);
    }

    private static async Task<IEnumerable<Verdict>> JudgeAsync(Situation situation)
    {
        List<Verdict> verdicts =
        [
            .. DriftRule.Judge(situation),
            .. TargetRule.Judge(situation),
            .. await LotRules.JudgeAsync(situation),
            .. await AnalysisRule.JudgeAsync(situation),
            .. await ProgrammeRules.JudgeAsync(situation),
            await UncountedRule.JudgeAsync(situation),
        ];
        var off = situation.Settings.Off;
        var switchedOff = situation
            .Watched.Where(alert => off.Contains(alert.Condition.Kind))
            .Select(alert => Verdict.Clear(alert.Condition, "The rule was switched off."));
        return verdicts.Where(verdict => !off.Contains(verdict.Condition.Kind)).Concat(switchedOff);
    }

    private static async Task<bool> AnyModuleToJudgeAsync(IQuerySession session, AlertLedger ledger)
    {
        var modules = await session.Query<Module>().ToListAsync();
        return modules.Any(module =>
            module.Current().RequiredMtbfHours is not null || ledger.WatchedOf(module.Id).Count > 0
        );
    }

    private static async Task<IEnumerable<Verdict>> JudgeModulesAsync(
        Snapshot snapshot,
        Month month,
        long since,
        HashSet<Guid> movedTechnologies
    )
    {
        var views = await ReadModules.AllAsync(snapshot, month);
        var modules = views.ToDictionary(module => module.Id);
        var revised = await snapshot
            .Session.EventsBetween(since, snapshot.Position)
            .Where(each => each.EventTypeName == "module_revised")
            .Select(each => each.StreamId)
            .ToListAsync();
        return views.Select(module => ModuleRule.Judge(module, HasNews(module.Id))).OfType<Verdict>();

        // News of a technology or of an inner module is news of each module that holds it.
        bool HasNews(Guid id) =>
            movedTechnologies.Contains(id)
            || revised.Contains(id)
            || (modules.TryGetValue(id, out var module) && PartsOf(module).Any(HasNews));
    }

    private static IEnumerable<Guid> PartsOf(ModuleView module) =>
        module.Contributions.Select(line => line.TechnologyId ?? line.ModuleId).OfType<Guid>();
}
