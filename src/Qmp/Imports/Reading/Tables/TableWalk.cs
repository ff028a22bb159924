using System.Text.RegularExpressions;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>A row of results, with the table that it stands in.</summary>
/// <param name="Given">What titles and options say of the lots in this part of the sheet.</param>
/// <param name="Label">A row above this one that held a single cell: the name of a group of rows, or a note.</param>
internal readonly record struct TableRow(Layout Layout, SourceRow Source, Row Row, IReadOnlyDictionary<Field, string> Given, Row? Label)
{
    public Cell this[Field field] => Row[Layout[field]];
}

/// <summary>Finds the rows of results among a sheet's titles, headings, notes and totals.</summary>
internal sealed partial class TableWalk(Sheet sheet, ReadingOptions options, Remarks remarks)
{
    private const int RowsBeforeHeadings = 200;

    private readonly Dictionary<string, bool> isHeading = [];
    private IReadOnlyDictionary<Field, string> given = Titles.With(options.Assumed, sheet.Name ?? "", options);
    private Layout? layout;
    private bool isReadable;

    public List<FileTable> Tables { get; } = [];

    public IEnumerable<TableRow> Rows()
    {
        using var rows = sheet.Rows.Where(row => row.FirstFilled >= 0 || row.Fault is not null).GetEnumerator();
        Row? Next() => rows.MoveNext() ? rows.Current : null;
        Row? label = null;
        (Layout Layout, SourceRow Source)? nearest = null;
        var next = Next();
        for (var seen = 0; next is { } row && (layout is not null || seen < RowsBeforeHeadings); seen++)
        {
            next = Next();
            var source = new SourceRow(sheet.Name, row.Number);
            if (row.Fault is not null || Array.FindLastIndex(row.Cells, cell => !cell.IsBlank) >= FileLimits.Columns)
            {
                remarks.Refuse(source, null, row.Fault ?? $"The row is over the limit of {FileLimits.Columns:N0} columns.");
                continue;
            }

            if (layout is null || MayBeHeadings(row))
            {
                var (headings, takesNext) = HeadingRows.At(row, next, options);
                var found = new Layout(headings, options);
                if (found.IsTable && (layout is null || found.Columns.Count(column => column is { Field: not Field.Ignore, At: null }) > 1 || found.Understood == layout.Understood))
                {
                    next = takesNext ? Next() : next;
                    Begin(new(headings, options, next), source);
                    label = null;
                    continue;
                }

                nearest = found.Columns.Count(column => column is { Field: not Field.Ignore, At: null }) >= 3 && found.Understood > (nearest?.Layout.Understood ?? 0) ? (found, source) : nearest;
            }

            if (layout is not null && IsTotal(row, layout))
            {
                remarks.Notice(source, null, $"{Typed.Quoted(row.Text)} was left out as a total.", "total");
            }
            else if (layout is null || !HoldsResults(row, layout))
            {
                given = Titles.With(given, row.Text, options);
                label = layout is not null && row.Cells.Count(cell => !cell.Own.IsBlank) == 1 ? row : label;
                if (layout is not null)
                {
                    remarks.Notice(source, null, $"{Typed.Quoted(row.Text)} holds no results, and was taken for a note.", "note");
                }
            }
            else if (sheet.Separator is { } separator && Array.FindLastIndex(row.Cells, cell => !cell.IsBlank) >= layout.Columns.Count)
            {
                remarks.Refuse(source, null, $"This line has {row.Cells.Length} cells, but there are {layout.Columns.Count} headings. A value that holds '{separator}' needs quotation marks.");
            }
            else if (isReadable)
            {
                yield return new(layout, source, row, given, label);
                label = null;
            }
        }

        // In a workbook, such a sheet may be a list of lots or a summary beside the results.
        if (layout is null && nearest is var (almost, place))
        {
            if (sheet.Name is null)
            {
                Begin(almost, place);
            }
            else
            {
                remarks.Notice(place, null, Layout.Lacks(Field.Failed));
            }
        }
    }

    private static bool IsTotal(Row row, Layout layout)
    {
        static bool Says(Cell cell) => cell.Text.Length is > 0 and <= 60 && !cell.IsMerged && Total().IsMatch(cell.Text);

        // A lot can be called "Total", but a total has no stress conditions together with a start date.
        return (Says(row[row.FirstFilled]) || Says(row[layout[Field.Lot]]) || Says(row[layout[Field.Stress]]) || Says(row[layout[Field.Readpoint]]) || Says(row[layout[Field.Started]]))
            && !(HasDigit(row[layout[Field.Started]]) && (HasDigit(row[layout[Field.TemperatureC]]) || HasDigit(row[layout[Field.Conditions]])) && !Says(row[layout[Field.Readpoint]]));
    }

    private static bool HasDigit(Cell cell) => cell.Own.Text.Any(char.IsDigit);

    private static bool HoldsResults(Row row, Layout layout)
    {
        foreach (var result in layout.Results)
        {
            if (ResultCells.LooksLikeOne(row[result.Failed].Own.Text) && (row.FirstFilled != result.Failed.Index || result.Failed.Index > 0 || !row[1].IsBlank))
            {
                return true;
            }
        }

        // A note starts at the left, and its commas may spread it over further cells. Anything else is read, and refused if it is wrong.
        var first = row.FirstFilled;
        if (row.Cells.Count(cell => !cell.Own.IsBlank) == 1 && (first == 0 || first >= layout.Columns.Count || layout.Columns[first].Field is not (Field.Readpoint or Field.Failed or Field.Removed or Field.Mechanism)))
        {
            return false;
        }

        return !NoteMark().IsMatch(row[first].Text) && layout.Columns.Any(column => row[column].Own is { IsBlank: false } cell && column.Field switch
        {
            Field.Stress => column.Index > 0 && StressNames.In(cell.Text) is not null && !row[layout[Field.Lot]].IsBlank && cell.Text.Length < 30,
            Field.Units or Field.TemperatureC or Field.Conditions or Field.Readpoint or Field.Cycles or Field.Failed => char.IsDigit(cell.Text.TrimStart('-', '+').FirstOrDefault()) || (column.Index == first && first > 0),
            Field.Removed or Field.Mechanism => column.Index == first,
            _ => false,
        });
    }

    private bool MayBeHeadings(Row row)
    {
        var (count, tried) = (0, 0);
        foreach (var cell in row.Cells)
        {
            if (cell.Text is [var first, ..] && char.IsLetter(first) && !cell.Text.AsSpan().ContainsAnyInRange('0', '9') && tried++ < 8)
            {
                count += (isHeading.TryGetValue(cell.Text, out var known) ? known : isHeading[cell.Text] = Headings.Understand(cell.Text) is not null) ? 1 : 0;
            }
        }

        return count >= 2 || (count == 1 && tried == 1);
    }

    private void Begin(Layout found, SourceRow source)
    {
        if (layout is not null && found.Columns.Select(column => column.Heading).SequenceEqual(layout.Columns.Select(column => column.Heading)))
        {
            return;
        }

        layout = found;
        Tables.Add(new(source, found.Columns));
        var raised = remarks.Raised;
        foreach (var (column, message) in found.Problems(options, given.ContainsKey))
        {
            remarks.Refuse(source, column, message);
        }

        isReadable = remarks.Raised == raised;
        if (found.Columns.Where(column => column is { Field: Field.Ignore, Certainty: not Certainty.Chosen, Heading.Length: > 0 }).ToList() is [_, ..] ignored)
        {
            remarks.Notice(source, null, $"These columns were not used: {string.Join(", ", ignored.Select(column => Names.Shorten(column.Heading)))}. To use one, give --column HEADING=FIELD.");
        }
    }

    [GeneratedRegex(@"^(?:(?:sub|grand)[ -]?)?(?:totals?|sum|summe|gesamt|overall|average|合計|合计|小計|总计|합계)(?:\z|[\s:(])|\s(?:sub-?)?totals?:?\z|^all lots\z", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(?:[*†※]|# |//|\(?[0-9]\) |(?:notes?|remarks?|comments?|source)\b.{0,4}:)", RegexOptions.IgnoreCase)]
    private static partial Regex NoteMark();
}
