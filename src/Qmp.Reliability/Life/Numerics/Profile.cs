using MathNet.Numerics.RootFinding;

namespace Qmp.Reliability;

/// <summary>The coefficients for which a quantity has one value: those with Normal · coefficients = Offset.</summary>
internal readonly record struct Plane(Triple Normal, double Offset)
{
    public double Miss(Triple point) => Offset - Normal.Dot(point);
}

/// <summary>Likelihood-ratio limits. A shape, an Ea and a quantile are each constant on a plane, so each step is a concave problem.</summary>
internal static class Profile
{
    /// <summary>The value at which the signed root of the deviance is <paramref name="z"/>, on the side of its sign. Null if it was not found.</summary>
    public static double? Limit(Likelihood likelihood, Evaluation best, Func<double, Plane> planeOf, double estimate, double standardError, double z)
    {
        double Excess(Evaluation? top) => top is { } found ? Math.Sqrt(2 * Math.Max(0, best.Value - found.Value)) - Math.Abs(z) : double.NaN;

        var (inside, reached, stride) = (best, estimate, z * standardError);
        for (var step = 0; step < 200 && inside.Covariance is { } covariance; step++)
        {
            var plane = planeOf(reached + stride);
            var across = covariance.Times(plane.Normal);
            var start = inside.At + plane.Miss(inside.At) / plane.Normal.Dot(across) * across;
            if (!(likelihood.Evaluate(start).Value > best.Value - 30 - z * z) || likelihood.Maximise(start, held: plane.Normal) is not { } next)
            {
                stride /= 2;
            }
            else if (Excess(next) < 0)
            {
                (inside, reached, stride) = (next, reached + stride, 2 * stride);
            }
            else
            {
                // The chord between a point inside and one outside crosses every plane between them, at a sound place to start.
                var chord = next.At - inside.At;
                double ExcessAt(double share) => planeOf(reached + share * stride) is var between
                    ? Excess(likelihood.Maximise(inside.At + between.Miss(inside.At) / between.Normal.Dot(chord) * chord, held: between.Normal))
                    : 0;
                return Root(ExcessAt, 0, 1) is { } root ? reached + root * stride : null;
            }
        }

        return null;
    }

    /// <summary>A root between two ends, or null if the function fails on the way.</summary>
    public static double? Root(Func<double, double> function, double low, double high)
    {
        var failed = false;
        double Sound(double at)
        {
            var value = function(at);
            failed |= double.IsNaN(value);
            return failed ? 0 : value;
        }

        return Brent.TryFindRoot(Sound, low, high, 1e-7, 100, out var root) && !failed ? root : null;
    }
}
