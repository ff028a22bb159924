using Qmp.Work.Alerts;

namespace Qmp.Work.Agenda;

/// <summary>From the most urgent to the least.</summary>
internal enum Urgency
{
    /// <summary>The product falls short.</summary>
    Grave,

    /// <summary>The lab's work is behind.</summary>
    Late,

    /// <summary>There is still time for it.</summary>
    Due,

    /// <summary>Somebody has taken it up.</summary>
    Acknowledged,
}

internal enum AgendaKind
{
    ReadpointsOverdue,
    ReadpointsDue,
    Alert,
    PlanGap,
}

/// <summary>One thing to do today.</summary>
/// <param name="Subject">The technology's or module's name. Null for the whole lab.</param>
/// <param name="Url">The page on which to deal with it.</param>
internal sealed record AgendaItem(
    AgendaKind Kind,
    Urgency Urgency,
    string Title,
    string? Subject,
    string Summary,
    string Url
)
{
    /// <summary>The day on which the alert opened, or the first overdue readpoint fell due.</summary>
    public DateOnly? Since { get; init; }

    public Guid? AlertId { get; init; }

    public AlertKind? AlertKind { get; init; }
}
