using Qmp.Input;
using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <summary>A readpoint as one row gives it, before the lot's counts are added up.</summary>
/// <param name="Tested">The sample inside the result or beside it, which is the units tested there.</param>
/// <param name="Sample">The row's own entry in the sample column, which may be that or the starting count.</param>
internal readonly record struct RowReadpoint(FileReadpoint Readpoint, Layout Layout, ResultColumns Columns, int? Tested, int? Sample, bool StatesRemoved);

/// <param name="Readpoints">Good until the next row is read.</param>
/// <param name="Units">The sample size that applies to the row.</param>
/// <param name="Note">A note that belongs to no single readpoint.</param>
internal readonly record struct RowResults(List<RowReadpoint> Readpoints, int? Units, string? Note);

/// <summary>Reads the cells that hold a row's results. No blank here ever means "as above".</summary>
internal sealed class ResultRows(Spelling spelling, ReadingOptions options, Remarks remarks)
{
    private readonly FailureCells failures = new(options, remarks);
    private readonly Dictionary<(Cell, ResultOrder?), Result<ResultCell>> results = [];
    private readonly Dictionary<(Cell, string?), Result<Duration>> times = [];
    private readonly List<(ResultColumns Columns, double At, ResultCell Result)> read = [];
    private readonly List<RowReadpoint> readpoints = [];

    /// <summary>The readpoint of a long table's row, if it can be read.</summary>
    public double? TimeOf(TableRow row) => TimeColumn(row, null) is { } column && !Time(row.Row[column], column).Refused(out var time, out _) ? time.Amount : null;

    public RowResults Read(TableRow row, LotRow lot)
    {
        read.Clear();
        var raised = remarks.Raised;
        foreach (var columns in row.Layout.Results)
        {
            var at = row.Layout.IsWide ? null : ReadTime(row, lot);
            if (ReadResult(row, columns, isDue: at is not null) is not { } result)
            {
                continue;
            }

            if ((at ?? Checked(columns.Failed.At, row, columns.Failed, lot.Stress)) is { } time)
            {
                read.Add((columns, time, result));
            }
            else if (remarks.Raised == raised)
            {
                remarks.Refuse(row.Source, row.Layout[Field.Readpoint] ?? columns.Failed, "This row has a result, but no readpoint.");
            }
        }

        foreach (var column in row.Layout.Unnamed)
        {
            if (ResultCells.IsPair(row.Row[column].Text))
            {
                remarks.Refuse(row.Source, column, $"This looks like a result, but its heading names no readpoint. Give --column {column.Letter}=168h, say, or --column {column.Letter}=ignore.");
            }
        }

        var units = Count(lot.Units, row, row.Layout[Field.Units]);
        var isInherited = row[Field.Units].Own.Text != lot.Units.Text;
        var note = Note(row);
        var failed = failures.Read(row, lot.Technology, read, isSound: remarks.Raised == raised);
        readpoints.Clear();
        foreach (var (columns, at, result) in read)
        {
            var removed = Count(row.Row[columns.Removed].Own, row, columns.Removed);
            var readpoint = new FileReadpoint(at, failed[readpoints.Count], removed ?? 0, ObservedOn(row, columns.ObservedOn), row.Layout.IsWide ? null : note, row.Source);
            var tested = result.Sample ?? Count(row.Row[columns.Sample], row, columns.Sample);
            readpoints.Add(new(readpoint, row.Layout, columns, tested, isInherited ? null : units, removed is not null));
        }

        CheckRemoved(row);
        return new(readpoints, isInherited && readpoints is [{ Tested: not null }, ..] ? null : units, row.Layout.IsWide || read.Count == 0 ? note : null);
    }

    private static Column? TimeColumn(TableRow row, Stress? stress) =>
        !Typed.IsNothing(row[Field.Cycles].Text) && (stress == Stress.TemperatureCycle || Typed.IsNothing(row[Field.Readpoint].Text)) ? row.Layout[Field.Cycles]
        : Typed.IsNothing(row[Field.Readpoint].Text) ? null
        : row.Layout[Field.Readpoint];

    private Result<Duration> Time(Cell cell, Column column) =>
        times.TryGetValue((cell, column.Unit), out var known) ? known : times[(cell, column.Unit)] = Durations.Read(cell.Text, column.Unit, spelling.Numbers.For(cell));

    private double? ReadTime(TableRow row, LotRow lot)
    {
        if (TimeColumn(row, lot.Stress) is not { } column)
        {
            var hasColumn = (row.Layout[Field.Readpoint] ?? row.Layout[Field.Cycles]) is not null;
            return hasColumn && (row[Field.Failed].IsBlank || row[Field.Conditions].IsBlank) ? null : Checked(lot.Duration, row, row.Layout[Field.Conditions], lot.Stress);
        }

        var raised = remarks.Raised;
        var time = remarks.Take(Time(row.Row[column], column), row.Source, column);
        return remarks.Raised > raised ? null : Checked(column.Field == Field.Cycles ? time with { IsCycles = time.IsCycles ?? true } : time, row, column, lot.Stress);
    }

    private double? Checked(Duration? time, TableRow row, Column? column, Stress? stress)
    {
        if (time is not var (amount, isCycles))
        {
            return null;
        }

        // Labs list temperature cycles under headings in hours, for want of others. A cell's own unit is meant.
        if (stress is { } known && amount > 0 && (known == Stress.TemperatureCycle ? isCycles == false && !row.Layout.IsWide : isCycles == true))
        {
            remarks.Refuse(row.Source, column, $"This readpoint is in {(isCycles == true ? "cycles" : "hours")}, but {known.Title()} is counted in {(isCycles == true ? "hours" : "cycles")}.");
        }
        else if (amount is not (> 0 and <= LotDetails.LatestReadpoint))
        {
            var checks = new Checks();
            var at = checks.Number("at", amount, 0, LotDetails.LatestReadpoint);
            remarks.Take(checks, row.Source, column);
            return at;
        }

        return amount;
    }

    private ResultCell? ReadResult(TableRow row, ResultColumns columns, bool isDue)
    {
        var cell = row.Row[columns.Failed].Own;
        if (ResultCells.IsAwaited(cell.Text))
        {
            return null;
        }

        if (Typed.IsNothing(cell.Text))
        {
            isDue |= !Typed.IsNothing(row.Row[columns.Sample].Text);
            if (isDue && options.BlankResults is null)
            {
                remarks.Refuse(row.Source, columns.Failed, "The number that failed is blank. Give it, or say what a blank means with --blank-results zero or --blank-results unread.");
            }

            return isDue && options.BlankResults == BlankResults.Zero ? new(0, null, "") : null;
        }

        var order = options.ResultOrder ?? columns.Failed.Order;
        if (!results.TryGetValue((cell, order), out var known))
        {
            results[(cell, order)] = known = ResultCells.Read(cell, spelling.Numbers.For(cell), order, spelling.UsualOrder);
        }

        var result = remarks.Take(known, row.Source, columns.Failed);
        return known.Refusal is not null || result is { Sample: 0 } ? null : result;
    }

    // One count of removals for a whole row of readpoints says nothing of when. Only shrinking samples can.
    private void CheckRemoved(TableRow row)
    {
        if ((!row.Layout.IsWide && readpoints.Count > 0) || Count(row[Field.Removed].Own, row, row.Layout[Field.Removed]) is not (> 0 and var removed))
        {
            return;
        }

        if (readpoints is [var only])
        {
            readpoints[0] = only with { Readpoint = only.Readpoint with { Removed = removed } };
        }
        else if (readpoints.Count == 0 || readpoints.Exists(each => each.Tested is null))
        {
            remarks.Refuse(row.Source, row.Layout[Field.Removed], "Nothing says after which readpoint these units were removed. Give each result with its sample, as 0/75.");
        }
    }

    private int? Count(Cell cell, TableRow row, Column? column)
    {
        if (Typed.IsNothing(cell.Text))
        {
            return null;
        }

        var text = cell.Text.EndsWith("pcs", StringComparison.OrdinalIgnoreCase) ? cell.Text[..^3].TrimEnd() : cell.Text;
        var count = spelling.Numbers.For(cell).Count(text);
        var value = remarks.Take(count, row.Source, column);
        return count.Refusal is null ? value : null;
    }

    private DateOnly? ObservedOn(TableRow row, Column? column)
    {
        if (Typed.IsNothing(row.Row[column].Text))
        {
            return null;
        }

        var checks = new Checks();
        var date = checks.PastDate("observedOn", remarks.Take(spelling.Dates.Read(row.Row[column].Text), row.Source, column), options.Today);
        remarks.Take(checks, row.Source, column);
        return date;
    }

    private string? Note(TableRow row)
    {
        if (row[Field.Note].Own.IsBlank)
        {
            return null;
        }

        var checks = new Checks();
        var note = checks.Note("note", row[Field.Note].Text);
        remarks.Take(checks, row.Source, row.Layout[Field.Note]);
        return note;
    }
}
