using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Reliability;

namespace Qmp.Web.Pages.Technologies;

/// <summary>A few words under a figure.</summary>
internal sealed record FigureNote(string Text, string? Css = null, string? Detail = null);

/// <param name="Reason">Why there is no bound, if there is none.</param>
internal sealed record OverviewCell(double? Bound, string? Reason, string WorkingUrl, IReadOnlyList<FigureNote> Notes);

/// <summary>One technology in the overview's table.</summary>
internal sealed record OverviewLine(OverviewRow Row)
{
    /// <summary>
    /// The method's own blind spots, by their warnings' codes. They are common, and so get no colour.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Cautions { get; } =
        new Dictionary<string, string>
        {
            ["unresolved-failures"] =
                "Unresolved: found at a first readpoint too late to tell early from inherent life.",
            ["below-no-failure-bound"] = "Reads low: under the bound that no failure would give.",
        };

    public string Url => $"/technologies/{Row.Rates.TechnologyId}";

    public string FailuresUrl => $"/failures?technology={Uri.EscapeDataString(Row.Rates.Technology)}";

    public string TrendInWords => $"From {Show.Figure(Row.Trend[0])} to {Show.Figure(Row.Trend[^1])} FIT";

    /// <summary>Early life has two. Its target stands under the one in DPM, since that is how it was given.</summary>
    public IEnumerable<OverviewCell> Cells()
    {
        const LifePeriod Early = LifePeriod.EarlyLife;
        yield return Cell(Early, Row.Rates.EarlyLife.Dpm, Target(Early, Row.Model.TargetDpm));
        yield return Cell(Early, Row.Rates.EarlyLife.Fit, Evidence(Early));
        foreach (var period in new[] { LifePeriod.InherentLife, LifePeriod.Overall })
        {
            var target = Target(period, Row.Model.TargetFitFor(period));
            yield return Cell(period, Row.Rates.For(period).Fit, [.. Evidence(period), .. target]);
        }
    }

    private static FigureNote NoteOf(FigureWarning warning, Figure figure)
    {
        var css = Cautions.ContainsKey(warning.Code) ? "caution" : "signal warn";
        return new(Badges.Brief(warning, figure).ToLowerInvariant(), css, warning.Message);
    }

    private OverviewCell Cell(LifePeriod period, double? bound, List<FigureNote> notes) =>
        new(bound, Row.Rates.For(period).Reason, $"{Url}/working?figure={period.Name()}", notes);

    private List<FigureNote> Evidence(LifePeriod period)
    {
        var figure = Row.Rates.For(period);
        var cautions = figure.Warnings.Select(warning => NoteOf(warning, figure));
        return [new(figure.Fit is null ? "no figure" : figure.Evidence()), .. cautions];
    }

    private List<FigureNote> Target(LifePeriod period, double? target)
    {
        if (target is null)
        {
            return [];
        }

        var level = Show.Exact(target);
        FigureNote note = Row.Standing(period) switch
        {
            Standing.Exceeded => new($"above target {level}", "signal bad"),
            Standing.NotShown => new($"target {level} not demonstrated", "signal warn"),
            _ => new($"target {level}"),
        };
        return [note];
    }
}
