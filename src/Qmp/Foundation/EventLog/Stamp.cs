using System.Globalization;
using System.Text.Json.Serialization;
using JasperFx.Events;
using Qmp.Reliability;

namespace Qmp.Foundation.EventLog;

/// <summary>Who recorded something, and when.</summary>
internal sealed record Stamp(string By, DateTimeOffset At)
{
    // A difference and not a date, so that it goes along when a wrong clock's time is corrected.
    private const string DaysAheadHeader = "labDaysAhead";

    /// <summary>The date in the lab at that time, where it was not that in UTC.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public DateOnly? LabDate { get; init; }

    public static Stamp Of(IEvent recorded)
    {
        var at = recorded.Timestamp.ToUniversalTime();
        var noted = recorded.Headers?.GetValueOrDefault(DaysAheadHeader)?.ToString();
        DateOnly? labDate = int.TryParse(noted, out var days) ? UtcDay(at).AddDays(days) : null;
        return new(recorded.UserName ?? "", at) { LabDate = labDate };
    }

    /// <summary>Keeps the lab's day with an event, so that a view needs nothing else to be made again.</summary>
    public static void NoteDay(IEvent next, DateOnly today)
    {
        var daysAhead = today.DayNumber - UtcDay(next.Timestamp).DayNumber;
        if (daysAhead != 0)
        {
            next.SetHeader(DaysAheadHeader, daysAhead);
        }
    }

    /// <summary>The time that a wrong clock gave an event, if that has been corrected.</summary>
    public static DateTimeOffset? ClockSaid(IEvent recorded) =>
        recorded.Headers?.GetValueOrDefault(EventTimes.ClockSaidHeader)?.ToString() is { } said
            ? DateTimeOffset.Parse(said, CultureInfo.InvariantCulture).ToUniversalTime()
            : null;

    /// <summary>The lab's day on which it was recorded.</summary>
    public DateOnly Day() => LabDate ?? UtcDay(At);

    public Month Month() => Reliability.Month.Of(Day());

    private static DateOnly UtcDay(DateTimeOffset moment) => DateOnly.FromDateTime(moment.UtcDateTime);
}

/// <summary>The place in an imported file from which an event came.</summary>
internal sealed record Source(string File, int Row)
{
    public static Source? Of(IEvent recorded)
    {
        var file = recorded.Headers?.GetValueOrDefault("file")?.ToString();
        var row = recorded.Headers?.GetValueOrDefault("row")?.ToString();
        return file is not null && int.TryParse(row, out var number) ? new(file, number) : null;
    }

    public void WriteTo(IEvent recorded)
    {
        recorded.SetHeader("file", File);
        recorded.SetHeader("row", Row);
    }
}

/// <summary>One event, as a history shows it.</summary>
/// <param name="Type">The event's stored name.</param>
/// <param name="Data">The event as it is stored.</param>
internal sealed record HistoryEntry(
    long Position,
    string Type,
    string Summary,
    string By,
    DateTimeOffset At,
    Source? Source,
    object Data
)
{
    public static HistoryEntry Of(IEvent recorded, string summary)
    {
        var (by, at) = Stamp.Of(recorded);
        if (Stamp.ClockSaid(recorded) is { } wrong)
        {
            summary += $" (The clock was wrong, and said {wrong:yyyy-MM-dd HH:mm} UTC.)";
        }

        if (recorded.Headers?.ContainsKey(EventTimes.ClockStoodHeader) == true)
        {
            summary += " (The clock was behind, so the time shown is not exact.)";
        }

        return new(recorded.Sequence, recorded.EventTypeName, summary, by, at, Source.Of(recorded), recorded.Data);
    }
}
