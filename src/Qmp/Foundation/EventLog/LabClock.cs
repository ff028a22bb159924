using Qmp.Reliability;

namespace Qmp.Foundation.EventLog;

/// <summary>
/// The time that events and windows go by, in UTC. It is apart from the framework's clock so that
/// the demo and tests can live through years without upsetting timers. Public because message handlers take it.
/// </summary>
public sealed class LabClock
{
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

    /// <summary>The machine's time is so far behind the records that <see cref="Now"/> says little of the true one.</summary>
    internal bool IsStandingStill => Now - Machine > TimeSpan.FromMinutes(2);

    internal bool IsPretended => pretended is not null;

    internal DateOnly Today => Now.Day();

    /// <summary>Holds the clock at <paramref name="moment"/>. Null lets it run again.</summary>
    internal void Pretend(DateTimeOffset? moment) => pretended = moment;

    /// <summary>The time stands still at <paramref name="earliest"/> for as long as the machine's is earlier.</summary>
    internal void KeepFrom(DateTimeOffset earliest) => Volatile.Write(ref earliestTicks, earliest.UtcTicks);
}

internal static class Moments
{
    public static DateOnly Day(this DateTimeOffset moment) => DateOnly.FromDateTime(moment.UtcDateTime);

    public static Month Month(this DateTimeOffset moment) => Reliability.Month.Of(moment.Day());
}
