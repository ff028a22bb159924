using Qmp.Figures.Life;
using Qmp.Files.Life;
using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

/// <summary>A range of one stress, spaced so that its law is a straight line against ln(life).</summary>
internal sealed record StressScale(StressKind Kind, bool IsPowerLaw, double Low, double High)
{
    /// <summary>A range with some room around the levels that were tested and the one in use.</summary>
    public static StressScale Of(StressKind kind, VoltageLaw law, IReadOnlyList<double> tested, double inUse)
    {
        var low = Math.Min(inUse, tested[0]);
        var high = Math.Max(inUse, tested[^1]);
        if (kind == StressKind.Temperature)
        {
            return new(kind, IsPowerLaw: false, low - 5, high + 10);
        }

        if (kind == StressKind.Voltage && law == VoltageLaw.Exponential)
        {
            var room = (high - low) / 20;
            return new(kind, IsPowerLaw: false, low - room, high + room);
        }

        var ratio = Math.Pow(high / low, 1 / 20.0);
        return new(kind, IsPowerLaw: true, low / ratio, high * ratio);
    }

    public IEnumerable<double> Steps() => LifeCharts.Spaced(Low, High, IsPowerLaw);

    public double Place(double level) =>
        Kind == StressKind.Temperature ? 1000 / Temperature.FromCelsius(level).Kelvin : level;

    public Axis Axis()
    {
        if (Kind == StressKind.Temperature)
        {
            var every = High - Low > 200 ? 50 : 25;
            var rounds = Enumerable.Range(-4, 28).Select(step => step * every);
            return new("Junction, °C (spaced as 1/T)")
            {
                Limits = new(Place(High), Place(Low)),
                Ticks = [.. rounds.Select(celsius => new Tick(Place(celsius), Show.Exact(celsius)))],
                Words = place => $"{1000 / place - Temperature.FromCelsius(0).Kelvin:0.#} °C".Replace('-', '−'),
            };
        }

        var title = $"{Show.Words(Kind.Noun())}, {Kind.Unit()}";
        var linear = new Axis(title) { Limits = new(Low, High), Unit = Kind.Unit() };
        if (!IsPowerLaw)
        {
            return linear;
        }

        // A narrow range holds too few of a logarithmic axis's own ticks.
        var logarithmic = LifeCharts.LogAxis($"{title} (logarithmic)", Low, High) with { Unit = Kind.Unit() };
        return High / Low > 10 ? logarithmic : logarithmic with { Ticks = linear.Fit([]).Ticks };
    }
}
