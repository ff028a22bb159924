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
internal sealed class TableWalk(Sheet sheet, ReadingOptions options, Remarks remarks)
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
            if (row.Fault is not null || row.Width > FileLimits.Columns)
            {
                remarks.Refuse(source, null, row.Fault ?? $"The row is over the limit of {FileLimits.Columns:N0} columns.");
                continue;
            }

            if (layout is null || MayBeHeadings(row))
            {
                var (headings, takesNext) = HeadingRows.At(row, next, options);
                var found = new Layout(headings, options);
                if (found.IsTable && (layout is null || Replaces(found, layout)))
                {
                    next = takesNext ? Next() : next;
                    Begin(new(headings, options, next), source);
                    label = null;
                    continue;
                }

                nearest = found.Named >= 3 && found.Named > (nearest?.Layout.Named ?? 0) ? (found, source) : nearest;
            }

            if (layout is not null && RowKinds.IsTotal(row, layout))
            {
                remarks.Notice(source, null, $"{Typed.Quoted(row.Text)} was left out as a total.", "total");
            }
            else if (layout is null || !RowKinds.HoldsResults(row, layout))
            {
                given = Titles.With(given, row.Text, options);
                label = layout is not null && row.Cells.Count(cell => !cell.Own.IsBlank) == 1 ? row : label;
                if (layout is not null)
                {
                    remarks.Notice(source, null, $"{Typed.Quoted(row.Text)} holds no results, and was taken for a note.", "note");
                }
            }
            else if (sheet.Separator is { } separator && row.Width > layout.Columns.Count)
            {
                remarks.Refuse(source, null, $"This line has {row.Cells.Length} cells, but there are {layout.Columns.Count} headings. A value that holds '{separator}' needs quotation marks.");
            }
            else if (isReadable)
            {
                yield return new(layout, source, row, given, label);
                label = null;
            }
        }

        if (layout is null && nearest is var (almost, place))
        {
            Begin(almost, place);
        }
    }

    private static bool SameHeadings(Layout one, Layout other) => one.Columns.Select(column => column.Heading).SequenceEqual(other.Columns.Select(column => column.Heading));

    // A row of data with a product called "Test" must not pass for new headings.
    private static bool Replaces(Layout found, Layout current) =>
        SameHeadings(found, current) || found.Used.Count(column => column is { At: null, Certainty: > Certainty.Loose }) >= (found.HasBareReadpoints ? 3 : 2);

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
        if (layout is not null && SameHeadings(found, layout))
        {
            return;
        }

        layout = found;
        Tables.Add(new(source, found.Columns));
        var problems = found.Problems(options, given.ContainsKey).ToList();
        isReadable = problems.Count == 0;

        // A summary or a list of lots may stand beside the results. What it lacks is a problem only if there are none.
        var isAside = found.Results.Length == 0 || (found[Field.Lot] is null && !found.HasConditions);
        problems.ForEach(problem => (isAside ? remarks.Aside : remarks).Refuse(source, problem.Column, problem.Message));
        if (!isReadable && isAside)
        {
            remarks.Notice(source, null, $"This table was left out. {problems[0].Message}");
            return;
        }

        if (found.Columns.Where(column => column is { Field: Field.Ignore, Certainty: not Certainty.Chosen, Heading.Length: > 0 }).ToList() is [_, ..] ignored)
        {
            remarks.Notice(source, null, $"These columns were not used: {string.Join(", ", ignored.Select(column => Names.Shorten(column.Heading)))}. To use one, give --column HEADING=FIELD.");
        }
    }
}
