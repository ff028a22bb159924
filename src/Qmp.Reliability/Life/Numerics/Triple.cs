namespace Qmp.Reliability;

/// <summary>
/// The coefficients of z = B·y − A − C·x, where y is the time or its logarithm and x is 1/kT; or a gradient in them.
/// The log-likelihood is concave in these (Burridge, 1981), so Newton's method finds its maximum from anywhere.
/// </summary>
internal readonly record struct Triple(double A, double B, double C)
{
    public static Triple operator +(Triple one, Triple other) => new(one.A + other.A, one.B + other.B, one.C + other.C);

    public static Triple operator -(Triple one, Triple other) => new(one.A - other.A, one.B - other.B, one.C - other.C);

    public static Triple operator *(double factor, Triple one) => new(factor * one.A, factor * one.B, factor * one.C);

    public double Dot(Triple other) => A * other.A + B * other.B + C * other.C;
}

/// <summary>A symmetric matrix over a <see cref="Triple"/>: the observed information, as it is summed.</summary>
internal struct Information
{
    private double aa, ab, ac, bb, bc, cc;

    /// <summary>Adds weight · v · vᵀ.</summary>
    public void Add(double weight, Triple v)
    {
        var (a, b) = (weight * v.A, weight * v.B);
        aa += a * v.A;
        ab += a * v.B;
        ac += a * v.C;
        bb += b * v.B;
        bc += b * v.C;
        cc += weight * v.C * v.C;
    }

    /// <summary>The inverse over the free coefficients, by Cholesky's method. Null unless it is positive definite.</summary>
    public readonly Covariance? Invert(bool freeB, bool freeC)
    {
        var first = new Triple(1 / Math.Sqrt(aa), 0, 0);
        var (ba, ca) = (ab * first.A, ac * first.A);
        var second = freeB ? 1 / Math.Sqrt(bb - ba * ba) * (new Triple(0, 1, 0) - ba * first) : default;
        var cb = second.Dot(new(ac, bc, cc));
        var third = freeC ? 1 / Math.Sqrt(cc - ca * ca - cb * cb) * (new Triple(0, 0, 1) - ca * first - cb * second) : default;
        return double.IsFinite(first.Dot(first) + second.Dot(second) + third.Dot(third)) && first.A > 0 ? new(first, second, third) : null;
    }
}

/// <summary>A covariance, as three independent directions of one standard error each.</summary>
internal readonly record struct Covariance(Triple First, Triple Second, Triple Third)
{
    public Triple Times(Triple v) => First.Dot(v) * First + Second.Dot(v) * Second + Third.Dot(v) * Third;
}
