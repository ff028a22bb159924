using Microsoft.AspNetCore.Html;

namespace Qmp.Web.Pages;

/// <summary>Line drawings on a grid of 20 by 20. Their links have names, so screen readers pass over them.</summary>
internal static class Icons
{
    private const string Plain = "M10 6.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7z";

    /// <summary>Those of the menu go by their page's path.</summary>
    private static readonly Dictionary<string, string> Strokes = new()
    {
        ["overview"] = "M3 3h5.5v7.5H3zM11.5 3H17v3.5h-5.5zM11.5 9.5H17V17h-5.5zM3 13.5h5.5V17H3z",
        ["alerts"] = "M3.5 14l1.7-2.5V8a4.8 4.8 0 0 1 9.6 0v3.5l1.7 2.5zM8.3 17h3.4",
        ["failures"] =
            "M5 5h10v10H5zM8 2.5V5M12 2.5V5M8 15v2.5M12 15v2.5"
            + "M2.5 8H5M2.5 12H5M15 8h2.5M15 12h2.5M11 7.5L9 10h2l-2 2.5",
        ["modules"] = "M2.5 5h15v10h-15zM5.5 8h3v4h-3zM11.5 8h3v4h-3zM6 15v2M10 15v2M14 15v2",
        ["reports"] = "M4.5 2.5h7l4 4v11h-11zM11.5 2.5v4h4M7.5 11h5M7.5 14h5",
        ["families"] = "M7.5 2.5h5v4h-5zM2.5 13.5h5v4h-5zM12.5 13.5h5v4h-5zM10 6.5V10M5 13.5V10h10v3.5",
        ["bench"] = "M3 6.5v-3h3M14 3.5h3v3M17 13.5v3h-3M6 16.5H3v-3M6.5 7v6M10 7v6M13.5 7v6",
        ["coverage"] = "M3 4.5h14V17H3zM3 8h14M6.5 2.5v3M13.5 2.5v3M7.5 12.5l1.8 1.8l3.2-3.3",
        ["lots"] = "M6.5 16.5a7.4 7.4 0 1 1 7 0zM7.8 3v13.5M12.2 3v13.5M3 7.8h14M3 12.2h14",
        ["chambers"] = "M3 3h14v13H3zM3 6.5h14M6 9.5h8V13H6zM5.5 16v1.5M14.5 16v1.5",
        ["import"] = "M6.5 3.5v12M3 12l3.5 3.5L10 12M13.5 16.5v-12M10 8l3.5-3.5L17 8",
        ["life"] = "M3 3v14h14M6 14c5 0 4-8.5 10.5-8.5",
        ["calculators"] = "M4.5 2.5h11v15h-11zM7.5 6h5M7.5 10.5h.5M12 10.5h.5M7.5 14h.5M12 14h.5",
        ["people"] =
            "M8 3.5a3 3 0 1 0 0 6a3 3 0 0 0 0-6zM2.5 16.5c0-5.5 11-5.5 11 0"
            + "M13.5 4c2.3 1 2.3 4 0 5M15.5 12.8c1.3.7 2 2 2 3.7",
        ["keys"] = "M6.5 10a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7zM9 11l7.5-7.5M14.5 5.5L17 8M12 8l1.8 1.8",
        ["channels"] = "M17.5 2.5l-15 6l6 3l3 6zM8.5 11.5l9-9",
        ["backups"] = "M2.5 3.5h15v4h-15zM4 7.5v9h12v-9M8 11h4",
        ["lab"] = "M3 6h7M14 6h3M3 14h3M10 14h7M12 4a2 2 0 1 0 0 4a2 2 0 0 0 0-4zM8 12a2 2 0 1 0 0 4a2 2 0 0 0 0-4z",
        ["menu"] = "M3 5h14M3 10h14M3 15h14",
        ["theme"] = "M10 3a7 7 0 1 0 0 14a7 7 0 0 0 0-14zM10 3v14M10 7h6.2M10 10h7M10 13h6.2",
    };

    /// <summary>A name that has no drawing gets a small ring.</summary>
    public static IHtmlContent Of(string name) =>
        new HtmlContentBuilder().AppendFormat(
            """<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d="{0}"/></svg>""",
            Strokes.GetValueOrDefault(name, Plain)
        );
}
