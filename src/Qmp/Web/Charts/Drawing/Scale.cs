namespace Qmp.Web.Charts;

/// <summary>An axis that has been fitted to its data.</summary>
internal sealed record Scale(double Low, double High, bool IsLog, IReadOnlyList<Tick> Ticks)
{
    /// <summary>From 0 at the low end to 1 at the high. A value beyond an end is drawn at it.</summary>
    public double Share(double value)
    {
        var share = IsLog ? Math.Log(Math.Max(value, Low) / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);
        return Math.Clamp(share, 0, 1);
    }
}
