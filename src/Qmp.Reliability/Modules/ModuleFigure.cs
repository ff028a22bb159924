namespace Qmp.Reliability;

/// <summary>One line of a bill of materials, with the rate of a single part.</summary>
public sealed record PartRate
{
    private PartRate(string name, int quantity)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(quantity);
        (Name, Quantity) = (name, quantity);
    }

    /// <summary>The part's name.</summary>
    public string Name { get; }

    /// <summary>How many the module has.</summary>
    public int Quantity { get; }

    /// <summary>The technology that it follows, or null when its rate is stated.</summary>
    public string? Technology { get; private init; }

    /// <summary>That technology's figure.</summary>
    public Figure? Figure { get; private init; }

    /// <summary>The rate of one part, or null when its technology has no figure.</summary>
    public double? UnitFit { get; private init; }

    /// <summary>The rate of the whole line.</summary>
    public double? Fit => Quantity * UnitFit;

    /// <summary>A part whose rate is taken as given.</summary>
    public static PartRate Stated(string name, int quantity, FailureRate rate) => new(name, quantity) { UnitFit = rate.Fit };

    /// <summary>A part that has the rate of its technology.</summary>
    public static PartRate Following(string name, int quantity, string technology, Figure figure) =>
        new(name, quantity) { Technology = technology, Figure = figure, UnitFit = figure.Fit };
}

/// <summary>A module's rate: the sum of its parts and its interconnect.</summary>
public sealed record ModuleFigure
{
    /// <summary>The sum, or null with a <see cref="Reason"/>.</summary>
    public double? Fit { get; private init; }

    /// <summary>The same sum over the technologies' point estimates.</summary>
    public double? PointFit { get; private init; }

    /// <summary>1e9 / <see cref="Fit"/>.</summary>
    public double? MtbfHours => Fit is { } fit ? FailureRate.FromFit(fit).MttfHours : null;

    /// <summary>Why there is no figure.</summary>
    public string? Reason { get; private init; }

    /// <summary>The interconnect's share.</summary>
    public InterconnectFigure? Interconnect { get; private init; }

    /// <summary>Where the sum can end once the pending analyses land. Null when none is pending.</summary>
    public FitRange? Range { get; private init; }

    /// <summary>Cautions on the sum, and those of the figures that enter it.</summary>
    public IReadOnlyList<FigureWarning> Warnings { get; private init; } = [];

    /// <summary>Adds up <paramref name="parts"/> and, where given, the board's <paramref name="interconnect"/>.</summary>
    public static ModuleFigure Calculate(IReadOnlyList<PartRate> parts, Interconnect? interconnect = null)
    {
        var board = interconnect?.Calculate();
        double? Sum(Func<Figure, double?> ofFigure) =>
            parts.Aggregate((double?)(board?.Fit ?? 0), (sum, part) => sum + part.Quantity * (part.Figure is { } figure ? ofFigure(figure) : part.UnitFit))
                is { } total && double.IsFinite(total) ? total : null;

        var fit = Sum(figure => figure.Fit);
        return new()
        {
            Fit = fit,
            PointFit = Sum(figure => figure.PointFit),
            Reason = parts.Where(part => part.Fit is null).Select(part => $"{part.Name} follows {part.Technology}, which has no figure. {part.Figure?.Reason}").FirstOrDefault()
                ?? (fit is null ? "The sum is beyond computing. Check the parts' rates and the interconnect." : null),
            Interconnect = double.IsFinite(board?.Fit ?? 0) ? board : null,
            Range = parts.Any(part => part.Figure?.Range is not null)
                ? new(Sum(figure => figure.Range is { } range ? range.LowFit : figure.Fit), Sum(figure => figure.Range is { } range ? range.HighFit : figure.Fit))
                {
                    HighIsCeiling = parts.Any(part => part.Figure?.Range?.HighIsCeiling == true),
                }
                : null,
            Warnings = [.. WarningsOn(parts).Distinct()],
        };
    }

    private static IEnumerable<FigureWarning> WarningsOn(IReadOnlyList<PartRate> parts)
    {
        var technologies = parts.Select(part => part.Technology).OfType<string>().Distinct().Count();
        if (technologies > 1)
        {
            yield return new("sum-of-bounds",
                $"This adds the bounds of {technologies} technologies, so it is more cautious than its stated confidence. Compare the sum of point estimates.");
        }

        foreach (var warning in parts.SelectMany(part => part.Figure?.Warnings ?? [], (part, each) => each with { Message = $"{part.Technology}: {each.Message}" }))
        {
            yield return warning;
        }
    }
}
