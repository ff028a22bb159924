using System.Globalization;

namespace Qmp.Reliability;

/// <summary>Rounds figures for display. Calculations never round.</summary>
public static class Rounding
{
    /// <summary>
    /// Three significant digits, trailing zeros kept: <c>12.0</c>, <c>0.299</c>, <c>1,250</c>.
    /// From ten million, and under a thousandth, with an exponent: <c>1.42e7</c>.
    /// </summary>
    public static string Show(double value)
    {
        var invariant = CultureInfo.InvariantCulture;
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : value.ToString(invariant);
        }

        var scientific = value.ToString("0.00e0", invariant);
        var exponent = int.Parse(scientific.AsSpan(scientific.IndexOf('e', StringComparison.Ordinal) + 1), invariant);
        return exponent is >= 7 or < -3
            ? scientific
            : double.Parse(scientific, invariant).ToString($"N{Math.Max(0, 2 - exponent)}", invariant);
    }
}
