using System.Text.RegularExpressions;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Reliability;

namespace Qmp.Life;

/// <summary>Reads a life file: from, to, and optionally count and temperatureC.</summary>
internal sealed partial class LifeFile
{
    public const int MostTemperatures = 200;
    private const double Longest = 1e15, Shortest = 1e-15;

    private readonly Remarks remarks;
    private readonly Sheet sheet;
    private readonly LifeColumns columns;
    private readonly Numbers numbers;

    private LifeFile(Sheet sheet, LifeColumns columns, ReadingOptions options, Remarks remarks)
    {
        (this.sheet, this.columns, this.remarks) = (sheet, columns, remarks);
        var shown = new Lazy<DecimalMark?>(() => Body().SelectMany(row => columns.Places.Select(place => (Cell: row[place.Value], Use: UseOf(place.Key))))
            .Where(each => each.Cell.Kind == CellKind.Text).Select(each => Numbers.MarkShownBy(each.Cell.Text, each.Use)).OfType<DecimalMark>().Distinct().ToList() is [var only] ? only : null);
        numbers = new(() => options.DecimalMark ?? shown.Value, sheet.Separator);
    }

    public static Result<(LifeData Data, IReadOnlyList<Problem> Notices)> Read(ArraySegment<byte> bytes, ReadingOptions options)
    {
        var remarks = new Remarks();
        var opened = FileLimits.OfLength(bytes.Count) is { } tooLarge ? tooLarge
            : Workbook.IsOne(bytes) ? Workbook.Open(bytes, options, remarks)
            : TextSheet.Open(bytes, options, remarks, LifeColumns.IsHeading);
        if (opened.Refused(out var sheets, out var refusal))
        {
            return refusal;
        }

        var tables = sheets.Select(sheet => (Sheet: sheet, Columns: LifeColumns.Find(sheet, remarks))).Where(each => each.Columns is not null).ToList();
        if (tables is not [var table])
        {
            return Refusal.Invalid("", tables.Count == 0
                ? "A life file needs the headings from and to: when units were last seen working, and first seen failed. It may also have count and temperatureC."
                : $"The sheets {string.Join(", ", tables.Select(each => Typed.Quoted(each.Sheet.Name ?? "")))} all hold life data. Choose one with --sheet.");
        }

        var rows = new LifeFile(table.Sheet, table.Columns!, options, remarks).Rows();
        return remarks.Refusal
            ?? (rows.Count == 0 ? Refusal.Invalid("", "The file has headings, but no units below them.")
            : rows.DistinctBy(row => row.TemperatureC).Count() > MostTemperatures ? Refusal.Invalid("", $"The file has over {MostTemperatures} different temperatures. Round them.")
            : new Result<(LifeData, IReadOnlyList<Problem>)>((LifeData.Of(rows), remarks.Notices)));
    }

    private static NumberUse UseOf(LifeColumn column) => column switch { LifeColumn.Count => NumberUse.Count, LifeColumn.TemperatureC => NumberUse.Measure, _ => NumberUse.Time };

    [GeneratedRegex(@"\s*(?:h|hrs?|hours?)\.?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Hours();

    [GeneratedRegex(@"\s*(?:°|deg)?\s*C?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Degrees();

    /// <summary>What a spreadsheet shows in place of a value, in any language: #N/A, #NAME?, #DIV/0!, #NV or ####.</summary>
    [GeneratedRegex(@"^#(?:#+|\p{Lu}[\p{Lu}/]*|\S+[!?])\z")]
    private static partial Regex SpreadsheetError();

    private bool HasTime(Row row) => new[] { LifeColumn.From, LifeColumn.To }.Any(column => row[columns.Places[column]].Text is [>= '0' and <= '9', ..]);

    private IEnumerable<Row> Body() => sheet.Rows.Where(row => row.Number > columns.Row && (row.Fault is not null || row.FirstFilled >= 0) && !columns.IsRepeatedBy(row));

    private List<LifeRow> Rows()
    {
        List<(int Number, LifeRow Row)> rows = [];
        foreach (var row in Body())
        {
            var (first, raised) = (row[row.FirstFilled].Text, remarks.Raised);
            var isComment = first.StartsWith('#') && !SpreadsheetError().IsMatch(first);
            if (row.Fault is not null || (row.Width > columns.Width && sheet.Separator is not null && !isComment))
            {
                Refuse(row.Number, row.Fault ?? "This row has more cells than there are headings. A comma inside a number needs quotation marks around it.");
            }
            else if (isComment && !columns.Places.Values.Contains(row.FirstFilled) && HasTime(row))
            {
                Refuse(row.Number, $"{Typed.Quoted(first)} may name a unit, or mark the row as a note. Take out the # or the row.");
            }
            else if (isComment || Typed.Key(first) is "total" or "totals" or "sum" || (row.Width == 1 && first.Count(char.IsLetter) > 8))
            {
                remarks.Notice(new(sheet.Name, row.Number), null, "This is a note or a total, and was left out.");
            }
            else if (Read(row) is var read && remarks.Raised == raised)
            {
                rows.Add((row.Number, read));
            }
        }

        if (rows.Exists(each => each.Row.TemperatureC is not null))
        {
            rows.FindAll(each => each.Row.TemperatureC is null).ForEach(each => Refuse(each.Number, "temperatureC is blank, while other rows have one."));
        }

        return rows.ConvertAll(each => each.Row);
    }

    private LifeRow Read(Row row)
    {
        var (checks, raised) = (new Checks(), remarks.Raised);
        var (from, to, count) = (Number(row, LifeColumn.From), Number(row, LifeColumn.To), Number(row, LifeColumn.Count));
        var celsius = checks.Celsius("temperatureC", Number(row, LifeColumn.TemperatureC), -100, 500);
        if (remarks.Raised == raised)
        {
            checks.That((from ?? to) is not null, "from", "Give the time at which these units were last seen working.");
            checks.That(from is null or 0 or (>= Shortest and <= Longest), "from", from < 0 ? $"{from} is negative." : $"{from} is outside 1e-15 to 1e15.");
            checks.That(!(to < from), "to", $"{to} is before from, {from}. Leave it blank for units that survived.");
            checks.That(to is null or (>= Shortest and <= Longest), "to", to == 0 ? "A unit that failed at time zero has no life to fit. Leave it out." : $"{to} is outside 1e-15 to 1e15.");
            checks.That(count is null || (count is >= 0 and <= 1e12 && double.IsInteger(count.Value)), "count", $"{count} is not a whole number of units.");
        }

        if (count is null && columns.Places.ContainsKey(LifeColumn.Count))
        {
            remarks.Notice(new(sheet.Name, row.Number), null, "A blank count was read as one unit.");
        }

        if (from is null && to is not null)
        {
            remarks.Notice(new(sheet.Name, row.Number), null, "A blank from was read as 0: these units failed at some time before to.");
        }

        foreach (var problem in checks.Problems)
        {
            Refuse(row.Number, problem.ToString());
        }

        return new(from ?? 0, to, (long)(count ?? 1), celsius);
    }

    private double? Number(Row row, LifeColumn column)
    {
        var cell = row[columns.Places.GetValueOrDefault(column, -1)];
        if (Typed.IsNothing(cell.Text) || (column == LifeColumn.To && cell.Text.ToLowerInvariant() is "inf" or "infinity" or "∞" or "nan"))
        {
            return null;
        }

        var text = char.IsAsciiDigit(cell.Text[^1]) || column == LifeColumn.Count ? cell.Text : (column == LifeColumn.TemperatureC ? Degrees() : Hours()).Replace(Typed.Fold(cell.Text), "");
        if (numbers.For(cell).Read(text.Length > 0 ? text : cell.Text, UseOf(column)).Refused(out var number, out var refusal))
        {
            Refuse(row.Number, $"{LifeColumns.Heading(column)}: {refusal}");
            return null;
        }

        return number;
    }

    private void Refuse(int row, string message) => remarks.Refuse(new(sheet.Name, row), null, message);
}
