namespace Qmp.Reliability;

/// <summary>A step of the nonparametric estimate.</summary>
/// <param name="Hours">The time by which it has been taken.</param>
/// <param name="FractionFailed">The estimate there.</param>
/// <param name="PlotFraction">Where to plot it: half way up the step for an exact time, else at its top.</param>
/// <param name="TemperatureC">The units' junction temperature.</param>
public sealed record LifePoint(double Hours, double FractionFailed, double PlotFraction, double? TemperatureC);

/// <summary>The fraction failed with no distribution assumed (Turnbull, 1976). On exact times it is Kaplan and Meier's estimate.</summary>
public static class Turnbull
{
    private const int MostWork = 50_000_000;

    // At one time an exact failure begins, then intervals end, and then the open ones begin.
    private enum Edge
    {
        ExactStart,
        End,
        OpenStart,
    }

    /// <summary>The steps at each temperature, in the order of time.</summary>
    public static IReadOnlyList<LifePoint> Points(LifeData data) =>
        [.. data.Rows.GroupBy(row => row.TemperatureC).OrderBy(cell => cell.Key).SelectMany(cell => OfCell([.. cell]))];

    private static IEnumerable<LifePoint> OfCell(LifeRow[] rows)
    {
        // Probability can lie only where the start of a row is followed at once by an end.
        (double At, Edge Kind)[] edges = [.. rows.SelectMany(row => new[] { (row.From, row.To == row.From ? Edge.ExactStart : Edge.OpenStart), (row.To ?? double.PositiveInfinity, Edge.End) }).Order()];
        var spans = edges.Zip(edges.Skip(1)).Where(pair => pair is { First.Kind: not Edge.End, Second.Kind: Edge.End }).Select(pair => (From: pair.First.At, To: pair.Second.At)).ToArray();
        var ends = Array.ConvertAll(spans, span => span.To);
        int EndedBy(double time) => Array.BinarySearch(ends, time) is var index && index >= 0 ? index + 1 : ~index;

        var leaving = new double[spans.Length + 1];
        List<(int First, int Past, long Count)> failures = [];
        foreach (var (from, to, count, _) in rows)
        {
            if (to is { } end)
            {
                failures.Add((EndedBy(from) - (end == from ? 1 : 0), EndedBy(end), count));
            }
            else
            {
                leaving[EndedBy(from)] += count;
            }
        }

        var failed = Solve(failures, leaving, rows.Sum(row => row.Count));
        return spans.Index().Where(each => double.IsFinite(each.Item.To) && failed[each.Index + 1] - failed[each.Index] > 1e-6 * failed[each.Index + 1]).Select(each =>
        {
            var (before, after) = (failed[each.Index], failed[each.Index + 1]);
            return new LifePoint(each.Item.To, after, each.Item.From == each.Item.To ? (before + after) / 2 : after, rows[0].TemperatureC);
        });
    }

    /// <summary>Shares each failure among its spans, takes the product-limit estimate of the shares, and repeats until nothing moves.</summary>
    private static double[] Solve(List<(int First, int Past, long Count)> failures, double[] leaving, double units)
    {
        var failed = Enumerable.Range(0, leaving.Length).Select(index => (double)index / leaving.Length).ToArray();
        var moved = 1.0;
        for (var round = 0; moved > 1e-12 && round < Math.Max(100, MostWork / (failures.Count + leaving.Length)); round++)
        {
            var pull = new double[leaving.Length];
            foreach (var (first, past, count) in failures)
            {
                var weight = count / (failed[past] - failed[first]);
                pull[first] += weight;
                pull[past] -= weight;
            }

            var (next, atRisk, pulled) = (new double[leaving.Length], units, 0.0);
            moved = 0;
            for (var span = 0; span < leaving.Length - 1; span++)
            {
                (atRisk, pulled) = (atRisk - leaving[span], pulled + pull[span]);
                var share = Math.Max(0, pulled * (failed[span + 1] - failed[span]));
                next[span + 1] = share >= atRisk * (1 - 1e-9) ? 1 : next[span] + (1 - next[span]) * share / atRisk;
                (atRisk, moved) = (atRisk - share, Math.Max(moved, Math.Abs(next[span + 1] - failed[span + 1])));
            }

            failed = next;
        }

        return failed;
    }
}
