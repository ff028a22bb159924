using System.Collections.Immutable;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Files.Sheets;

internal enum DateOrder
{
    Dmy,
    Mdy,
    Ymd,
}

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>What the numbers of a result such as <c>1/77</c> or <c>3/231/0</c> are.</summary>
internal enum ResultOrder
{
    FailedSample,
    SampleFailed,
    PassedSample,
    SamplePassed,
    PassedFailed,
    FailedPassed,
    LotsSampleFailed,
    FailedSampleLots,
    SampleFailedLots,
    SamplePassedFailed,
}

/// <summary>What a sample size counts in a row that stands for several lots.</summary>
internal enum SampleBasis
{
    PerLot,
    Total,
}

/// <summary>What rows without a lot's name are, when only their readpoints differ.</summary>
internal enum UnnamedRows
{
    Lots,
    Readpoints,
}

/// <summary>What the times of one lot's rows are.</summary>
internal enum TimeMeaning
{
    Cumulative,
    Intervals,
}

/// <summary>What is so seldom true that it is asked about, and that the user can vouch for.</summary>
internal enum Rarity
{
    LongReadpoints,
    MostlyFailed,
}

/// <summary>What a sample size counts at a lot's later readpoints.</summary>
internal enum SampleMeaning
{
    Tested,
    Starting,
}

internal enum FailureCounts
{
    New,
    Cumulative,
}

internal enum BlankResults
{
    Unread,
    Zero,
}

/// <summary>What a new lot's blank means in a column that a lot may leave empty, such as its voltage.</summary>
internal enum BlankDetails
{
    Empty,
    AsAbove,
}

/// <summary>What the user says of a row that was in doubt.</summary>
internal enum RowAnswer
{
    /// <summary>It is meant as it stands, however startling.</summary>
    Keep,
    Ignore,
}

/// <summary>
/// What the caller needs of a file, and the answers to what a file can leave open. Null leaves it to the file.
/// </summary>
internal sealed record ReadingOptions(DateOnly Today)
{
    /// <summary>
    /// Whether the lots are to be recorded. Each then needs a technology, and package stresses matter too.
    /// </summary>
    public bool NeedsNames { get; init; }

    /// <summary>Whether every lot must have a certain start date, as for an import or a window.</summary>
    public bool NeedsDates { get; init; }

    /// <summary>The mechanisms that failures of the named technology can have.</summary>
    public Func<string, IReadOnlyList<string>> MechanismsOf { get; init; } =
        _ => TechnologyModel.Usual.FailureMechanisms();

    /// <summary>
    /// False for a sender who may not record analyses. A package finding in free text then leaves its failure pending,
    /// so that a remark does not cost them the whole file.
    /// </summary>
    public bool TakesPackageRemarks { get; init; } = true;

    /// <summary>Whether to keep the sheets with what was made of each cell.</summary>
    public bool WantsPreview { get; init; }

    public string? Encoding { get; init; }

    /// <summary>The sheets to read. With none named, every visible sheet that holds a table of results.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public DateOrder? DateOrder { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public ResultOrder? ResultOrder { get; init; }

    public SampleMeaning? Samples { get; init; }

    public SampleBasis? SampleSizes { get; init; }

    public TimeMeaning? Times { get; init; }

    public UnnamedRows? UnnamedRows { get; init; }

    public IReadOnlyList<Rarity> Confirmed { get; init; } = [];

    public FailureCounts? Counts { get; init; }

    public BlankResults? BlankResults { get; init; }

    public BlankDetails? BlankDetails { get; init; }

    /// <summary>
    /// From a column's heading or letter to its meaning: <c>ignore</c>, or any heading that is understood, such as
    /// <c>failed</c> or <c>168 h</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>
    /// From the lab's own name for a stress or a mechanism to ours. Rows of a stress that maps to <c>ignore</c> are
    /// left out.
    /// </summary>
    public IReadOnlyDictionary<string, string> Aliases { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>From a row's address, such as <c>7</c> or <c>Life!7</c>, to what the user says of it.</summary>
    public IReadOnlyDictionary<string, RowAnswer> Rows { get; init; } = ImmutableDictionary<string, RowAnswer>.Empty;

    /// <summary>From a cell's address, such as <c>D7</c> or <c>Life!D7</c>, to the text to read in its place.</summary>
    public IReadOnlyDictionary<string, string> Cells { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>Values for the lots' fields that the file does not give.</summary>
    public IReadOnlyDictionary<Field, string> Assumed { get; init; } = ImmutableDictionary<Field, string>.Empty;

    /// <summary>A package stress enters no rate, so a problem in its rows stops only an import.</summary>
    public bool Matters(Stress stress) => NeedsNames || stress.IsOperatingLife();

    public string? AliasOf(string name) =>
        Aliases.FirstOrDefault(alias => CellText.Key(alias.Key) == CellText.Key(name)).Value;

    /// <summary>An address without a sheet means that row of every sheet.</summary>
    public RowAnswer? AnswerFor(SourceRow row)
    {
        if (Rows.Count == 0)
        {
            return null;
        }

        var onAnySheet = row with { Sheet = null };
        return Rows.TryGetValue(row.Address, out var answer) || Rows.TryGetValue(onAnySheet.Address, out answer)
            ? answer
            : null;
    }
}
