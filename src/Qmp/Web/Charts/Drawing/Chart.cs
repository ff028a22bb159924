namespace Qmp.Web.Charts;

/// <summary>Kinds differ in shape as well as in colour, so colour is never the only signal.</summary>
internal enum Mark
{
    Line,
    DashedLine,

    /// <summary>A line that holds each value until the next.</summary>
    Steps,
    Dots,
    Bars,

    /// <summary>The area between each point's <see cref="Point.Low"/> and its value.</summary>
    Band,

    /// <summary>A level across the whole chart, such as a target, at its first point's value.</summary>
    Level,

    /// <summary>A flag above each point's place on the x axis, such as an alert.</summary>
    Flags,
}

/// <summary>The palette's colours, by meaning.</summary>
internal enum Ink
{
    Main,
    Second,
    Third,
    Muted,
    Bad,
    Good,
}

/// <param name="Y">Null breaks a line: a month without a figure is not a zero.</param>
/// <param name="Tip">How it is read out, where that is more than its value on the axis.</param>
internal sealed record Point(double X, double? Y, string? Tip = null, double? Low = null)
{
    /// <summary>Written above a bar.</summary>
    public string? Label { get; init; }
}

internal sealed record Series(string Name, Mark Mark, Ink Ink, IReadOnlyList<Point> Points)
{
    public bool IsInLegend { get; init; } = Mark != Mark.Band;

    public bool IsReadOut { get; init; } = true;

    /// <summary>Whether a line marks each of its points.</summary>
    public bool HasDots { get; init; }

    /// <summary>A level across the chart. Without a value, nothing is drawn.</summary>
    public static Series Level(string name, Ink ink, double? value, string? tip = null) =>
        new(name, Mark.Level, ink, value is null ? [] : [new(0, value, tip)]);
}

/// <summary>
/// A chart, drawn on the server as SVG so that it follows the theme, needs no script, and prints as vectors.
/// </summary>
/// <param name="Description">What it shows, for those who cannot see it.</param>
internal sealed record Chart(string Description, Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    public int Width { get; init; } = 520;

    public int Height { get; init; } = 250;

    public bool IsEmpty => !Series.Any(HoldsData);

    public string Read(Point point) => point.Tip ?? Y.Read(point.Y ?? 0);

    private static bool HoldsData(Series series) =>
        series.Mark is not (Mark.Level or Mark.Flags) && series.Points.Any(point => point.Y is not null);
}
