using System.Text.Json;
using System.Text.Json.Serialization;
using System.Xml.Linq;
using Qmp.Foundation.Input;

namespace Qmp.Web.Charts;

/// <summary>One series' value at a stop.</summary>
/// <param name="Value">With its unit.</param>
/// <param name="Y">Where it is drawn. Null when there is no point to mark.</param>
internal sealed record ReadoutRow(string Name, string Value, Ink Ink, double? Y = null);

/// <summary>A place along a chart at which the crosshair can rest.</summary>
/// <param name="Lots">The page of the lots behind it.</param>
internal sealed record ReadoutStop(double X, string Title, IReadOnlyList<ReadoutRow> Rows, string? Lots = null);

/// <summary>
/// All that <c>charts.js</c> shows of a drawing, in the drawing's own coordinates. The words are made here, so that
/// the script neither calculates nor formats a number.
/// </summary>
/// <param name="Key">Finds the same chart again once its page has refreshed.</param>
internal sealed record Readout(string Key, double Top, double Bottom, IReadOnlyList<ReadoutStop> Stops)
{
    private static readonly JsonSerializerOptions Compact = new(Json.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <summary>A stop for each place at which some series has something to say, from left to right.</summary>
    public static List<ReadoutStop> StopsOf(Chart chart, Func<double, double> x, Func<double, double> y)
    {
        var levels = chart
            .Series.Where(series => series is { Mark: Mark.Level, Points.Count: > 0 })
            .Select(series => new ReadoutRow(series.Name, chart.Read(series.Points[0]), series.Ink))
            .ToList();

        // What is drawn last lies on top, and is read first.
        var places =
            from series in chart.Series.Reverse()
            where series.IsReadOut && series.Mark != Mark.Level
            from point in series.Points
            where point.Y is not null || point.Tip is not null
            let marked = series.Mark is Mark.Band or Mark.Bars ? null : point.Y
            let row = new ReadoutRow(series.Name, chart.Read(point), series.Ink, marked is { } at ? y(at) : null)
            group row by point.X into place
            orderby place.Key
            select new ReadoutStop(
                x(place.Key),
                chart.X.Read(place.Key),
                [.. place, .. levels],
                chart.X.Lots?.Invoke(place.Key)
            );
        return [.. places];
    }

    /// <summary>As an application, the drawing gets the arrow keys that a screen reader would otherwise keep.</summary>
    public void AddTo(XElement svg)
    {
        svg.SetAttributeValue("role", "application");
        svg.SetAttributeValue("aria-roledescription", "chart");
        svg.SetAttributeValue("tabindex", 0);
        svg.SetAttributeValue("data-readout", JsonSerializer.Serialize(this, Compact));
    }
}
