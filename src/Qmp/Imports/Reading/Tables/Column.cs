using System.Text.Json;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>What a column can hold. Those before <see cref="Readpoint"/> describe the lot, and only there can a blank mean "as above".</summary>
internal enum Field
{
    Technology,
    Lot,
    Stress,
    Started,
    Units,
    TemperatureC,
    JunctionC,
    Conditions,
    LowC,
    HighC,
    RiseC,
    Voltage,
    HumidityPercent,
    PressurePsig,
    Fab,
    Product,
    Package,
    DateCode,
    LotNote,
    Status,
    Readpoint,
    Cycles,
    Failed,
    Removed,
    Mechanism,
    ObservedOn,
    Note,
    Serials,
    Reason,
    RootCause,
    CorrectiveAction,
    Lab,
    Ignore,
}

internal static class Fields
{
    /// <summary>The field's heading in a clean file, such as <c>temperature_c</c>.</summary>
    public static string Heading(this Field field) => JsonNamingPolicy.SnakeCaseLower.ConvertName(field.ToString());

    public static bool DescribesLot(this Field field) => field < Field.Readpoint;

    public static bool IsCondition(this Field field) => field is >= Field.TemperatureC and <= Field.PressurePsig;
}

/// <summary>How surely a heading means its field. Of two columns for one field, the surer is read.</summary>
internal enum Certainty
{
    Loose,
    Usual,
    Exact,
    Chosen,
}

/// <summary>How a column was understood.</summary>
internal sealed record Column(Field Field, Certainty Certainty)
{
    public int Index { get; init; }

    public string Heading { get; init; } = "";

    /// <summary>With a column per readpoint, the readpoint that this one belongs to.</summary>
    public Duration? At { get; init; }

    /// <summary>The unit that the heading names, in lower case.</summary>
    public string? Unit { get; init; }

    public ResultOrder? Order { get; init; }

    public bool IsCumulative { get; init; }

    /// <summary>The column's letter in a spreadsheet.</summary>
    public string Letter => LetterOf(Index);

    /// <summary>In the form that <see cref="ReadingOptions.Columns"/> takes: <c>lot</c>, or <c>failed at 168 h</c>.</summary>
    public string Meaning => Field.Heading() + (At is { } at ? $" at {at.Amount}{at.IsCycles switch { true => " cycles", false => " h", null => "" }}" : "");

    public bool IsCalled(string name) => name == Letter || (Heading.Length > 0 && Names.Key(Typed.Fold(name)) == Names.Key(Typed.Fold(Heading)));

    public override string ToString() => Heading.Length == 0 ? $"column {Letter}" : $"column {Letter} ({Names.Shorten(Heading)})";

    private static string LetterOf(int index) => (index < 26 ? "" : LetterOf(index / 26 - 1)) + (char)('A' + index % 26);
}
