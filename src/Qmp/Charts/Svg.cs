using System.Text;
using System.Xml;
using System.Xml.Linq;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Qmp.Input;

namespace Qmp.Charts;

/// <summary>SVG built as XML, so that users' text in it is always escaped; and the small drawings that stand in a table's cell.</summary>
internal static class Svg
{
    public static IHtmlContent Draw(this Chart chart) => ChartDrawing.Draw(chart);

    /// <summary>A bar for a share from 0 to 1. The number beside it says the same, so it is hidden from screen readers.</summary>
    public static IHtmlContent ShareBar(double? share, Ink ink = Ink.Main) =>
        Element("svg", new { @class = $"share bars ink-{ink.Name()}", viewBox = "0 0 100 10", preserveAspectRatio = "none", aria_hidden = "true" },
            Element("rect", new { width = Math.Round(100 * Math.Clamp(share ?? 0, 0, 1), 2), height = 10 })).AsHtml();

    /// <summary>A small trend from zero, with its target.</summary>
    public static IHtmlContent Sparkline(IReadOnlyList<double?> values, double? target, string description)
    {
        var top = Math.Max(values.Max() ?? 0, target ?? 0);
        double X(double index) => Math.Round(3 + 114 * index / Math.Max(1, values.Count - 1), 1);
        double Y(double value) => Math.Round(31 - 28 * value / (top > 0 ? top : 1), 1);
        return values.All(value => value is null) ? new HtmlString(Show.None) : Element("svg", new { @class = "spark", viewBox = "0 0 120 34", role = "img", aria_label = description },
            target is { } level ? Element("g", new { @class = "level ink-muted" }, Element("path", new { d = $"M0 {Y(level)}H120" })) : null,
            Element("g", new { @class = "line ink-main" },
                Element("path", new { d = Path(values.Select((value, index) => new Point(index, value)), X, Y, steps: false) }),
                values[^1] is { } last ? Element("circle", new { cx = X(values.Count - 1), cy = Y(last), r = 2.5 }) : null)).AsHtml();
    }

    public static string Path(IEnumerable<Point> points, Func<double, double> x, Func<double, double> y, bool steps)
    {
        var (path, drawing) = (new StringBuilder(), false);
        foreach (var point in points)
        {
            path.Append(point.Y is not { } value ? (drawing && steps ? $"H{x(point.X)}" : "")
                : !drawing ? $"M{x(point.X)} {y(value)}h0"
                : steps ? $"H{x(point.X)}V{y(value)}"
                : $"L{x(point.X)} {y(value)}");
            drawing = point.Y is not null;
        }

        return path.ToString();
    }

    /// <param name="attributes">An anonymous object. An underscore in a name stands for a hyphen.</param>
    public static XElement Element(string name, object? attributes, params object?[] content) =>
        new(name, HtmlHelper.AnonymousObjectToHtmlAttributes(attributes).Select(each => new XAttribute(each.Key, each.Value ?? "")), content);

    public static IHtmlContent AsHtml(this XElement element)
    {
        var text = new StringBuilder();
        using (var writer = XmlWriter.Create(text, new() { OmitXmlDeclaration = true, CheckCharacters = false }))
        {
            element.WriteTo(writer);
        }

        return new HtmlString(text.ToString());
    }
}
