using Qmp.Reliability;

namespace Qmp.Foundation.EventLog;

/// <summary>
/// Moments as the lab reads them. The zones follow a request or a handler as its culture does, and are UTC elsewhere.
/// What is stored or replayed must not depend on who asks, so it takes its day from a <see cref="Stamp"/> instead.
/// </summary>
internal static class Moments
{
    private static readonly AsyncLocal<LabClock?> Clock = new();

    public static LabZones Zones => Clock.Value?.Zones ?? LabZones.Utc;

    /// <summary>Holds until the calling async method returns.</summary>
    public static void GoBy(LabClock clock) => Clock.Value = clock;

    public static DateOnly Day(this DateTimeOffset moment) => Zones.DayOf(moment);

    public static Month Month(this DateTimeOffset moment) => Zones.MonthOf(moment);
}
