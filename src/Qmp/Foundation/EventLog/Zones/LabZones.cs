using JasperFx.Events;
using Marten;
using NodaTime;
using NodaTime.Extensions;
using NodaTime.TimeZones;
using Qmp.Reliability;

namespace Qmp.Foundation.EventLog;

/// <summary>From here on, the lab's days are those of this zone.</summary>
/// <param name="TimeZone">Its IANA name.</param>
internal sealed record TimeZoneChanged(string TimeZone, string? Reason)
{
    public const string StoredName = "time_zone_changed";
}

/// <summary>
/// Every time zone that the lab has had, the first being UTC. A moment goes by the zone that was in force then, so a
/// change moves nothing that lies before it.
/// </summary>
/// <remarks>The rules are Noda Time's own copy and not the machine's, so that every node has the same.</remarks>
internal sealed class LabZones
{
    public const string UtcName = "UTC";

    private static readonly ZoneLocalMappingResolver FirstTime = Resolvers.CreateMappingResolver(
        Resolvers.ReturnEarlier,
        Resolvers.ReturnStartOfIntervalAfter
    );

    private readonly Era[] eras;

    private LabZones(Era[] eras) => this.eras = eras;

    public static LabZones Utc { get; } =
        new([new(DateTimeZone.Utc, DateTimeOffset.MinValue, DateTimeOffset.MaxValue)]);

    /// <summary>All that can be chosen, former names of zones included.</summary>
    public static IReadOnlyList<string> Names => DateTimeZoneProviders.Tzdb.Ids;

    public int Changes => eras.Length - 1;

    public string Name => eras[^1].Zone.Id;

    /// <param name="events">Of the <see cref="Calendar"/>, in the log's order.</param>
    public static LabZones Of(IEnumerable<IEvent> events) =>
        events.Aggregate(Utc, (zones, next) =>
            next.Data is TimeZoneChanged changed ? zones.With(changed.TimeZone, next.Timestamp) : zones
        );

    public static async Task<LabZones> ReadAsync(IQuerySession session, long upTo = long.MaxValue) =>
        Of(await ChangesAsync(session, upTo));

    public static Task<IReadOnlyList<IEvent>> ChangesAsync(IQuerySession session, long upTo = long.MaxValue) =>
        session
            .Events.QueryAllRawEvents()
            .Where(each => each.StreamId == Calendar.Stream && each.EventTypeName == TimeZoneChanged.StoredName)
            .Where(each => each.Sequence <= upTo)
            .OrderBy(each => each.Sequence)
            .ToListAsync();

    public LabZones With(string name, DateTimeOffset from)
    {
        var last = eras[^1];
        var since = from > last.Since ? from : last.Since;
        var next = new Era(DateTimeZoneProviders.Tzdb[name], since, DateTimeOffset.MaxValue);
        return new([.. eras[..^1], last with { Until = since }, next]);
    }

    /// <summary>
    /// The latest date that the lab's clocks had shown by then. After a change westward the day therefore stays until
    /// the new zone has caught up with it, and neither a day nor a month comes twice.
    /// </summary>
    public DateOnly DayOf(DateTimeOffset moment) =>
        eras.Where(era => era.Since <= moment).Max(era => era.DayOf(moment < era.Until ? moment : era.Until));

    public Month MonthOf(DateTimeOffset moment) => Month.Of(DayOf(moment));

    /// <summary>What the lab's clocks showed.</summary>
    public ZonedDateTime TimeOf(DateTimeOffset moment) => eras.Last(era => era.Since <= moment).TimeOf(moment);

    /// <summary>The day's last moment.</summary>
    public DateTimeOffset EndOf(DateOnly day) =>
        day == DateOnly.MaxValue ? DateTimeOffset.MaxValue : MomentOf(day.AddDays(1), TimeOnly.MinValue).AddTicks(-1);

    /// <summary>When the lab's clocks first showed this time, or leapt over it.</summary>
    public DateTimeOffset MomentOf(DateOnly day, TimeOnly time)
    {
        var local = day.ToDateTime(time).ToLocalDateTime();
        var era = eras.FirstOrDefault(each => each.Reaches(local) <= each.Until.ToInstant());
        return era?.Reaches(local).ToDateTimeOffset() ?? DateTimeOffset.MaxValue;
    }

    private sealed record Era(DateTimeZone Zone, DateTimeOffset Since, DateTimeOffset Until)
    {
        public ZonedDateTime TimeOf(DateTimeOffset moment) => moment.ToInstant().InZone(Zone);

        public DateOnly DayOf(DateTimeOffset moment) => TimeOf(moment).Date.ToDateOnly();

        public Instant Reaches(LocalDateTime local) =>
            Instant.Max(Since.ToInstant(), Zone.ResolveLocal(local, FirstTime).ToInstant());
    }
}
