using Qmp.Foundation.Display;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

internal sealed record Tick(double Value, string Label);

internal readonly record struct AxisEnds(double Low, double High);

/// <summary>An axis. Unless it is given ticks, it finds round ones that cover the data.</summary>
/// <param name="Title">With its unit.</param>
internal sealed record Axis(string Title)
{
    private const int MostNamedMonths = 6;
    private const int MonthsInDecade = 120;
    private const int MostLogSteps = 6;
    private const int LinearSteps = 5;

    /// <summary>A little over <see cref="LinearSteps"/>, so that a rounding error does not double the step.</summary>
    private const double MostLinearSteps = 5.001;

    private static readonly int[] MonthSteps = [1, 2, 3, 6, 12, 24, 60];
    private static readonly int[] RoundSteps = [1, 2, 5, 10];

    /// <summary>What follows a value that is read out.</summary>
    public string Unit { get; init; } = Title;

    /// <summary>Names a place, on an axis whose places are not plain amounts.</summary>
    public Func<double, string>? Words { get; init; }

    /// <summary>The page of the lots behind a place.</summary>
    public Func<double, string>? Lots { get; init; }

    public bool IsLog { get; init; }

    /// <summary>Whether a linear axis includes zero, as that of a rate or a count should.</summary>
    public bool FromZero { get; init; } = true;

    public bool IsWhole { get; init; }

    public IReadOnlyList<Tick>? Ticks { get; init; }

    /// <summary>The ends, where the data are not to decide them.</summary>
    public AxisEnds? Limits { get; init; }

    /// <summary>One place for each name, at 0, 1, 2 and so on.</summary>
    public static Axis Of(string title, IReadOnlyList<string> names) =>
        OfPlaces(title, names, names.Select((name, index) => new Tick(index, name)));

    /// <summary>One place for each month, of which about five are named.</summary>
    public static Axis Of(string title, IReadOnlyList<Month> months, Func<Month, string>? lots)
    {
        var every = MonthSteps.FirstOrDefault(step => months.Count / step <= MostNamedMonths, MonthsInDecade);
        bool IsNamed(Month month) => (month.Year * 12 + month.Number - 1) % every == 0;

        var named = months.Index().Where(each => IsNamed(each.Item));
        var ticks = named.Select(each => new Tick(each.Index, $"{each.Item}"));
        var axis = OfPlaces(title, [.. months.Select(month => $"{month}")], ticks);
        return lots is null ? axis : axis with { Lots = place => lots(months[(int)place]) };
    }

    /// <summary>One format for all the ticks of an axis: in full, unless any is too long for that.</summary>
    public static List<Tick> TicksAt(IEnumerable<double> values)
    {
        var all = values.ToList();
        var needsExponent = all.Exists(value => Math.Abs(value) is >= 1e10 or (> 0 and < 1e-5));
        string Label(double value) => needsExponent && value != 0 ? $"{value:0.###e0}" : $"{value:#,0.########}";

        return all.ConvertAll(value => new Tick(value, Label(value).Replace('-', '−')));
    }

    public string Read(double value) => Words?.Invoke(value) ?? $"{Show.Figure(value)} {Unit}";

    public Scale Fit(IEnumerable<double> data)
    {
        var covered = Limits ?? EndsOf(data);
        var ticks = Ticks ?? (IsLog ? Decades(covered) : RoundTicks(covered));
        var (low, high) = Limits ?? Widened(covered, ticks);
        return new(low, high, IsLog, [.. ticks.Where(tick => tick.Value >= low && tick.Value <= high)]);
    }

    private static Axis OfPlaces(string title, IReadOnlyList<string> names, IEnumerable<Tick> ticks) =>
        new(title)
        {
            Ticks = [.. ticks],
            Limits = new(-0.5, names.Count - 0.5),
            Words = place => names[(int)place],
        };

    private static AxisEnds Widened(AxisEnds ends, IReadOnlyList<Tick> ticks) =>
        new(Math.Min(ends.Low, ticks.Min(tick => tick.Value)), Math.Max(ends.High, ticks.Max(tick => tick.Value)));

    private static List<Tick> Decades(AxisEnds ends)
    {
        var first = (int)Math.Floor(Math.Log10(ends.Low));
        var decades = Math.Max(1, (int)Math.Ceiling(Math.Log10(ends.High)) - first);
        var every = DivideRoundingUp(decades, MostLogSteps);
        var steps = DivideRoundingUp(decades, every);
        return TicksAt(Enumerable.Range(0, steps + 1).Select(step => Math.Pow(10, first + step * every)));
    }

    private static int DivideRoundingUp(int count, int by) => (count + by - 1) / by;

    private AxisEnds EndsOf(IEnumerable<double> data)
    {
        var drawable = data.Where(double.IsFinite);
        if (IsLog)
        {
            // The limits of a fitted life can span more decades than the ratio of two doubles holds.
            drawable = drawable.Where(value => value > 0).Select(value => Math.Clamp(value, 1e-100, 1e100));
        }

        var values = drawable.DefaultIfEmpty(1).ToList();
        var (least, most) = (values.Min(), values.Max());
        return FromZero && !IsLog ? new(Math.Min(0, least), Math.Max(0, most)) : new(least, most);
    }

    private List<Tick> RoundTicks(AxisEnds ends)
    {
        var low = ends.Low;
        var high = ends.High > low ? ends.High : low + Math.Max(1, Math.Abs(low) / 10);
        var power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / LinearSteps)));
        var factor = RoundSteps.First(each => each * power * MostLinearSteps >= high - low);
        var step = Math.Max(IsWhole ? 1 : 0, power * factor);
        var first = Math.Floor(low / step);
        var count = (int)(Math.Ceiling(high / step) - first) + 1;

        // Adding zero takes the sign off a negative zero.
        return TicksAt(Enumerable.Range(0, count).Select(index => (first + index) * step + 0.0));
    }
}
