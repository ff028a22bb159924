using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Web.Charts;

namespace Qmp.Web.Pages.Technologies;

/// <summary>One of the three figures at the head of the rates page, with its trend.</summary>
internal sealed record RateTile(LifePeriod Period, Figure Figure, TechnologyModel Model, string WorkingUrl, Chart Trend)
{
    public RateUnit Unit => RateUnit.Of(Period);

    public double? TargetFit => Model.TargetFitFor(Period);

    /// <summary>Early life is also quoted in FIT.</summary>
    public string AlsoInFit => Unit == RateUnit.Fit || Figure.Fit is null ? "" : $"· {RateUnit.Fit.Figure(Figure.Fit)}";

    public string Target => TargetFit is null ? "" : $"Target {Unit.Target(TargetFit)}.";

    public string Note()
    {
        if (Figure.Reason is { } reason)
        {
            return reason;
        }

        var estimate = Unit.Figure(Figure.PointFit);
        return $"Point estimate {estimate}; {Figure.Evidence()}; MTTF at the bound {Show.Figure(Figure.MttfHours)}\u00a0h.";
    }
}
