namespace Qmp.Reliability;

/// <summary>
/// Decides from the data whether the likelihood has a maximum. Being concave, it has one unless there is a direction in
/// which no row ever fits worse (Silvapulle and Burridge, 1986). An optimiser's own word is not enough: it also stops on a plateau.
/// </summary>
internal static class Existence
{
    private const double Tolerance = 1e-10;

    /// <summary>Why there is no estimate, or null when there is one.</summary>
    public static string? Obstacle(Likelihood likelihood)
    {
        var cells = Cells(likelihood.Terms);
        return !cells.Exists(cell => cell.HasFailed) ? "No unit failed, so the data set no upper limit on life."
            : !cells.Exists(cell => cell.WasSeenWorking) ? "Every unit had failed at its first reading, so the data set no lower limit on life."
            : !likelihood.IsLog && likelihood.HasTemperatures ? "The normal distribution has no Arrhenius form. Use the lognormal, or fit one temperature at a time."
            : likelihood.HasTemperatures && Separation(cells) is { } separated ? separated
            : !likelihood.HasShape ? null
            : OneLifeFits(cells) ? NoSpread(likelihood)
            : !likelihood.HasWidths && !GrowsWithTime(likelihood)
                ? "Every failure is in the first interval, and longer times show no more of them, so the shape cannot be told: an ever wider distribution fits ever better."
            : null;
    }

    /// <summary>Whether the failures alone settle a distribution, as they must when any survivor may be one that never fails.</summary>
    public static bool FailuresSuffice(Likelihood likelihood) =>
        Cells([.. likelihood.Terms.Where(term => term.HasFailed)]) is var cells && !OneLifeFits(cells) && (!likelihood.HasTemperatures || Separation(cells) is null);

    /// <summary>For each temperature, the hottest first: the latest time at which a unit worked, and the earliest at which one had failed.</summary>
    private static List<Term> Cells(Term[] terms)
    {
        Dictionary<double, Term> cells = [];
        foreach (var term in terms)
        {
            cells[term.X] = cells.TryGetValue(term.X, out var cell) ? cell with { Low = Math.Max(cell.Low, term.Low), High = Math.Min(cell.High, term.High) } : term;
        }

        return [.. cells.Values.OrderBy(cell => cell.X)];
    }

    private static string? Separation(List<Term> cells)
    {
        var (failing, working) = (cells.FindAll(cell => cell.HasFailed), cells.FindAll(cell => cell.WasSeenWorking));
        var side = working.Count == 0 || failing[^1].X <= working[0].X ? "hottest" : failing[0].X >= working[^1].X ? "coldest" : null;
        return side is null ? null
            : failing.Count == 1 ? $"Only the {side} temperature has failures, so Ea has no estimate: an ever steeper Arrhenius line fits ever better."
            : "At all but one temperature, either no unit failed or all had failed at their first reading, so Ea has no estimate.";
    }

    /// <summary>Whether a straight line passes through every cell's span: then units that all fail at one instant explain the data.</summary>
    private static bool OneLifeFits(List<Term> cells)
    {
        var (least, most) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var (index, cell) in cells.Index())
        {
            if (cell.Low > cell.High + Tolerance * Math.Abs(cell.High) + 1e-13)
            {
                return false;
            }

            foreach (var hotter in cells.Take(index))
            {
                (least, most) = (Math.Max(least, (cell.Low - hotter.High) / (cell.X - hotter.X)), Math.Min(most, (cell.High - hotter.Low) / (cell.X - hotter.X)));
            }
        }

        return least <= most + Tolerance;
    }

    private static string NoSpread(Likelihood likelihood)
    {
        var failures = Array.FindAll(likelihood.Terms, term => term.HasFailed);
        var pattern = !likelihood.HasWidths ? "Every failure is in the first interval, and no unit was seen working later"
            : likelihood.HasTemperatures ? "One life at each temperature, on an Arrhenius line, agrees with every unit"
            : Array.TrueForAll(failures, term => term.Low == term.High) ? "There is only one time of failure, and no unit was seen working after it"
            : failures.Length == 1 ? "Every failure is in the last interval"
            : "All the failures can have come at one instant, and no unit was seen working after it";
        return $"{pattern}, so the shape cannot be told: an ever narrower distribution fits at least as well.";
    }

    /// <summary>With one look at each unit, whether the best fit in which time plays no part is improved by letting failures grow with it.</summary>
    private static bool GrowsWithTime(Likelihood likelihood) =>
        likelihood.Maximise(new(0, 0, 0), held: new(0, 1, 0)) is { } flat && likelihood.Evaluate(flat.At) is { Covariance: { } covariance } there
        && there.Gradient.B * Math.Sqrt(covariance.Times(new(0, 1, 0)).B) > 1e-6;
}
