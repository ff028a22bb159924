using JasperFx.Events;
using Marten;
using Qmp.Foundation.Input;

namespace Qmp.Foundation.EventLog;

/// <summary>One write in progress: its locks, and the events that it appends.</summary>
internal sealed class UnitOfWork(IDocumentSession session, Caller caller, LabClock clock)
{
    private const string LongWrite = "long write";

    private readonly List<IEvent> unsaved = [];
    private readonly HashSet<Guid> streams = [];
    private long position;

    public IDocumentSession Session => session;

    public Caller Caller => caller;

    /// <summary>To the microsecond, which is all that PostgreSQL keeps.</summary>
    public DateTimeOffset Now { get; private set; } = TimeOn(clock);

    public DateOnly Today => clock.Zones.DayOf(Now);

    public bool HasAppended { get; private set; }

    public Guid NewId() => Guid.CreateVersion7(Now);

    /// <summary>For a long write, whose last events should carry the time at which they land.</summary>
    public void CatchUpWithClock() => Now = TimeOn(clock);

    /// <summary>Holds a name until the write ends, for what has no row to lock yet.</summary>
    public Task LockAsync(string name) =>
        session.QueryAsync<int>("select 1 from pg_advisory_xact_lock(hashtextextended(?, 0))", name);

    /// <summary>For what an import may hold. A held one sends the write to the <see cref="WaitingRoom"/>.</summary>
    public async Task LockOrWaitAsideAsync(string name, string reason, bool shared = false)
    {
        if (!await session.TryLockAsync(name, shared))
        {
            throw new MustWaitException(reason);
        }
    }

    /// <summary>Until this write ends, others that meet a locked row wait for it without their connections.</summary>
    public Task AnnounceLongWriteAsync() => LockAsync(LongWrite);

    /// <summary>The current state of a stream, which nobody else can append to until the write ends.</summary>
    /// <remarks>PostgreSQL keeps the plan for one id, and would plan a list of them anew each time.</remarks>
    public async Task<T?> LockAsync<T>(Guid id)
        where T : class => (await LockRowsAsync<T>("where d.id = ?", id)).SingleOrDefault();

    /// <summary>Locks in the order of the ids, so that two writers cannot wait for each other.</summary>
    public Task<IReadOnlyList<T>> LockAsync<T>(Guid[] ids)
        where T : class => LockRowsAsync<T>("where d.id = any(?)", ids);

    /// <summary>Refuses a change to a record that has moved on since the caller read it.</summary>
    public Refusal? StaleAt(int version)
    {
        if (caller.SeenVersion is not { } seen || seen == version)
        {
            return null;
        }

        var changed = $"Someone has changed this since you read it: it is now at version {version}.";
        return Refusal.Of(RefusalKind.Stale, "If-Match", $"{changed} Read it again, then repeat your change.");
    }

    public void Start(Guid stream, IEnumerable<(object Event, Source? Source)> events) =>
        session.Events.StartStream(stream, Stamped(events));

    public void Start(Guid stream, object first) => Start(stream, [(first, null)]);

    public void Append(Guid stream, IEnumerable<(object Event, Source? Source)> events) =>
        session.Events.Append(stream, Stamped(events));

    /// <summary>Notes that the write was already true of a stream, whose last position it then answers with.</summary>
    public void Confirm(Guid stream) => streams.Add(stream);

    /// <summary>Appends a decision's event, or confirms the stream when there is none.</summary>
    public void Append(Guid stream, object? next)
    {
        if (next is null)
        {
            Confirm(stream);
        }
        else
        {
            Append(stream, [(next, null)]);
        }
    }

    /// <summary>
    /// Appends a decision's event, if it has one, to a stream that is at <paramref name="version"/>.
    /// A stale If-Match stops a change, but not a repeat.
    /// </summary>
    public Result<RecordReceipt> Change(Guid stream, int version, object? next)
    {
        if (next is not null && StaleAt(version) is { } stale)
        {
            return stale;
        }

        Append(stream, next);
        return RecordReceipt.Of(stream, version + (next is null ? 0 : 1));
    }

    /// <summary>Makes the unsaved events wait for an import's end, and gives them. See <see cref="Staging"/>.</summary>
    public IReadOnlyList<IEvent> StageFor(Guid import)
    {
        unsaved.ForEach(each => each.StageFor(import));
        return [.. unsaved];
    }

    /// <summary>Stores a new state of a document that no projection keeps.</summary>
    public void Replace<T>(T before, T after)
        where T : notnull
    {
        session.Eject(before);
        session.Store(after);
    }

    /// <summary>
    /// Sends what has been appended to the database, uncommitted, and gives the position so far.
    /// Large writes call it between batches.
    /// </summary>
    public async Task<long> SaveAsync()
    {
        await session.SaveChangesAsync();
        position = unsaved.Aggregate(position, (last, each) => Math.Max(last, each.Sequence));
        unsaved.Clear();
        if (HasAppended)
        {
            return position;
        }

        if (streams.Count == 0)
        {
            return await session.HeadAsync();
        }

        var confirmed = await session.EventsAsync([.. streams]);
        return confirmed is [.., var last] ? last.Sequence : 0;
    }

    /// <summary>Saves, and completes the write's answer.</summary>
    public async Task<T> SaveAsync<T>(T receipt)
        where T : Receipt
    {
        var saved = await SaveAsync();
        return receipt with { Position = saved, Recorded = HasAppended };
    }

    private static DateTimeOffset TimeOn(LabClock clock) => new(clock.Now.UtcTicks / 10 * 10, TimeSpan.Zero);

    private async Task<IReadOnlyList<T>> LockRowsAsync<T>(string filter, object ids)
        where T : class
    {
        if (await session.TryLockAsync(LongWrite, shared: true))
        {
            return await session.QueryAsync<T>($"{filter} order by d.id for update", ids);
        }

        var wanted = await session.NumberAsync($"select count(*) from {session.TableOf<T>()} d {filter}", ids);
        var free = await session.QueryAsync<T>($"{filter} for update skip locked", ids);
        return free.Count >= wanted ? free : throw new MustWaitException("A large import is adding to this record.");
    }

    private object[] Stamped(IEnumerable<(object Event, Source? Source)> events) =>
        [.. events.Select(each => Stamped(each.Event, each.Source))];

    private IEvent Stamped(object data, Source? source)
    {
        var stamped = session.Events.BuildEvent(data);
        stamped.Timestamp = Now;
        stamped.UserName = caller.Name;
        stamped.SetHeader(Caller.Header, caller.Id);
        Stamp.NoteDay(stamped, Today);
        if (clock.IsStandingStill)
        {
            stamped.SetHeader(EventTimes.ClockStoodHeader, $"{clock.Machine:O}");
        }

        source?.WriteTo(stamped);
        unsaved.Add(stamped);
        HasAppended = true;
        return stamped;
    }
}
