namespace Qmp.Imports.Reading;

/// <summary>How one sheet writes its numbers, dates and pairs, judged from all of its rows.</summary>
/// <param name="Pairs">The order of the pairs that show theirs, if they agree.</param>
internal sealed record Spelling(Numbers Numbers, DateColumn Dates, ResultOrder? Pairs)
{
    public static Spelling Of(IEnumerable<TableRow> rows, Sheet sheet, ReadingOptions options)
    {
        var dates = new DateColumn(options);
        HashSet<DecimalMark> marks = [];
        HashSet<ResultOrder> orders = [];
        HashSet<(Field, string)> seen = [];
        var hasDottedDates = false;
        foreach (var row in rows)
        {
            foreach (var column in row.Layout.Used)
            {
                var cell = row.Row[column];
                if (column.Field is Field.Started or Field.ObservedOn)
                {
                    dates.See(cell);
                    hasDottedDates |= cell.Text.AsSpan().Count('.') == 2;
                }
                else if (cell.Kind == CellKind.Text && UseOf(column.Field) is { } use && cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9') && seen.Add((column.Field, cell.Text)))
                {
                    marks.UnionWith(Numbers.MarkShownBy(cell.Text, use) is { } mark ? [mark] : []);
                    orders.UnionWith(column.Field == Field.Failed && ResultCells.OrderShownBy(cell.Text) is { } order ? [order] : []);
                }
            }
        }

        // Semicolons together with dates such as 17.03.2025 are the hand of a country that writes decimal commas.
        DecimalMark? shown = marks.Count == 1 ? marks.First() : marks.Count == 0 && sheet.Separator == ';' && hasDottedDates ? DecimalMark.Comma : null;
        return new(new(options.DecimalMark ?? shown, sheet.Separator), dates, orders.Count == 1 ? orders.First() : null);
    }

    // Conditions in words prove nothing, since "125,5V" may be a list.
    private static NumberUse? UseOf(Field field) => field switch
    {
        Field.Units or Field.Failed or Field.Removed => NumberUse.Count,
        Field.Readpoint or Field.Cycles => NumberUse.Time,
        _ => field.IsCondition() && field != Field.Conditions ? NumberUse.Measure : null,
    };
}
