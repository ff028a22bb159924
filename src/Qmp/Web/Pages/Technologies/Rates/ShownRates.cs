using Qmp.Figures.Rates;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Web.Charts;
using Qmp.Work.Alerts;

namespace Qmp.Web.Pages.Technologies;

internal sealed record AlertLink(string Label, string Url);

/// <summary>What the rates page makes of a study, and of the alerts that had been opened by its time.</summary>
/// <param name="lots">The page of a month's lots.</param>
internal sealed class ShownRates(Study study, IReadOnlyList<AlertView> alerts, Func<Month, string> lots)
{
    private readonly RatesView rates = new(study);
    private readonly TechnologyModel model = study.Technology.Model();
    private readonly List<TrendPoint> trend = [.. ReadTrend.Of(study, ReadTrend.UsualMonths)];

    public bool IsEmpty => trend.TrueForAll(point => point.Overall.Fit is null) && !study.Cohorts().Any();

    public Chart FailuresChart => Small(RateCharts.Failures(trend, lots));

    public Chart DeviceHoursChart => Small(RateCharts.DeviceHours(trend, lots));

    /// <summary>One link for each kind, so that however many there are, none is left out.</summary>
    public List<AlertLink> GraveAlerts()
    {
        var unresolved = alerts.Where(alert => alert.IsGrave() && !WasResolved(alert));
        return [.. unresolved.GroupBy(alert => alert.Kind).OrderBy(kind => kind.Key).Select(LinkTo)];
    }

    public RateTile TileOf(LifePeriod period, string workingUrl)
    {
        var chart = RateCharts.Trend(trend, period, study.Basis, model.TargetFitFor(period), alerts, lots);
        return new(period, rates.For(period), model, workingUrl, Small(chart));
    }

    public ParetoTable Pareto() => new([.. ReadPareto.Of(study.Cohorts())]);

    /// <summary>Three stand side by side.</summary>
    private static Chart Small(Chart chart) => chart with { Width = 360, Height = 190 };

    private AlertLink LinkTo(IGrouping<AlertKind, AlertView> kind)
    {
        var title = kind.Key.Traits().Title;
        if (kind.ToList() is [var only])
        {
            return new(title, $"/alerts/{only.Id}");
        }

        // An alert of the past may have been resolved since.
        var state = kind.Any(alert => alert.Resolved is not null) ? "&state=all" : "";
        var technology = Uri.EscapeDataString(kind.First().Technology ?? "");
        return new($"{title} ({kind.Count()})", $"/alerts?technology={technology}&kind={kind.Key.Name()}{state}");
    }

    private bool WasResolved(AlertView alert) => alert.Resolved?.Recorded.At <= study.At.Moment;
}
