using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Qmp.Reliability;

/// <summary>The upper bound on an expected number of failures, given the number seen.</summary>
public static class PoissonBound
{
    /// <summary>M = χ²(confidence; 2r + 2) / 2, to about ten significant digits.</summary>
    /// <remarks>
    /// Solves P(r + 1, M) = confidence on the regularised gamma function, inside a bracket.
    /// Math.NET's own χ² quantile throws on some valid input, such as 33,038 degrees of freedom at 0.99.
    /// </remarks>
    public static double Upper(long failures, Confidence confidence)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(failures);
        if (failures == 0)
        {
            return -SpecialFunctions.Log1p(-confidence.Level);
        }

        var shape = failures + 1.0;
        var reach = 10 * Math.Sqrt(shape);
        double Excess(double bound) => SpecialFunctions.GammaLowerRegularized(shape, bound) - confidence.Level;
        var (low, high) = (Math.Max(0, shape - reach), shape + reach + 50);
        return Brent.TryFindRoot(Excess, low, high, 1e-12, 200, out var root) ? root : Bisect(Excess, low, high);
    }

    // At very large counts the function's rounding noise is above Brent's tolerance; halving always ends.
    private static double Bisect(Func<double, double> excess, double low, double high)
    {
        for (var step = 0; step < 100; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = excess(middle) < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }
}
