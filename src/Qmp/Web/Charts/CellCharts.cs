using Microsoft.AspNetCore.Html;
using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using static Qmp.Web.Charts.Svg;

namespace Qmp.Web.Charts;

/// <summary>The small drawings that stand in a table's cell.</summary>
internal static class CellCharts
{
    /// <summary>
    /// A bar for a share from 0 to 1. The number beside it says the same, so it is hidden from screen readers.
    /// </summary>
    public static IHtmlContent ShareBar(double? share, Ink ink = Ink.Main)
    {
        var width = Math.Round(100 * Math.Clamp(share ?? 0, 0, 1), 2);
        var frame = new
        {
            @class = $"share bars ink-{ink.Name()}",
            viewBox = "0 0 100 10",
            preserveAspectRatio = "none",
            aria_hidden = "true",
        };
        return Element("svg", frame, Element("rect", new { width, height = 10 })).AsHtml();
    }

    /// <summary>A small trend from zero, with its target.</summary>
    /// <param name="values">The overall bound in FIT, of each month up to that of <paramref name="basis"/>.</param>
    public static IHtmlContent Sparkline(IReadOnlyList<double?> values, double? target, string description, Basis basis)
    {
        if (values.All(value => value is null))
        {
            return new HtmlString(Show.None);
        }

        const int Width = 120;
        const int Height = 34;
        const int Margin = 3;
        var top = Math.Max(values.Max() ?? 0, target ?? 0);
        double X(double index) => Math.Round(Margin + (Width - 2 * Margin) * index / Math.Max(1, values.Count - 1), 1);
        double Y(double value) => Math.Round(Height - Margin - (Height - 2 * Margin) * value / (top > 0 ? top : 1), 1);

        var targetLine = target is { } level ? Group("level ink-muted", Path($"M0 {Y(level)}H{Width}")) : null;
        var line = Path(Trace(values.Select((value, index) => new Point(index, value)), X, Y, steps: false));
        var lastDot = values[^1] is { } last ? Circle(X(values.Count - 1), Y(last), radius: 2.5) : null;
        var frame = new
        {
            @class = "spark",
            viewBox = $"0 0 {Width} {Height}",
            role = "img",
            aria_label = description,
        };
        var svg = Element("svg", frame, targetLine, Group("line ink-main", line, lastDot));
        new Readout($"{basis.TechnologyId}", Top: 0, Height, [.. values.Select(StopAt)]).AddTo(svg);
        return svg.AsHtml();

        ReadoutStop StopAt(double? value, int index)
        {
            var month = basis.Month.Plus(index + 1 - values.Count);
            var row = value is { } fit
                ? new ReadoutRow("Overall", RateUnit.Fit.Figure(fit), Ink.Main, Y(fit))
                : new ReadoutRow("Overall", "No figure", Ink.Main);
            return new(X(index), $"{month}", [row], MonthLots.OnLifeTest(basis.Technology)(month));
        }
    }
}
