using Npgsql;

namespace Qmp.Foundation.EventLog;

internal readonly record struct TimeRange(DateTimeOffset Start, DateTimeOffset End)
{
    public TimeSpan Length => End - Start;
}

/// <summary>A run of events during which the clock neither stepped back nor leapt.</summary>
/// <param name="First">The position of its first event.</param>
/// <param name="Said">Its times as the clock gave them.</param>
/// <param name="Stored">Its times as they stand, after any correction.</param>
/// <param name="IsConfirmed">It begins with an operator's word that the clock is right.</param>
/// <param name="HasRecords">Someone other than the service itself has written in it.</param>
internal sealed record Stretch(
    long First,
    long Last,
    TimeRange Said,
    TimeRange Stored,
    bool IsConfirmed = false,
    bool HasRecords = false
);

/// <summary>What has been recorded after some position.</summary>
internal sealed record LogNews(long Head, TimeRange Times, bool IsOfCalendar);

internal sealed record RedatedEvent(long Position, Guid Stream);

/// <summary>The times in Marten's table of events.</summary>
internal static class EventTimes
{
    /// <summary>Keeps the time that the clock gave an event, once that has been corrected.</summary>
    public const string ClockSaidHeader = "clockSaid";

    /// <summary>Keeps the machine's time on an event that was recorded while that was behind the records.</summary>
    public const string ClockStoodHeader = "clockStood";

    // Marks the first event whose machine's time an operator has since vouched for.
    private const string ConfirmedHeader = "clockConfirmed";

    private const string Table = EventTable.Table;
    private const string Said = $"coalesce((headers ->> '{ClockSaidHeader}')::timestamptz, timestamp)";

    /// <summary>The whole log, cut where the clock went back by over one span or forward by over another.</summary>
    public static Task<List<Stretch>> StretchesAsync(
        NpgsqlConnection connection,
        TimeSpan stepBack,
        TimeSpan leap,
        CancellationToken stopping
    )
    {
        var sql = $"""
            with timed as (
                select seq_id, timestamp, {Said} as said,
                    type = '{ClockConfirmed.StoredName}' or headers ->> '{ConfirmedHeader}' is not null as confirms,
                    user_name <> '{Caller.Service.Name}' as is_record
                from {Table}
            ), stepped as (
                select *, said - lag(said) over (order by seq_id) as step from timed
            ), numbered as (
                select *, count(*) filter (
                    where confirms or step < -{Interval(stepBack)} or step > {Interval(leap)}
                ) over (order by seq_id) as stretch
                from stepped
            )
            select min(seq_id), max(seq_id), min(said), max(said), min(timestamp), max(timestamp),
                bool_or(confirms), bool_or(is_record) is true
            from numbered group by stretch order by stretch
            """;
        return connection.RowsAsync(sql, StretchOf, stopping);
    }

    /// <summary>The time of the event at the end of the log.</summary>
    public static Task<DateTimeOffset> NewestAsync(NpgsqlConnection connection, CancellationToken stopping) =>
        connection.ValueAsync<DateTimeOffset>(
            $"select coalesce((select timestamp from {Table} order by seq_id desc limit 1), 'epoch')",
            stopping
        );

    /// <summary>Null when nothing has been recorded after the position.</summary>
    public static async Task<LogNews?> AfterAsync(
        NpgsqlConnection connection,
        long position,
        CancellationToken stopping
    )
    {
        var sql = $"""
            select max(seq_id), min(timestamp), max(timestamp), bool_or(stream_id = '{Calendar.Stream}')
            from {Table} where seq_id > {position} having count(*) > 0
            """;
        var rows = await connection.RowsAsync(
            sql,
            row => new LogNews(row.GetInt64(0), RangeOf(row, 1), row.GetBoolean(3)),
            stopping
        );
        return rows.SingleOrDefault();
    }

    /// <summary>
    /// Moves a stretch to begin at the start of a range, and cuts off what would pass its end. Each event that is
    /// moved keeps what the clock said in a header, so that a later correction starts from that again.
    /// </summary>
    public static Task<List<RedatedEvent>> RedateAsync(
        NpgsqlConnection connection,
        Stretch stretch,
        TimeRange to,
        CancellationToken stopping
    )
    {
        // In UTC, since a day in the server's own zone need not have 24 hours.
        var shift = $"({Literal(to.Start)} - {Literal(stretch.Said.Start)})";
        var corrected = $"least((({Said} at time zone 'utc') + {shift}) at time zone 'utc', {Literal(to.End)})";
        var sql = $"""
            update {Table} set timestamp = {corrected}, headers = case
                when {corrected} = {Said} then headers - '{ClockSaidHeader}'
                else coalesce(headers, jsonb_build_object()) || jsonb_build_object('{ClockSaidHeader}', {Said})
            end
            where seq_id between {stretch.First} and {stretch.Last} and timestamp <> {corrected}
            returning seq_id, stream_id
            """;
        return connection.RowsAsync(sql, row => new RedatedEvent(row.GetInt64(0), row.GetGuid(1)), stopping);
    }

    /// <summary>
    /// The clock is right, so it was right too while Qmp's time stood still on account of it. The events of that time
    /// are to have the machine's times after all, and the operator's word holds from the first of them.
    /// </summary>
    public static Task BelieveMachineAsync(NpgsqlConnection connection, DateTimeOffset now, CancellationToken stopping)
    {
        var sql = $"""
            with stood as (
                select seq_id, headers ->> '{ClockStoodHeader}' as machine from {Table}
                where timestamp > {Literal(now)} and (headers ->> '{ClockStoodHeader}')::timestamptz between
                    (select coalesce(max(timestamp), 'epoch') from {Table} where timestamp <= {Literal(now)})
                    and {Literal(now)}
            )
            update {Table} e set headers = (headers - '{ClockStoodHeader}') || jsonb_strip_nulls(jsonb_build_object(
                '{ClockSaidHeader}', machine,
                '{ConfirmedHeader}', nullif(e.seq_id = (select min(seq_id) from stood), false)
            ))
            from stood where e.seq_id = stood.seq_id
            """;
        return connection.RunAsync(sql, stopping);
    }

    private static Stretch StretchOf(NpgsqlDataReader row) =>
        new(row.GetInt64(0), row.GetInt64(1), RangeOf(row, 2), RangeOf(row, 4), row.GetBoolean(6), row.GetBoolean(7));

    private static TimeRange RangeOf(NpgsqlDataReader row, int first) =>
        new(row.GetFieldValue<DateTimeOffset>(first), row.GetFieldValue<DateTimeOffset>(first + 1));

    private static string Interval(TimeSpan span) => $"make_interval(secs => {(long)span.TotalSeconds})";

    private static string Literal(DateTimeOffset moment) => $"'{moment:O}'::timestamptz";
}
