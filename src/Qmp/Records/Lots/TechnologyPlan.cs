using JasperFx.Events;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Reliability;

namespace Qmp.Records.Lots;

internal sealed record PlanChanged(Guid TechnologyId, MonitorPlan Plan, string? Reason);

/// <param name="Since">
/// The month in which a plan was first set. Null while the technology has only the usual one, which promises nothing.
/// </param>
internal sealed record TechnologyPlan(Guid Id, int Version, MonitorPlan Plan, Month? Since)
    : IStreamState<TechnologyPlan>
{
    public static bool Owns(object data) => data is PlanChanged;

    public static TechnologyPlan? Begin(IEvent first) => null;

    public TechnologyPlan Apply(IEvent next) =>
        next.Data is PlanChanged changed ? new(Id, Version + 1, changed.Plan, Since ?? Stamp.Of(next).Month()) : this;

    public static Guid StreamOf(Guid technologyId) => DerivedIds.Of($"plan {technologyId:N}");

    /// <summary>Plans change seldom, so they are folded when they are needed and have no view.</summary>
    public static async Task<TechnologyPlan> OfAsync(
        IQuerySession session,
        Guid technologyId,
        long upTo = long.MaxValue
    )
    {
        var id = StreamOf(technologyId);
        var events = await session.EventsAsync([id], upTo);
        return events.Fold(new TechnologyPlan(id, Version: 0, MonitorPlan.Usual, Since: null))!;
    }
}
