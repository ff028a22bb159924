using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Web.Charts;

namespace Qmp.Web.Pages;

/// <summary>Why a figure moved, for a page: the largest step first, and what moved nothing folded away.</summary>
internal sealed class ShownExplanation
{
    /// <summary>Moves that cancel leave a rounding error, of far under this share of the figure.</summary>
    private const double Noise = 1e-12;

    private readonly Explanation change;

    public ShownExplanation(Explanation change, RateUnit unit)
    {
        this.change = change;
        Unit = unit;
        Steps =
        [
            .. change.Steps.Where(step => !IsZero(step.ChangeFit)).OrderByDescending(step => Size(step.ChangeFit)),
        ];
    }

    public RateUnit Unit { get; }

    /// <summary>Those that moved the figure. While the change has no size, all of them.</summary>
    public IReadOnlyList<Step> Steps { get; }

    public string? Reason => change.Reason;

    public string Windows =>
        change.From.Month == change.To.Month
            ? $"Window ending {change.To.Month}"
            : $"Windows ending {change.From.Month} and {change.To.Month}";

    public Chart Chart => Waterfall.Of(change, Steps, Unit);

    public string Heading()
    {
        var (from, to) = (change.From.Fit, change.To.Fit);
        if (from is null || to is null)
        {
            return from == to ? "No figure at either date" : $"From {Named(from)} to {Named(to)}";
        }

        if (IsZero(change.ChangeFit))
        {
            return $"Unchanged at {Unit.Figure(to)}";
        }

        var moved = $"{(to > from ? "Up" : "Down")} {Unit.Figure(Size(change.ChangeFit))}";
        return Unit.Number(from) == Unit.Number(to)
            ? $"{moved}, and still about {Unit.Figure(to)}"
            : $"{moved}, from {Unit.Number(from)} to {Unit.Figure(to)}";
    }

    public string Largest() => $"{Steps[0].Cause.Title()} moved it most, by {Unit.Change(Steps[0].ChangeFit)}.";

    public string Amount(double? changeFit) => changeFit is null ? "" : Unit.Change(IsZero(changeFit) ? 0 : changeFit);

    /// <summary>A step's moves, the largest first. A last line holds any unlisted ones, so that they add up.</summary>
    public IEnumerable<Move> MovesOf(Step step)
    {
        var moves = step.Moves.Where(move => !IsZero(move.ChangeFit)).OrderByDescending(move => Size(move.ChangeFit));
        var unlisted = step.MoveCount - step.Moves.Count;
        if (unlisted == 0)
        {
            return moves;
        }

        var rest = step.ChangeFit - step.Moves.Sum(move => move.ChangeFit);
        return moves.Append(new(step.Cause, $"{Show.Exact(unlisted)} more, together", rest));
    }

    /// <summary>The moves of no size in any step, and those that cancel within theirs.</summary>
    public List<Move> WithoutEffect() =>
        [
            .. change.Steps.SelectMany(step => step.Moves).Where(move => IsZero(move.ChangeFit)),
            .. change.Steps.Except(Steps).SelectMany(MovesOf),
        ];

    private static double Size(double? changeFit) => Math.Abs(changeFit ?? 0);

    private bool IsZero(double? changeFit) =>
        changeFit is not null && Size(changeFit) <= Noise * Math.Max(change.From.Fit ?? 0, change.To.Fit ?? 0);

    private string Named(double? fit) => fit is null ? "no figure" : Unit.Figure(fit);
}

/// <summary>Some of an explanation's moves, as a table.</summary>
internal sealed record MoveTable(ShownExplanation Explanation, IEnumerable<Move> Moves);
