using Qmp.Input;
using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <summary>What one row says of its lot.</summary>
/// <param name="Details">Checked, but for the units, which only all of the lot's rows can give. Null if the description is wrong.</param>
internal sealed record LotRow(string Technology, Stress? Stress, LotDetails? Details)
{
    public bool IsIgnored { get; init; }

    public bool IsDated { get; init; }

    public FileLotStatus? Status { get; init; }

    /// <summary>The sample size that applies to the row, which may come from a row above.</summary>
    public Cell Units { get; init; }

    /// <summary>A length of test among the conditions, which stands in for a missing readpoint.</summary>
    public Duration? Duration { get; init; }
}

/// <summary>Reads the cells that describe a lot.</summary>
internal sealed class LotRows(Spelling spelling, ReadingOptions options, Remarks remarks)
{
    private const int MostRemembered = 50_000;

    // These take any text and yet bear on a figure, so a formula's error would pass for a name or a note.
    private static readonly Field[] TakeAnyText = [Field.Technology, Field.Lot, Field.Conditions, Field.Voltage];

    private readonly Dictionary<LotDetails, LotDetails> passed = [];
    private readonly AsAbove asAbove = new(options, remarks);
    private readonly ConditionCells conditions = new(spelling.Numbers, remarks);
    private readonly Dictionary<string, (Stress? Stress, bool IsIgnored)> stresses = [];
    private (Cell[] Cells, LotRow Lot)? last;
    private string unnamed = "";

    public LotRow Read(TableRow row, double? time)
    {
        var (cells, continues) = asAbove.Fill(row, time);
        if (continues && last?.Cells == cells)
        {
            return last.Value.Lot;
        }

        unnamed = continues || row.Layout[Field.Lot] is not null ? unnamed : row.Source.Sheet is { } sheet ? $"{Names.Shorten(sheet)} row {row.Source.Number}" : row.Source.ToString();
        last = (cells, Describe(row, cells));
        return last.Value.Lot;
    }

    private LotRow Describe(TableRow row, Cell[] cells)
    {
        string? Text(Field field) => cells[(int)field].Text is { Length: > 0 } text ? text : null;
        var raised = remarks.Raised;
        var checks = new Checks();
        var (stress, isIgnored) = StressOf(row, Text(Field.Stress));
        if (isIgnored)
        {
            return new("", null, null) { IsIgnored = true };
        }

        foreach (var field in TakeAnyText)
        {
            if (Text(field) is { } text && Typed.IsFormulaError(text))
            {
                remarks.Refuse(row.Source, row.Layout[field], $"{Typed.Quoted(text)} is a formula's error. Mend the formula, or type the value.");
            }
        }

        var technology = checks.Required("technology", checks.Name("technology", Text(Field.Technology) ?? (row.Layout[Field.Technology] is null ? FileLot.Pooled : null)));
        var started = StartOf(row, Text(Field.Started));
        var stated = conditions.Read(row, cells, stress);
        var name = checks.Required("lot", checks.Name("lot", Text(Field.Lot) ?? (row.Layout[Field.Lot] is null ? unnamed : null)));
        var details = Checked(checks, new("unnamed", stress ?? Stress.Htol, started ?? options.Today, 1, stated.Conditions)
        {
            Fab = Text(Field.Fab),
            Product = Text(Field.Product),
            Package = Text(Field.Package),
            DateCode = Text(Field.DateCode),
            Note = Notes.Join(Text(Field.LotNote), stated.Note),
        });
        foreach (var problem in checks.Problems)
        {
            var field = problem.Field == "note" ? Field.LotNote : Enum.Parse<Field>(problem.Field, ignoreCase: true);
            if (!field.IsCondition() || stated.IsSound)
            {
                var column = field.IsCondition() ? ConditionCells.ColumnOf(field, row, cells) : row.Layout[field];
                remarks.Refuse(row.Source, column, column?.Field == field ? problem.Message : $"{field.Heading()}: {problem.Message}");
            }
        }

        return new(technology, stress, remarks.Raised == raised ? details with { Lot = name } : null)
        {
            IsDated = started is not null,
            Status = StatusOf(row, Text(Field.Status)),
            Units = cells[(int)Field.Units],
            Duration = stated.Duration,
        };
    }

    // Most lots differ only in their names, and the checks are the dearest part of reading one.
    private LotDetails Checked(Checks checks, LotDetails details)
    {
        if (!passed.TryGetValue(details, out var tidied))
        {
            tidied = details.Checked(checks, options.Today);
            if (checks.Problems.Count == 0 && passed.Count < MostRemembered)
            {
                passed[details] = tidied;
            }
        }

        return tidied;
    }

    private (Stress? Stress, bool IsIgnored) StressOf(TableRow row, string? text)
    {
        var column = row.Layout[Field.Stress];
        if (text is null && column is null)
        {
            return (Stress.Htol, false);
        }

        if (!stresses.TryGetValue(text ??= "", out var meant))
        {
            var name = options.Aliases.FirstOrDefault(alias => Typed.Key(alias.Key) == Typed.Key(text)).Value ?? text;
            stresses[text] = meant = (StressNames.In(name), Typed.Key(name) == "ignore");
        }

        if (meant is (null, false))
        {
            remarks.Refuse(row.Source, column, text.Length == 0 ? "This is required."
                : $"{Names.Unknown(text, "stress", Names.Of<Stress>())} Say what it is with --alias NAME=STRESS, or leave its rows out with --alias NAME=ignore.");
        }
        else if (column is null && !options.Assumed.ContainsKey(Field.Stress))
        {
            remarks.Notice($"There is no column for the stress. It was read as {text} from a title or the sheet's name. To change that, give --assume stress=STRESS.");
        }

        return meant;
    }

    private DateOnly? StartOf(TableRow row, string? text)
    {
        var column = row.Layout[Field.Started];
        if (text is null || Typed.IsNothing(text))
        {
            if (options.NeedsDates)
            {
                remarks.Refuse(row.Source, column, "The lot's start date is required.");
            }

            return null;
        }

        if (options.NeedsDates && row.Source.Sheet is not null && spelling.Dates.MayBeSwapped)
        {
            remarks.Notice("Some dates are text, and none of those that Excel stored as dates is past the 12th. Check that it has not swapped their day and month.");
        }

        // A heading such as "Period" may stand over what is no date, which matters only if dates do.
        var date = spelling.Dates.Read(text);
        return date.Refusal is not null && !options.NeedsDates && column?.Certainty == Certainty.Loose ? null : remarks.Take(date, row.Source, column);
    }

    private FileLotStatus? StatusOf(TableRow row, string? text)
    {
        FileLotStatus? status = text is null ? null : Typed.Key(text) switch
        {
            "running" or "inprogress" or "ongoing" or "ontest" or "open" or "active" => FileLotStatus.Running,
            "completed" or "complete" or "done" or "finished" or "closed" => FileLotStatus.Completed,
            "aborted" or "cancelled" or "canceled" or "abandoned" => FileLotStatus.Aborted,
            _ => null,
        };
        if (status is null && text is not null)
        {
            remarks.Notice(row.Source, row.Layout[Field.Status], $"{Typed.Quoted(text)} is not running, completed or aborted, and was not used.", "status");
        }

        return status;
    }
}
