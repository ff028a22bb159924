using JasperFx.Events;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Work.Alerts;

internal enum AlertState
{
    Open,
    Acknowledged,
    Resolved,
}

/// <summary>What can be wrong. A condition has at most one unresolved alert.</summary>
/// <param name="SubjectId">The technology's, or for a module's MTBF the module's.</param>
/// <param name="Detail">Tells apart conditions of one kind and subject: a lot, a figure, a month.</param>
internal sealed record Condition(AlertKind Kind, Guid SubjectId, string Detail = "")
{
    public string Key() => $"{Kind.Name()} {SubjectId:N} {Detail}";
}

internal sealed record NamedLot(Guid Id, string Lot, Stress Stress);

/// <summary>What a rule saw.</summary>
/// <param name="Message">What was seen against what was expected, in a sentence.</param>
/// <param name="Path">The page to look at.</param>
/// <param name="Level">Grows when the condition gets worse, usually as the count of failures.</param>
/// <param name="Month">The newest month that was judged, where there is one.</param>
/// <param name="Drift">The numbers behind a drift alert's message. Those of storage format 1 have none.</param>
internal sealed record Observation(
    string Message,
    string Path,
    IReadOnlyList<NamedLot> Lots,
    long Level,
    Month? Month = null,
    DriftRecord? Drift = null
)
{
    /// <summary>Each clean readpoint moves a drift's numbers, which is no news until the message shows it.</summary>
    public bool SaysTheSameAs(Observation other) => Json.Same(this with { Drift = null }, other with { Drift = null });
}

/// <param name="Episode">Counts the alerts that this condition has had.</param>
internal sealed record AlertOpened(Condition Condition, int Episode, Observation Observation);

internal sealed record AlertUpdated(Observation Observation);

internal sealed record AlertAcknowledged(string? Note);

/// <param name="ByHand">A person ended it while its condition still held.</param>
internal sealed record AlertResolved(string Reason, bool ByHand);

/// <summary>The condition of an alert that was resolved by hand has since ended, so it may alert again.</summary>
internal sealed record AlertRearmed;

internal sealed record Remark(string? Text, Stamp Recorded);

internal sealed record Alert(
    Guid Id,
    Condition Condition,
    int Episode,
    Observation Observation,
    DateTimeOffset OpenedAt
) : IStreamState<Alert>
{
    public int Version { get; init; } = 1;

    public Remark? Acknowledged { get; init; }

    public Remark? Resolved { get; init; }

    /// <summary>
    /// Whether the rules still follow it: it is unresolved, or was resolved by hand and its condition has not ended.
    /// </summary>
    public bool IsWatched { get; init; } = true;

    public AlertState State =>
        this switch
        {
            { Resolved: not null } => AlertState.Resolved,
            { Acknowledged: not null } => AlertState.Acknowledged,
            _ => AlertState.Open,
        };

    public string StateName => State.Name();

    public string KindName => Condition.Kind.Name();

    public string ConditionKey => Condition.Key();

    public Guid SubjectId => Condition.SubjectId;

    public string SortKey => $"{OpenedAt.UtcTicks:D19}{Id:N}";

    public static bool Owns(object data) =>
        data is AlertOpened or AlertUpdated or AlertAcknowledged or AlertResolved or AlertRearmed;

    public static Alert? Begin(IEvent first) =>
        first.Data is AlertOpened opened
            ? new(first.StreamId, opened.Condition, opened.Episode, opened.Observation, Stamp.Of(first).At)
            : null;

    public Alert Apply(IEvent next)
    {
        var changed = next.Data switch
        {
            AlertUpdated updated => this with { Observation = updated.Observation },
            AlertAcknowledged acknowledged => this with { Acknowledged = new(acknowledged.Note, Stamp.Of(next)) },
            AlertResolved resolved => this with
            {
                Resolved = new(resolved.Reason, Stamp.Of(next)),
                IsWatched = resolved.ByHand,
            },
            _ => this with { IsWatched = false },
        };
        return changed with { Version = Version + 1 };
    }
}
