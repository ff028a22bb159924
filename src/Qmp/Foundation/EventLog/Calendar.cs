using JasperFx.Events;
using Marten;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Wolverine.Attributes;

namespace Qmp.Foundation.EventLog;

/// <summary>
/// A new month moves every rolling window. As an event, it gives the moved figures a position of their own.
/// </summary>
internal sealed record MonthOpened(Month Month);

/// <summary>The present month, and a position that lies in it.</summary>
internal sealed record OpenMonth(Month Month) : Receipt;

/// <summary>Sent each minute, for all that follows from time alone. Public, as Wolverine requires.</summary>
[MessageIdentity(StoredNames.TimePassed)]
public sealed record TimePassed;

/// <summary>Events that a wrong clock had dated were given the time at which they can have been recorded.</summary>
/// <param name="First">The position of the first of them.</param>
internal sealed record ClockCorrected(long First, long Last, long Events);

/// <summary>An operator has said that the clock is right, whatever the earlier events say.</summary>
internal sealed record ClockConfirmed
{
    public const string StoredName = "clock_confirmed";
}

/// <summary>The clock was found to be behind the records. If it proves right, this is when it had come back.</summary>
internal sealed record ClockDoubted;

/// <summary>The stream of what happens to time itself.</summary>
internal static class Calendar
{
    public static readonly Guid Stream = new("00000000-0000-0000-0000-000000000001");

    public static Task LockAsync(UnitOfWork work) => work.LockAsync("calendar");

    public static Task<Result<OpenMonth>> OpenMonthAsync(Journal journal) => journal.WriteAsync(Role.Admin, OpenAsync);

    /// <summary>Records something that has happened to the clock.</summary>
    public static async Task<Result<Receipt>> NoteAsync(Journal journal, object happened)
    {
        await journal.ReadZonesAsync();
        return await journal.WriteAsync<Receipt>(Role.Admin, async work =>
        {
            await LockAsync(work);
            work.Append(Stream, happened);
            return new Receipt();
        });
    }

    /// <summary>The write then takes its time anew, so that whoever holds the lock later has a later time.</summary>
    public static async Task<IReadOnlyList<IEvent>> LockAndReadAsync(UnitOfWork work)
    {
        await LockAsync(work);
        work.CatchUpWithClock();
        return await work.Session.EventsAsync([Stream]);
    }

    /// <summary>Null when the calendar has an event in that month already.</summary>
    public static MonthOpened? OpeningOf(Month month, IReadOnlyList<IEvent> events)
    {
        // By the events' times, which are corrected after a wrong clock, and not by the months that they name.
        var zones = LabZones.Of(events);
        var isOpen = events.Any(each => zones.MonthOf(each.Timestamp) >= month);
        return isOpen ? null : new(month);
    }

    private static async Task<Result<OpenMonth>> OpenAsync(UnitOfWork work)
    {
        var events = await LockAndReadAsync(work);
        var present = LabZones.Of(events).MonthOf(work.Now);
        work.Append(Stream, OpeningOf(present, events));
        return new OpenMonth(present);
    }
}

public static class CalendarHandler
{
    public static Task Handle(TimePassed _, IDocumentStore store, LabClock clock) =>
        Calendar.OpenMonthAsync(new Journal(store, clock, Caller.Service));
}
