using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.Input;
using Qmp.Reliability;

namespace Qmp.Figures.Rates;

internal sealed record ChangeQuery(
    [property: Required, Description("The earlier point: a position, timestamp or date.")] string? From = null,
    [property: Description("The later point. The present by default.")] string? To = null,
    [property: Description("The window's last month at the earlier point. That point's own month by default.")]
        string? FromMonth = null,
    [property: Description("The same for the later point.")] string? ToMonth = null,
    [property: Description("Wait until the present reflects this position.")] string? After = null
);

/// <summary>A figure at one point in time.</summary>
internal sealed record ExplainedEnd(long Position, Month Month, double? Fit);

/// <summary>All that one kind of cause did.</summary>
/// <param name="FitAfter">The figure after this step and those before it, as a waterfall draws it.</param>
/// <param name="Moves">Its largest moves, in the order in which they came.</param>
internal sealed record Step(
    CauseKind Cause,
    double? ChangeFit,
    double? FitAfter,
    int MoveCount,
    IReadOnlyList<Move> Moves
);

/// <summary>Why a figure moved. The steps' changes add up to <paramref name="ChangeFit"/>.</summary>
/// <param name="Reason">Why there are no amounts, when one end has no figure.</param>
internal sealed record Explanation(
    long Position,
    ExplainedEnd From,
    ExplainedEnd To,
    double? ChangeFit,
    string? Reason,
    IReadOnlyList<Step> Steps
)
{
    private const int MostMoves = 50;

    public static async Task<Result<Explanation>> ReadAsync(
        Snapshots snapshots,
        ChangeQuery query,
        Checks checks,
        Guid own,
        Func<Snapshot, Task<IExplained>> subject
    )
    {
        var fromMonth = checks.ParseMonth("fromMonth", query.FromMonth);
        var toMonth = checks.ParseMonth("toMonth", query.ToMonth);
        var hasFrom = !string.IsNullOrWhiteSpace(query.From);
        checks.That(hasFrom, "from", "Give the earlier point: a position, a timestamp or a date.");
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var earlier = await snapshots.ResolveAsync("from", query.From!);
        if (earlier.Refused(out var start, out var badFrom))
        {
            return badFrom;
        }

        var from = new ExplainedEnd(start.Position, fromMonth ?? start.Month, Fit: null);
        if (string.IsNullOrWhiteSpace(query.To))
        {
            return await snapshots.ReadAsync(new When(query.After), [own], ExplainAsync);
        }

        var later = await snapshots.ResolveAsync("to", query.To);
        return await later.ThenAsync(end => snapshots.ReadAsync(end, ExplainAsync));

        Task<Result<Explanation>> ExplainAsync(Snapshot end) => OfAsync(from, end, toMonth ?? end.At.Month, subject);
    }

    private static async Task<Result<Explanation>> OfAsync(
        ExplainedEnd start,
        Snapshot end,
        Month toMonth,
        Func<Snapshot, Task<IExplained>> subject
    )
    {
        if (end.Position < start.Position)
        {
            return Refusal.Invalid("from", "This is after the later point. Give the earlier one first.");
        }

        var change = await Replay.RunAsync(end, start.Position, start.Month, toMonth, await subject(end));
        var from = start with { Fit = change.FromFit };
        var to = new ExplainedEnd(end.Position, toMonth, change.ToFit);
        return new Explanation(end.Position, from, to, to.Fit - from.Fit, WhyNoSize(change), StepsOf(change));
    }

    private static string? WhyNoSize(ReplayedChange change)
    {
        if (change.HasSize)
        {
            return null;
        }

        var point = change.FromFit is null ? "earlier" : "later";
        return $"There is no figure at the {point} point, so the change has no size.";
    }

    private static List<Step> StepsOf(ReplayedChange change)
    {
        var moves = change.HasSize ? change.Moves : change.Moves.Select(move => move with { ChangeFit = null });
        var reached = change.FromFit;
        List<Step> steps = [];
        foreach (var kind in moves.GroupBy(move => move.Kind).OrderBy(kind => kind.Key))
        {
            var changeFit = change.HasSize ? kind.Sum(move => move.ChangeFit) : null;
            reached += changeFit;
            steps.Add(new(kind.Key, changeFit, reached, kind.Count(), LargestInOrder(kind)));
        }

        return steps;
    }

    private static List<Move> LargestInOrder(IEnumerable<Move> moves) =>
        moves
            .Index()
            .OrderByDescending(each => Math.Abs(each.Item.ChangeFit ?? 0))
            .Take(MostMoves)
            .OrderBy(each => each.Index)
            .Select(each => each.Item)
            .ToList();
}
