using System.Diagnostics.CodeAnalysis;

namespace Qmp.Reliability;

/// <summary>
/// A distribution fitted by maximum likelihood. With several temperatures, ln(life) has location a + Ea/kT and one shape;
/// with one or none, the methods ignore the temperature that they are given. Times are in the data's own unit.
/// </summary>
public sealed class LifeModel
{
    // Beyond this the two methods agree, and the profile would cost hundreds of passes over the data.
    private const int MostProfiledFailures = 2000;

    private readonly Likelihood likelihood;
    private readonly Evaluation best;
    private readonly WeakFraction? weak;
    private readonly bool profiles;

    private LifeModel(LifeData data, Likelihood likelihood, Evaluation best, WeakFraction? weak) =>
        (this.likelihood, this.best, this.weak, profiles) =
        (likelihood, best, weak, weak is null && data.Failures <= MostProfiledFailures && (likelihood.HasWidths || !likelihood.HasShape));

    /// <summary>The family.</summary>
    public LifeFamily Family => likelihood.Family;

    /// <summary>The maximum of the log-likelihood.</summary>
    public double LogLikelihood => best.Value + likelihood.Jacobian;

    /// <summary>Akaike's criterion. Among fits of the same data, lower is better.</summary>
    public double Aic => 2 * (1 + (likelihood.HasShape ? 1 : 0) + (likelihood.HasTemperatures ? 1 : 0) + (weak is null ? 0 : 1) - LogLikelihood);

    /// <summary>Fits <paramref name="data"/>, or gives the <paramref name="reason"/> why they have no estimate.</summary>
    /// <param name="data">The units.</param>
    /// <param name="family">The distribution.</param>
    /// <param name="defective">Whether only a fraction of the units can fail. The distribution is then theirs.</param>
    /// <param name="model">The fit.</param>
    /// <param name="reason">A sentence for the user.</param>
    public static bool TryFit(LifeData data, LifeFamily family, bool defective, [NotNullWhen(true)] out LifeModel? model, [NotNullWhen(false)] out string? reason)
    {
        var likelihood = new Likelihood(data, family);
        (model, reason) = (null, Existence.Obstacle(likelihood));
        if (reason is not null)
        {
            return false;
        }

        if (defective && !Existence.FailuresSuffice(likelihood))
        {
            reason = "The failures are in too few intervals, or at too few temperatures, to tell the weak fraction from its life.";
        }
        else if (likelihood.Maximise(likelihood.Start()) is not { At.B: > 0, Covariance: not null } whole)
        {
            reason = "The likelihood is too flat for its maximum to be found to working precision.";
        }
        else if (!defective)
        {
            model = new(data, likelihood, whole, null);
        }
        else if (WeakFraction.Find(likelihood, whole, (double)data.Failures / data.Units) is { } weak)
        {
            model = new(data, likelihood, weak.Best, weak);
        }
        else
        {
            reason = "The failures do not level off, so no weak fraction fits better than letting every unit fail.";
        }

        return model is not null;
    }

    /// <summary>The Weibull shape, which is 1 / <see cref="Sigma"/>. Null for the exponential.</summary>
    public Estimate? Shape(Bounds bounds) =>
        likelihood.HasShape ? Bound(bounds, (at, _) => Math.Log(at.B), Math.Exp, log => new(new(0, 1, 0), Math.Exp(log))) : null;

    /// <summary>The spread of ln(life), or of life itself for the normal. Null for the exponential.</summary>
    public Estimate? Sigma(Bounds bounds) =>
        likelihood.HasShape ? Bound(bounds, (at, _) => -Math.Log(at.B), Math.Exp, log => new(new(0, 1, 0), Math.Exp(-log))) : null;

    /// <summary>The Weibull scale, the lognormal median, or the exponential or normal mean.</summary>
    public Estimate Scale(double? temperatureC, Bounds bounds) => Quantile(_ => 0, temperatureC, bounds);

    /// <summary>Ea in eV. Null without several temperatures.</summary>
    public Estimate? ActivationEnergy(Bounds bounds) =>
        likelihood.HasTemperatures ? Bound(bounds, (at, _) => at.C / at.B, energy => energy, energy => new(new(0, -energy, 1), 0)) : null;

    /// <summary>The fraction that can fail. Null unless the fit is of a defective subpopulation.</summary>
    public Estimate? DefectiveFraction(Bounds bounds)
    {
        var wald = weak is null ? null : Bound(bounds, (_, log) => log, log => Math.Exp(Math.Min(log, 0)));
        return wald is not null && bounds.Method == BoundMethod.LikelihoodRatio && (weak!.Limit(-bounds.Z), weak.Limit(bounds.Z)) is ({ } low, { } high)
            ? wald with { Lower = Math.Exp(low), Upper = Math.Exp(high), Method = BoundMethod.LikelihoodRatio }
            : wald;
    }

    /// <summary>The time by which <paramref name="fraction"/> of all units have failed. Null when fewer than that can fail.</summary>
    public Estimate? Life(double fraction, double? temperatureC, Bounds bounds) => Math.Log(Require.Fraction(fraction)) >= (weak?.LogWeak ?? 0) ? null
        : Quantile(logWeak => likelihood.Standard.Quantile(fraction / Math.Exp(logWeak)), temperatureC, bounds);

    /// <summary>The fraction of all units failed by <paramref name="time"/>, with Wald limits on the family's probability scale.</summary>
    public Estimate FractionFailed(double time, double? temperatureC, Bounds bounds)
    {
        var (standard, row) = (likelihood.Standard, Row(time, temperatureC));
        return Bound(bounds, (at, logWeak) => weak is null ? at.Dot(row) : standard.Quantile(Math.Exp(logWeak) * standard.Fraction(at.Dot(row))), standard.Fraction);
    }

    /// <summary>The rate among survivors at <paramref name="time"/>, for each unit of time, with Wald limits on its logarithm.</summary>
    public Estimate Hazard(double time, double? temperatureC, Bounds bounds)
    {
        var (standard, row) = (likelihood.Standard, Row(time, temperatureC));
        double LogOfZ(double z, double logWeak) =>
            weak is not null ? logWeak + standard.LogDensity(z) - Standard.LogLeft(Math.Exp(logWeak) * standard.Fraction(z))
            : standard.IsNormal ? standard.LogDensity(z) - standard.LogSurvival(z)
            : z;
        return Bound(bounds, (at, logWeak) => LogOfZ(at.Dot(row), logWeak) + Math.Log(at.B / (likelihood.IsLog ? time : 1)), Math.Exp);
    }

    private Triple Row(double time, double? temperatureC) => new(-1, likelihood.Y(Require.Positive(time)), -X(temperatureC));

    private double X(double? temperatureC) =>
        likelihood.HasTemperatures && temperatureC is null ? throw new ArgumentNullException(nameof(temperatureC), "This fit depends on temperature.") : likelihood.X(temperatureC);

    private Estimate Quantile(Func<double, double> z, double? temperatureC, Bounds bounds)
    {
        var x = X(temperatureC);
        return Bound(bounds, (at, logWeak) => (z(logWeak) + at.A + at.C * x) / at.B, likelihood.Time, y => new(new(-1, y, -x), z(0)));
    }

    /// <param name="bounds">The limits that are wanted.</param>
    /// <param name="quantity">Of the coefficients and ln p, on a scale without ends.</param>
    /// <param name="shown">From that scale to the user's. It never falls.</param>
    /// <param name="planeOf">Where the quantity has a given value, if it can be profiled.</param>
    private Estimate Bound(Bounds bounds, Func<Triple, double, double> quantity, Func<double, double> shown, Func<double, Plane>? planeOf = null)
    {
        const double Nudge = 1e-6;
        var (at, logWeak, covariance, z) = (best.At, weak?.LogWeak ?? 0, best.Covariance.GetValueOrDefault(), bounds.Z);
        double Variance(Triple move, double weakMove = 0) =>
            Math.Pow((quantity(at + Nudge * move, logWeak + Nudge * weakMove) - quantity(at - Nudge * move, logWeak - Nudge * weakMove)) / (2 * Nudge), 2);

        var value = quantity(at, logWeak);
        var error = Math.Sqrt(Variance(covariance.First) + Variance(covariance.Second) + Variance(covariance.Third) + (weak is null ? 0 : Variance(weak.Error * weak.Drift, weak.Error)));
        var (low, high, method) = profiles && bounds.Method == BoundMethod.LikelihoodRatio && planeOf is not null
            && Profile.Limit(likelihood, best, planeOf, value, error, -z) is { } least && Profile.Limit(likelihood, best, planeOf, value, error, z) is { } most
            ? (least, most, BoundMethod.LikelihoodRatio)
            : (value - z * error, value + z * error, BoundMethod.Wald);
        return new(Estimate.Finite(shown(value)), Estimate.Finite((shown(value + Nudge * error) - shown(value - Nudge * error)) / (2 * Nudge)),
            Estimate.Finite(shown(low)), Estimate.Finite(shown(high)), bounds.Confidence.Level, bounds.Sides, method);
    }
}
