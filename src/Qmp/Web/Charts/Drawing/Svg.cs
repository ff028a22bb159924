using System.Text;
using System.Xml;
using System.Xml.Linq;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Qmp.Web.Charts;

/// <summary>SVG built as XML, so that users' text in it is always escaped.</summary>
internal static class Svg
{
    public static IHtmlContent Draw(this Chart chart) => ChartDrawing.Draw(chart, hasReadout: true);

    /// <summary>For a file that runs no script.</summary>
    public static IHtmlContent Print(this Chart chart) => ChartDrawing.Draw(chart, hasReadout: false);

    /// <summary>The <c>d</c> of a path through the points, broken wherever one has no value.</summary>
    public static string Trace(IEnumerable<Point> points, Func<double, double> x, Func<double, double> y, bool steps)
    {
        var path = new StringBuilder();
        var isDrawing = false;
        foreach (var point in points)
        {
            var move = point.Y switch
            {
                null when isDrawing && steps => $"H{x(point.X)}",
                null => "",
                { } value when !isDrawing => $"M{x(point.X)} {y(value)}h0",
                { } value when steps => $"H{x(point.X)}V{y(value)}",
                { } value => $"L{x(point.X)} {y(value)}",
            };
            path.Append(move);
            isDrawing = point.Y is not null;
        }

        return path.ToString();
    }

    public static XElement Group(string css, params object?[] content) => Element("g", new { @class = css }, content);

    public static XElement Path(string d, XElement? tip = null) => Element("path", new { d }, tip);

    public static XElement Circle(double x, double y, double radius, XElement? tip = null) =>
        new("circle", new XAttribute("cx", x), new XAttribute("cy", y), new XAttribute("r", radius), tip);

    public static XElement Rectangle(double x, double y, double width, double height, XElement? tip = null)
    {
        XAttribute[] box = [new("x", x), new("y", y), new("width", width), new("height", height)];
        return new("rect", box, tip);
    }

    public static XElement Text(double x, double y, string anchor, string text) =>
        new("text", new XAttribute("x", x), new XAttribute("y", y), new XAttribute("text-anchor", anchor), text);

    /// <param name="attributes">An anonymous object. An underscore in a name stands for a hyphen.</param>
    public static XElement Element(string name, object? attributes, params object?[] content)
    {
        var named = HtmlHelper.AnonymousObjectToHtmlAttributes(attributes);
        return new(name, named.Select(each => new XAttribute(each.Key, each.Value ?? "")), content);
    }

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
