namespace Qmp.Reliability;

/// <summary>A row on the model's own scales, about the centre of the failures. An open end is infinite.</summary>
internal readonly record struct Term(double Low, double High, double X, double Count)
{
    public bool HasFailed => High < double.PositiveInfinity;

    public bool WasSeenWorking => Low > double.NegativeInfinity;
}

/// <summary>The log-likelihood at one point, with its derivatives.</summary>
/// <param name="At">The point.</param>
/// <param name="Value">Without the constant <see cref="Likelihood.Jacobian"/>.</param>
/// <param name="Gradient">Its first derivatives.</param>
/// <param name="Covariance">The inverse of the observed information, where that is positive definite.</param>
internal readonly record struct Evaluation(Triple At, double Value, Triple Gradient, Covariance? Covariance);

/// <summary>The likelihood of censored life data under one family, and its maximum.</summary>
internal sealed class Likelihood
{
    private const int MostSteps = 300;

    public Likelihood(LifeData data, LifeFamily family)
    {
        (Family, Standard, HasTemperatures) = (family, Standard.Of(family), data.TemperaturesC.Count > 1);

        // Measured from the failures' centre, the coefficients are nearly independent, and the unit of time drops out.
        Terms = new Term[data.Pooled.Length];
        var (centreY, centreX) = (0.0, 0.0);
        for (var index = 0; index < Terms.Length; index++)
        {
            var (from, to, count, celsius) = data.Pooled[index];
            var low = Y(from);
            var term = Terms[index] = new(low, to is not { } end ? double.PositiveInfinity : end == from ? low : Y(end), X(celsius), count);
            if (term.HasFailed)
            {
                (centreY, centreX) = (centreY + term.High * count / data.Failures, centreX + term.X * count / data.Failures);
                Jacobian -= term.Low == term.High && IsLog ? low * count : 0;
                HasWidths |= term.WasSeenWorking;
            }
        }

        (CentreY, CentreX) = (centreY, centreX);
        foreach (ref var term in Terms.AsSpan())
        {
            term = new(term.Low - centreY, term.High - centreY, term.X - centreX, term.Count);
        }
    }

    public LifeFamily Family { get; }

    public Standard Standard { get; }

    public Term[] Terms { get; }

    public bool HasTemperatures { get; }

    /// <summary>Whether some failure has both ends. Only then does the likelihood vanish as the spread grows without limit.</summary>
    public bool HasWidths { get; }

    public bool HasShape => Family != LifeFamily.Exponential;

    public bool IsLog => Family != LifeFamily.Normal;

    public double CentreY { get; }

    public double CentreX { get; }

    /// <summary>What turns the densities of log times into densities of times.</summary>
    public double Jacobian { get; }

    public double Y(double time) => (IsLog ? Math.Log(time) : time) - CentreY;

    public double Time(double y) => IsLog ? Math.Exp(y + CentreY) : y + CentreY;

    public double X(double? celsius) => HasTemperatures ? 1 / (Acceleration.BoltzmannEvPerKelvin * Temperature.FromCelsius(celsius ?? 0).Kelvin) - CentreX : 0;

    /// <summary>A wide distribution that expects about as many failures as were seen.</summary>
    public Triple Start()
    {
        var (least, most, failures, expected, units) = (0.0, 0.0, 0.0, 0.0, 0.0);
        foreach (var term in Terms)
        {
            var y = term.HasFailed ? term.High : term.Low;
            (least, most) = (Math.Min(least, IsLog ? y : term.Low), Math.Max(most, y));
            (failures, units) = (failures + (term.HasFailed ? term.Count : 0), units + term.Count);
        }

        var b = !HasShape ? 1 : IsLog ? Math.Min(1, 12 / (most - least)) : 2 / (most - least);
        if (Standard.IsNormal)
        {
            return new(-Standard.Quantile(failures / (units + failures)), b, 0);
        }

        foreach (var term in Terms)
        {
            expected += term.Count * Math.Exp(b * ((term.HasFailed ? term.High : term.Low) - most));
        }

        return new(b * most + Math.Log(expected / failures), b, 0);
    }

    /// <param name="at">The coefficients.</param>
    /// <param name="weak">The fraction of units that can fail at all.</param>
    /// <param name="concave">Leaves out the one term that can make a weak fraction's information indefinite, as the EM algorithm does.</param>
    public Evaluation Evaluate(Triple at, double weak = 1, bool concave = false)
    {
        var (value, exact, failures, gradient, information, standard) = (0.0, 0.0, 0.0, default(Triple), default(Information), Standard);
        foreach (var (low, high, x, count) in Terms)
        {
            var (start, end) = (new Triple(-1, low, -x), new Triple(-1, high, -x));
            if (low == high)
            {
                var z = at.Dot(start);
                var bend = standard.IsNormal ? 1 : Math.Exp(z);
                value += count * (standard.IsNormal ? standard.LogDensity(z) : z - bend);
                gradient += count * (standard.IsNormal ? -z : 1 - bend) * start;
                information.Add(count * bend, start);
                (exact, failures) = (exact + count, failures + count);
            }
            else if (double.IsPositiveInfinity(high))
            {
                var z = at.Dot(start);
                var log = standard.LogSurvival(z);
                var hazard = standard.IsNormal ? Math.Exp(standard.LogDensity(z) - log) : -log;
                var whole = weak == 1 ? log : Standard.LogLeft(weak * Standard.Lost(-log));
                var share = weak == 1 ? 1 : weak * Math.Exp(log - whole);
                value += count * whole;
                if (share > 0)
                {
                    gradient -= count * share * hazard * start;
                    information.Add(count * share * hazard * ((standard.IsNormal ? hazard - z : 1) - (concave ? 0 : (1 - share) * hazard)), start);
                }
            }
            else
            {
                var (zLow, zHigh, slope) = (double.IsFinite(low) ? at.Dot(start) : low, at.Dot(end), default(Triple));
                var log = standard.LogBetween(zLow, zHigh);
                if (Math.Exp(standard.LogDensity(zHigh) - log) is > 0 and var atEnd)
                {
                    slope += atEnd * end;
                    information.Add(-count * atEnd * standard.Slope(zHigh), end);
                }

                if (Math.Exp(standard.LogDensity(zLow) - log) is > 0 and var atStart)
                {
                    slope -= atStart * start;
                    information.Add(count * atStart * standard.Slope(zLow), start);
                }

                (value, gradient, failures) = (value + count * log, gradient + count * slope, failures + count);
                information.Add(count, slope);
            }
        }

        if (exact > 0)
        {
            (value, gradient) = (value + exact * Math.Log(at.B), gradient + new Triple(0, exact / at.B, 0));
            information.Add(exact / (at.B * at.B), new(0, 1, 0));
        }

        return new(at, value + failures * Math.Log(weak), gradient, information.Invert(HasShape, HasTemperatures));
    }

    /// <summary>Newton's method with step halving. Null unless it ends at a point where the gradient vanishes and the curvature is right.</summary>
    /// <param name="start">Where to begin.</param>
    /// <param name="weak">The fraction of units that can fail at all.</param>
    /// <param name="held">Keeps this combination of the coefficients as it is at the start.</param>
    public Evaluation? Maximise(Triple start, double weak = 1, Triple? held = null)
    {
        var here = Evaluate(start, weak);
        for (var step = 0; step < MostSteps && double.IsFinite(here.Value); step++)
        {
            if ((here.Covariance ?? Evaluate(here.At, weak, concave: true).Covariance) is not { } covariance)
            {
                return null;
            }

            var move = covariance.Times(here.Gradient);
            if (held is { } normal)
            {
                var across = covariance.Times(normal);
                move -= normal.Dot(move) / normal.Dot(across) * across;
            }

            // The gain is the square of the distance left, in standard errors. So near the top, rounding hides it, and the step is taken on trust.
            var gain = move.Dot(here.Gradient);
            if (gain < 1e-13 && (here.Covariance is not null || held is not null))
            {
                return here with { At = here.At + move };
            }

            var (next, floor) = (Evaluate(here.At + move, weak), here.Value - 1e-11 * (1 + Math.Abs(here.Value)));
            for (var halvings = 0; !(next.Value >= floor && double.IsFinite(next.Value + next.Gradient.A)); halvings++)
            {
                if (halvings == 200)
                {
                    return null;
                }

                next = Evaluate(here.At + (move = 0.5 * move), weak);
            }

            here = next;
        }

        return null;
    }
}
