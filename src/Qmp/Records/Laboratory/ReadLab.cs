using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;

namespace Qmp.Records.Laboratory;

/// <param name="TimeZone">Its IANA name.</param>
/// <param name="Today">The day that a record gets when it names none.</param>
internal sealed record LabView(int Version, string TimeZone, DateOnly Today) : IVersioned;

internal static class ReadLab
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/lab", async (IQuerySession session, LabClock clock) =>
                new Answer<LabView>(await ViewAsync(session, clock))
            )
            .WithSummary("The lab's time zone, and its date");
        api.MapGet("/lab/history", async (IQuerySession session, [AsParameters] PageQuery page) =>
                new Answer<Page<HistoryEntry>>(page.Of(await HistoryAsync(session)))
            )
            .WithSummary("Each change of the time zone, with who and why");
    }

    public static async Task<LabView> ViewAsync(IQuerySession session, LabClock clock)
    {
        var zones = await clock.ReadZonesAsync(session);
        return new(zones.Changes, zones.Name, zones.DayOf(clock.Now));
    }

    public static async Task<IReadOnlyList<HistoryEntry>> HistoryAsync(IQuerySession session)
    {
        List<HistoryEntry> history = [];
        var former = LabZones.UtcName;
        foreach (var recorded in await LabZones.ChangesAsync(session))
        {
            var change = (TimeZoneChanged)recorded.Data;
            var reason = change.Reason is null ? "" : $" Reason: {change.Reason}";
            history.Add(HistoryEntry.Of(recorded, $"Time zone changed from {former} to {change.TimeZone}.{reason}"));
            former = change.TimeZone;
        }

        return history;
    }
}
