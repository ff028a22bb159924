namespace Qmp.Imports.Reading;

/// <summary>The columns that hold one readpoint's results: all of a row's in a long table, one group of many in a wide one.</summary>
internal sealed record ResultColumns(Column Failed, Column? Sample, Column? Removed, Column? Mechanism, Column? ObservedOn);

/// <summary>A table's columns, with one chosen for each field.</summary>
internal sealed class Layout
{
    public const string NoneFound = "No row of headings was found. A results file needs columns for units, temperature_c, readpoint and failed, "
        + "or a column for each readpoint, headed like '168 h'. Other headings can be explained with --column HEADING=FIELD.";

    private readonly Column?[] byField = new Column?[(int)Field.Ignore + 1];
    private readonly List<(Column Column, string Message)> clashes = [];

    /// <param name="below">The first row under the headings, which can show that a column with an unknown heading names the stress.</param>
    public Layout(IReadOnlyList<string> headings, ReadingOptions options, Row? below = null)
    {
        var columns = headings.Select((heading, index) => Understand(heading, index, options)).ToList();
        if (below is { } first && columns.FindAll(column => column is { Field: Field.Stress, Certainty: not Certainty.Chosen }) is [_, _] both
            && both.FindAll(column => StressNames.In(first[column].Text) is null) is [var other])
        {
            // Beside "Test", a column headed "Stress" often holds the conditions.
            columns[other.Index] = other with { Field = Field.Conditions, Certainty = Certainty.Loose };
        }

        var isLong = columns.Exists(column => column is { Field: Field.Failed, At: null }) && columns.Exists(column => column.Field is Field.Readpoint or Field.Cycles);
        IsWide = columns.Exists(column => column is { Field: Field.Failed, At: { } at } && (at.IsCycles is not null || !isLong));
        foreach (var rivals in columns.Where(Fits).GroupBy(column => (column.Field, column.At)).Select(group => group.OrderByDescending(column => column.Certainty).ToList()))
        {
            if (rivals is [var surest, var second, ..] && surest.Certainty == second.Certainty && surest.Field is < Field.Fab or (>= Field.Readpoint and <= Field.Mechanism))
            {
                clashes.Add((second, $"This and {surest} could both be {surest.Meaning}. Leave one out with --column {second.Letter}=ignore."));
            }

            rivals[1..].ForEach(loser => columns[loser.Index] = Ignored(loser));
        }

        if (!columns.Exists(column => column.Field == Field.Stress) && below is { } row
            && columns.Find(column => column is { Field: Field.Ignore, Certainty: not Certainty.Chosen } && StressNames.MentionedIn(row[column].Text) is not null) is { } stress)
        {
            columns[stress.Index] = stress with { Field = Field.Stress };
        }

        Columns = columns.ConvertAll(column => Fits(column) ? column : Ignored(column));
        foreach (var column in Columns.Where(column => column is { At: null, Field: not Field.Ignore }))
        {
            byField[(int)column.Field] = column;
        }

        var timed = Columns.Where(column => column.At is not null).ToDictionary(column => (column.Field, column.At));
        Column? Beside(Column failed, Field field) => IsWide ? timed.GetValueOrDefault((field, failed.At)) : field == Field.Units ? null : this[field];
        Results = [.. Columns.Where(column => column.Field == Field.Failed).OrderBy(column => column.At?.Amount).Select(failed =>
            new ResultColumns(failed, Beside(failed, Field.Units), Beside(failed, Field.Removed), Beside(failed, Field.Mechanism), Beside(failed, Field.ObservedOn)))];
        Used = [.. Columns.Where(column => column.Field != Field.Ignore)];
        Unnamed = [.. Columns.Where(column => column is { Field: Field.Ignore, Certainty: not Certainty.Chosen } && IsWide && (column.Heading.Length == 0 || column.Heading.Any(char.IsDigit)))];
    }

    public IReadOnlyList<Column> Columns { get; }

    public Column[] Used { get; }

    /// <summary>Whether there is a column per readpoint, and not a row.</summary>
    public bool IsWide { get; }

    /// <summary>In order of time.</summary>
    public ResultColumns[] Results { get; }

    /// <summary>Ignored columns that could be readpoints under a heading that was not understood.</summary>
    public Column[] Unnamed { get; }

    public int Understood => Used.Length;

    /// <summary>Whether these are the headings of results, and not a title or a row of numbers.</summary>
    public bool IsTable => Results.Length > 0 && (HasBareReadpoints ? Named >= 2 && HasConditions : Named >= (IsWide ? 1 : 2));

    /// <summary>The columns that are understood by a name, and not by a readpoint.</summary>
    public int Named => Used.Count(column => column.At is null);

    /// <summary>Whether the readpoints are headed by numbers alone, as a row of data would be.</summary>
    public bool HasBareReadpoints => IsWide && Results.All(each => !each.Failed.Heading.Any(char.IsLetter));

    public bool HasConditions => (this[Field.TemperatureC] ?? this[Field.JunctionC] ?? this[Field.Conditions] ?? this[Field.LowC]) is not null;

    public Column? this[Field field] => byField[(int)field];

    /// <summary>What stands in the way of reading the table.</summary>
    /// <param name="isGiven">Whether a title or an option gives a field that has no column.</param>
    public IEnumerable<(Column? Column, string Message)> Problems(ReadingOptions options, Func<Field, bool> isGiven)
    {
        bool Has(params Field[] fields) => fields.Any(field => this[field] is not null || isGiven(field));
        (Field Field, bool IsMissing)[] needs =
        [
            (Field.Technology, options.NeedsNames && !Has(Field.Technology)),
            (Field.Lot, options.NeedsNames && !Has(Field.Lot)),
            (Field.Started, options.NeedsDates && !Has(Field.Started)),
            (Field.TemperatureC, !Has(Field.TemperatureC, Field.JunctionC, Field.Conditions, Field.LowC, Field.Cycles) && !Results.Any(each => each.Failed.At?.IsCycles == true)),
            (Field.Readpoint, !IsWide && !Has(Field.Readpoint, Field.Cycles, Field.Conditions)),
            (Field.Failed, Results.Length == 0),
        ];
        return clashes.Select(clash => ((Column?)clash.Column, clash.Message)).Concat(needs.Where(need => need.IsMissing).Select(need => ((Column?)null, Lacks(need.Field))));
    }

    public static string Lacks(Field field) => $"There is no column for {field.Heading()}. If it has another heading, give --column HEADING={field.Heading()}"
        + (field.DescribesLot() ? $"; if it is the same for every lot, --assume {field.Heading()}=VALUE." : ".");

    private static Column Ignored(Column column) => column with { Field = Field.Ignore, At = null };

    private static Column Understand(string heading, int index, ReadingOptions options)
    {
        var unknown = new Column(Field.Ignore, Certainty.Loose) { Index = index, Heading = heading };
        var chosen = options.Columns.FirstOrDefault(choice => unknown.IsCalled(choice.Key)).Value;
        var column = (Headings.Understand(chosen ?? heading) ?? unknown) with { Index = index, Heading = heading };
        return chosen is null ? column : column with { Certainty = Certainty.Chosen };
    }

    // In a wide table, a column of failures with no readpoint is the row's total, and one of hours is the test's length.
    private bool Fits(Column column) => column.Field != Field.Ignore && (IsWide ? column is not { At: null, Field: Field.Failed or Field.Readpoint or Field.Cycles } : column.At is null);
}
