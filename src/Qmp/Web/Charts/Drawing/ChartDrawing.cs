using System.Xml.Linq;
using Microsoft.AspNetCore.Html;
using Qmp.Foundation.Input;
using static Qmp.Web.Charts.Svg;

namespace Qmp.Web.Charts;

/// <summary>Draws a <see cref="Chart"/>. Colours and line styles are classes in the stylesheet.</summary>
internal sealed class ChartDrawing
{
    private const double RightMargin = 10;
    private const double Top = 18;
    private const double LetterWidth = 7;
    private const double DotRadius = 3.5;
    private const double WidestBar = 72;
    private const double BarShareOfPlace = 0.72;

    /// <summary>A drawing's words grow with it, and must not outgrow the page's.</summary>
    private const double MostEnlarged = 1.15;

    /// <summary>A line of more points than this has smaller dots.</summary>
    private const int ManyPoints = 60;

    private readonly Chart chart;
    private readonly Scale across;
    private readonly Scale up;

    private ChartDrawing(Chart chart)
    {
        this.chart = chart;
        var placed = chart.Series.Where(series => series.Mark != Mark.Level).SelectMany(series => series.Points);
        across = chart.X.Fit(placed.Select(point => point.X));

        var all = chart.Series.SelectMany(series => series.Points);
        up = chart.Y.Fit(all.SelectMany(point => new[] { point.Y, point.Low }).OfType<double>());
    }

    /// <summary>Room for the axis's title and its longest label.</summary>
    private double Left => 28 + LetterWidth * up.Ticks.Select(tick => tick.Label.Length).Append(3).Max();

    private double Right => chart.Width - RightMargin;

    private double Bottom => chart.Height - (chart.X.Title.Length > 0 ? 42 : 26);

    public static IHtmlContent Draw(Chart chart, bool hasReadout) =>
        chart.IsEmpty
            ? new HtmlString("<p class=\"empty\">There is nothing to draw yet.</p>")
            : new ChartDrawing(chart).Figure(hasReadout).AsHtml();

    /// <summary>A value with none beside it makes no line, and would not be seen.</summary>
    private static bool IsAlone(IReadOnlyList<Point> points, int place) =>
        points.ElementAtOrDefault(place - 1)?.Y is null && points.ElementAtOrDefault(place + 1)?.Y is null;

    private static string Classes(Series series) => $"{series.Mark.Name()} ink-{series.Ink.Name()}";

    private XElement? Legend(List<Series> shown)
    {
        var named = shown.FindAll(series => series.IsInLegend);
        return named.Count > 1 ? Element("ul", new { @class = "legend" }, named.Select(Key)) : null;
    }

    private XElement Key(Series series)
    {
        var sample = series.Mark switch
        {
            Mark.Bars or Mark.Band => Rectangle(4, 1, width: 16, height: 10),
            Mark.Dots => Circle(12, 6, DotRadius),
            Mark.Flags => Path("M6 1h12l-6 10z"),
            _ => Path("M0 6h24"),
        };
        var frame = new
        {
            viewBox = "0 0 24 12",
            @class = "key",
            aria_hidden = "true",
        };
        var name = series.Mark == Mark.Level ? $"{series.Name}, {chart.Read(series.Points[0])}" : series.Name;
        return new("li", Element("svg", frame, Group(Classes(series), sample)), name);
    }

    /// <summary>The browser's own tip, which stands in for the read-out where no script runs.</summary>
    private XElement Tip(Point point) => Element("title", null, $"{chart.X.Read(point.X)}: {chart.Read(point)}");

    private double X(double value) => Math.Round(Left + across.Share(value) * (Right - Left), 1);

    private double Y(double value) => Math.Round(Bottom - up.Share(value) * (Bottom - Top), 1);

    private XElement Figure(bool hasReadout)
    {
        var shown = chart.Series.Where(series => series.Points.Count > 0).ToList();
        var marks = shown.Select(series => Group(Classes(series), Marks(series)));
        var frame = new
        {
            viewBox = $"0 0 {chart.Width} {chart.Height}",
            width = Math.Round(chart.Width * MostEnlarged),
            role = "img",
            aria_label = chart.Description,
        };
        var svg = Element("svg", frame, Axes(), marks);
        if (hasReadout)
        {
            new Readout(chart.Description, Top, Bottom, Readout.StopsOf(chart, X, Y)).AddTo(svg);
        }

        return Element("figure", new { @class = "chart" }, svg, Legend(shown));
    }

    private XElement Axes()
    {
        var baseline = Path($"M{Left} {Bottom}H{Right}");
        return Group("axes", up.Ticks.Select(GridLine), across.Ticks.Select(TickMark), baseline, XTitle(), YTitle());
    }

    private XElement[] GridLine(Tick tick)
    {
        var y = Y(tick.Value);
        var line = Element("path", new { @class = "grid", d = $"M{Left} {y}H{Right}" });
        return [line, Text(Left - 8, y + 4, "end", tick.Label)];
    }

    private XElement[] TickMark(Tick tick)
    {
        var x = X(tick.Value);

        // A label at the very end of the axis moves in, so that the edge does not cut it.
        var labelX = Math.Min(x, chart.Width - LetterWidth * tick.Label.Length / 2);
        return [Path($"M{x} {Bottom}v4"), Text(labelX, Bottom + 17, "middle", tick.Label)];
    }

    private XElement XTitle()
    {
        var underneath = new
        {
            @class = "title",
            x = (Left + Right) / 2,
            y = chart.Height - 6,
            text_anchor = "middle",
        };
        return Element("text", underneath, chart.X.Title);
    }

    private XElement YTitle()
    {
        var upright = new
        {
            @class = "title",
            transform = $"translate(12 {(Top + Bottom) / 2}) rotate(-90)",
            text_anchor = "middle",
        };
        return Element("text", upright, chart.Y.Title);
    }

    private IEnumerable<XElement> Marks(Series series)
    {
        var known = series.Points.Where(point => point.Y is not null).ToList();
        return series.Mark switch
        {
            Mark.Dots => known.Select(point => Dot(point, DotRadius)),
            Mark.Bars => known.SelectMany(Bar),
            Mark.Level => known.Take(1).Select(Level),
            Mark.Flags => series.Points.Select(Flag),
            Mark.Band => [Band(known)],
            _ => Line(series, known),
        };
    }

    private XElement Dot(Point point, double radius) => Circle(X(point.X), Y(point.Y ?? 0), radius, Tip(point));

    private XElement Level(Point point) => Path($"M{Left} {Y(point.Y ?? 0)}H{Right}");

    private XElement Flag(Point point) => Path($"M{X(point.X) - 6} {Top - 14}h12l-6 10zm6 10V{Bottom}", Tip(point));

    private XElement Band(List<Point> known)
    {
        var upper = known.Select(point => $"{X(point.X)} {Y(point.Y ?? 0)}");
        var lower = known.Select(point => $"{X(point.X)} {Y(point.Low ?? 0)}");
        var outline = string.Join('L', upper.Concat(lower.Reverse()));
        return Path($"M{outline}z");
    }

    private XElement[] Line(Series series, List<Point> known)
    {
        var line = Path(Trace(series.Points, X, Y, steps: series.Mark == Mark.Steps));
        var radius = known.Count > ManyPoints ? 1.2 : 2.2;
        var dotted = series.Points.Where((_, place) => series.HasDots || IsAlone(series.Points, place));
        return [line, .. dotted.Where(point => point.Y is not null).Select(point => Dot(point, radius))];
    }

    private IEnumerable<XElement> Bar(Point point)
    {
        var width = Math.Round(Math.Min(WidestBar, BarShareOfPlace * (Right - Left) / (across.High - across.Low)), 1);
        var start = Y(point.Low ?? 0);
        var end = Y(point.Y ?? 0);
        var top = Math.Min(end, start);

        // A step of a waterfall stays visible, however small it is.
        var leastHeight = point.Low is null ? 0 : 1;
        var height = Math.Max(Math.Round(Math.Abs(end - start), 1), leastHeight);
        yield return Rectangle(X(point.X) - width / 2, top, width, height, Tip(point));

        if (point.Label is { } label)
        {
            yield return Text(X(point.X), top - 5, "middle", label);
        }
    }
}
