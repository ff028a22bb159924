using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Work.Alerts.Channels;
using Qmp.Work.Alerts.Rules;

namespace Qmp.Work.Alerts;

/// <summary>Turns verdicts into alerts' events, and queues their deliveries in the same transaction.</summary>
internal sealed class AlertLedger(UnitOfWork work, IReadOnlyList<Alert> watched)
{
    /// <summary>
    /// Taken by rules and people alike, so that neither decides on an alert that the other is changing.
    /// </summary>
    public const string Lock = "alerts";

    private const int RetiredMonths = 36;

    public IReadOnlyList<Alert> WatchedOf(Guid subjectId) => [.. watched.Where(alert => alert.SubjectId == subjectId)];

    public async Task ApplyAsync(IEnumerable<Verdict> verdicts)
    {
        foreach (var verdict in verdicts.DistinctBy(verdict => verdict.Condition))
        {
            var alert = watched.FirstOrDefault(each => each.Condition == verdict.Condition);
            if (verdict.IsLingering && alert is not { Resolved: null })
            {
                continue;
            }

            if (verdict.Holds is { } seen)
            {
                await RaiseAsync(verdict.Condition, alert, seen);
            }
            else if (alert is not null)
            {
                await EndAsync(alert, verdict.Ended!);
            }
        }
    }

    /// <summary>An alert that a person has resolved comes back only when its condition gets worse.</summary>
    private async Task RaiseAsync(Condition condition, Alert? alert, Observation seen)
    {
        if (alert is null)
        {
            await OpenAsync(condition, seen);
        }
        else if (alert.Resolved is not null && seen.Level > alert.Observation.Level)
        {
            work.Append(alert.Id, new AlertRearmed());
            await OpenAsync(condition, seen);
        }
        else if (alert.Resolved is null && !seen.SaysTheSameAs(alert.Observation))
        {
            work.Append(alert.Id, new AlertUpdated(seen));
        }
    }

    private async Task OpenAsync(Condition condition, Observation seen)
    {
        var key = condition.Key();
        var episode = await work.Session.Query<Alert>().CountAsync(alert => alert.ConditionKey == key) + 1;
        var opened = new Alert(DerivedIds.Of($"alert {key} {episode}"), condition, episode, seen, work.Now);
        work.Start(opened.Id, new AlertOpened(condition, episode, seen));
        if (!await IsRetiredAsync(seen))
        {
            await Outbox.QueueAsync(work, opened);
        }
    }

    /// <summary>Imported records that ended years ago are judged like any others, but wake nobody.</summary>
    private async Task<bool> IsRetiredAsync(Observation seen)
    {
        var isOld = seen.Month < work.Now.Month().Plus(-RetiredMonths);
        if (!isOld)
        {
            return false;
        }

        var lots = await work.Session.LoadManyAsync<Lot>(seen.Lots.Select(lot => lot.Id));
        return lots.All(lot => lot.IsImported());
    }

    private async Task EndAsync(Alert alert, string why)
    {
        if (alert.Resolved is not null)
        {
            work.Append(alert.Id, new AlertRearmed());
            return;
        }

        work.Append(alert.Id, new AlertResolved(why, ByHand: false));
        await Outbox.QueueResolutionAsync(work, alert, why);
    }
}
