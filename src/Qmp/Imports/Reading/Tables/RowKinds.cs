using System.Buffers;
using System.Text.RegularExpressions;

namespace Qmp.Imports.Reading;

/// <summary>Tells the rows of results from the totals and notes among them.</summary>
internal static partial class RowKinds
{
    // Spares nearly every cell the pattern.
    private static readonly SearchValues<string> TotalWords = SearchValues.Create(["total", "sum", "gesamt", "overall", "average", "all lots", "計", "计", "합계"], StringComparison.OrdinalIgnoreCase);

    public static bool IsTotal(Row row, Layout layout)
    {
        static bool Says(Cell cell) => cell.Text.Length is > 1 and <= 60 && !cell.IsMerged && !char.IsAsciiDigit(cell.Text[0]) && cell.Text.AsSpan().ContainsAny(TotalWords) && Total().IsMatch(cell.Text);

        var isLabelled = Says(row[row.FirstFilled]);
        foreach (var column in layout.Used)
        {
            isLabelled |= column.Field is < Field.Fab or Field.Readpoint or Field.Cycles && Says(row[column]);
        }

        // A lot can be called "Total", but a total has no stress conditions together with a start date.
        return isLabelled
            && !(HasDigit(row[layout[Field.Started]]) && !Says(row[layout[Field.Started]]) && (HasDigit(row[layout[Field.TemperatureC]]) || HasDigit(row[layout[Field.Conditions]])) && !Says(row[layout[Field.Readpoint]]));
    }

    private static bool HasDigit(Cell cell) => cell.Own.Text.Any(char.IsDigit);

    public static bool HoldsResults(Row row, Layout layout)
    {
        if (row[row.FirstFilled].Text.Contains(' ') && Comment().IsMatch(row[row.FirstFilled].Text))
        {
            return false;
        }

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

    [GeneratedRegex(@"^(?:(?:sub|grand)[ -]?)?(?:totals?|sum|summe|summary|gesamt|overall|average|合計|合计|小計|总计|합계)(?:\z|[\s:(])|\s(?:sub-?)?totals?:?\z|^all lots\z", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"^(?:# \p{L}|// |(?:notes?|remarks?|comments?|source)\b.{0,4}:)", RegexOptions.IgnoreCase)]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?:[*†※]|\(?[0-9]\) )")]
    private static partial Regex NoteMark();
}
