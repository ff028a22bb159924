using Marten;

namespace Qmp.Foundation.EventLog;

/// <summary>
/// The time that events and windows go by, and the zones that make days of it. It is apart from the framework's clock
/// so that the demo and tests can live through years without upsetting timers. Public because message handlers take it.
/// </summary>
public sealed class LabClock
{
    private readonly Lock learning = new();
    private volatile LabZones zones = LabZones.Utc;
    private volatile object? pretended;
    private long offsetTicks;
    private long earliestTicks;

    /// <summary>The machine's time, unless that is earlier than what has been recorded.</summary>
    internal DateTimeOffset Now =>
        pretended as DateTimeOffset?
        ?? new(Math.Max(Machine.UtcTicks, Volatile.Read(ref earliestTicks)), TimeSpan.Zero);

    /// <summary>What the machine's clock says, right or wrong.</summary>
    internal DateTimeOffset Machine => pretended as DateTimeOffset? ?? TimeProvider.System.GetUtcNow() + Offset;

    /// <summary>Added to the system's time, to go by another machine's clock.</summary>
    internal TimeSpan Offset
    {
        get => new(Volatile.Read(ref offsetTicks));
        set => Volatile.Write(ref offsetTicks, value.Ticks);
    }

    /// <summary>
    /// The machine's time is so far behind the records that <see cref="Now"/> says little of the true one.
    /// </summary>
    internal bool IsStandingStill => Now - Machine > TimeSpan.FromMinutes(2);

    internal bool IsPretended => pretended is not null;

    /// <summary>As this node last read them, which it does at least each second.</summary>
    internal LabZones Zones => zones;

    internal DateOnly Today => Zones.DayOf(Now);

    /// <summary>The zones at a position, which the clock learns if they are newer than its own.</summary>
    internal async Task<LabZones> ReadZonesAsync(IQuerySession session, long upTo = long.MaxValue)
    {
        var read = await LabZones.ReadAsync(session, upTo);
        lock (learning)
        {
            zones = read.Changes >= zones.Changes ? read : zones;
        }

        return read;
    }

    /// <summary>Holds the clock at <paramref name="moment"/>. Null lets it run again.</summary>
    internal void Pretend(DateTimeOffset? moment) => pretended = moment;

    /// <summary>The time stands still at <paramref name="earliest"/> for as long as the machine's is earlier.</summary>
    internal void KeepFrom(DateTimeOffset earliest) => Volatile.Write(ref earliestTicks, earliest.UtcTicks);
}
