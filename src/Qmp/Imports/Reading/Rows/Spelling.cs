namespace Qmp.Imports.Reading;

/// <summary>
/// How one sheet writes its numbers, dates and pairs. The last row can be the one that tells how the first is to be read,
/// so the first value in doubt sets off a pass over all rows. A clean file never needs it.
/// </summary>
internal sealed class Spelling
{
    private readonly Lazy<(DecimalMark? Mark, ResultOrder? Pairs)> survey;

    public Spelling(IEnumerable<TableRow> rows, Sheet sheet, ReadingOptions options)
    {
        survey = new(() => Survey(rows, sheet));
        Numbers = new(() => options.DecimalMark ?? survey.Value.Mark, sheet.Separator);
        Dates = new(options, seeAll: () => _ = survey.Value);
    }

    public Numbers Numbers { get; }

    public DateColumn Dates { get; }

    /// <summary>The order of the pairs that show theirs, if they agree.</summary>
    public ResultOrder? UsualOrder() => survey.Value.Pairs;

    // Conditions in words prove nothing, since "125,5V" may be a list.
    private static NumberUse? UseOf(Field field) => field switch
    {
        Field.Units or Field.Failed or Field.Removed => NumberUse.Count,
        Field.Readpoint or Field.Cycles => NumberUse.Time,
        _ => field.IsCondition() && field != Field.Conditions ? NumberUse.Measure : null,
    };

    private (DecimalMark?, ResultOrder?) Survey(IEnumerable<TableRow> rows, Sheet sheet)
    {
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
                    Dates.See(cell);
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
        return (shown, orders.Count == 1 ? orders.First() : null);
    }
}
