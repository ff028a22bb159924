namespace Qmp.Reliability;

/// <summary>
/// The defective-subpopulation model, F(t) = p · G(t) (Meeker, 1987). Its likelihood is not concave, so the whole range
/// of ln p is searched, with the best G for each, before the highest point is refined.
/// </summary>
internal sealed class WeakFraction
{
    private const int GridSteps = 16;

    private readonly Likelihood likelihood;
    private readonly List<(double LogWeak, Evaluation Top)> visited;

    private WeakFraction(Likelihood likelihood, Evaluation whole) => (this.likelihood, visited) = (likelihood, [(0, whole)]);

    public double LogWeak { get; private set; }

    public Evaluation Best { get; private set; }

    /// <summary>The standard error of ln p.</summary>
    public double Error { get; private set; }

    /// <summary>How the best coefficients move with ln p.</summary>
    public Triple Drift { get; private set; }

    /// <summary>Null when no fraction under 1 fits better than <paramref name="whole"/>, the fit in which every unit can fail.</summary>
    public static WeakFraction? Find(Likelihood likelihood, Evaluation whole, double failedShare)
    {
        var (search, stride) = (new WeakFraction(likelihood, whole), (Math.Log(failedShare) - 0.1) / GridSteps);
        var highest = Enumerable.Range(0, GridSteps + 1).MaxBy(step => search.Height(step * stride));
        var (low, high) = ((highest + 1) * stride, Math.Min(0, (highest - 1) * stride));
        for (var step = 0; step < 30; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = search.Slope(middle) > 0 ? (middle, high) : (low, middle);
        }

        var (peak, nudge) = (search.LogWeak = low, Math.Min(1e-4, -low / 2));
        if ((search.Top(peak - nudge), search.Top(peak), search.Top(peak + nudge)) is not ({ } under, { } best, { } over) || best.Value < whole.Value + 1e-4)
        {
            return null;
        }

        search.Best = best;
        search.Error = Math.Sqrt(2 * nudge / (search.Slope(peak - nudge) - search.Slope(peak + nudge)));
        search.Drift = 0.5 / nudge * (over.At - under.At);
        return double.IsFinite(search.Error) ? search : null;
    }

    /// <summary>The likelihood-ratio limit of ln p on the side of <paramref name="z"/>'s sign. It is 0 where every unit may be weak.</summary>
    public double? Limit(double z)
    {
        double Excess(double logWeak) => Math.Sqrt(2 * Math.Max(0, Best.Value - Height(logWeak))) - Math.Abs(z);
        if (z > 0 && Excess(0) < 0)
        {
            return 0;
        }

        for (var (reached, stride) = (LogWeak, z * Math.Min(Error, 0.5)); reached is > -100 and < 0; reached += stride)
        {
            var next = Math.Min(0, reached + stride);
            if (Excess(next) is >= 0 and var excess)
            {
                return double.IsFinite(excess) ? Profile.Root(Excess, Math.Min(reached, next), Math.Max(reached, next)) : null;
            }
        }

        return null;
    }

    private double Height(double logWeak) => Top(logWeak)?.Value ?? double.NegativeInfinity;

    /// <summary>The profile's slope in ln p, which at the best coefficients is the partial derivative.</summary>
    private double Slope(double logWeak) => Top(logWeak) is not { } top ? double.NaN : likelihood.Terms.Sum(term =>
    {
        var lost = term.HasFailed ? 0 : Math.Exp(logWeak) * likelihood.Standard.Fraction(top.At.Dot(new(-1, term.Low, -term.X)));
        return term.Count * (term.HasFailed ? 1 : -lost / (1 - lost));
    });

    private Evaluation? Top(double logWeak)
    {
        lock (visited)
        {
            var nearest = visited.MinBy(each => Math.Abs(each.LogWeak - logWeak));
            var top = nearest.LogWeak == logWeak ? nearest.Top : likelihood.Maximise(nearest.Top.At, Math.Exp(logWeak));
            if (top is { } found && nearest.LogWeak != logWeak)
            {
                visited.Add((logWeak, found));
            }

            return top;
        }
    }
}
