using Qmp.Figures.Rates;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Qmp.Web.Charts;
using Qmp.Work.Alerts;

namespace Qmp.Web.Pages.Technologies;

internal sealed class RatesPage : TechnologyPage
{
    private const string MostAlerts = "1000";

    /// <summary>Those that had been opened at the time shown.</summary>
    public IReadOnlyList<AlertView> Alerts { get; private set; } = [];

    public bool IsLive => Study is not null && PastDate("asOf") is null;

    protected override int EarlierMonths => ReadTrend.UsualMonths - 1;

    public string WorkingUrl(LifePeriod period) => Link("/working", period);

    public ShownRates ShownOf(Study study)
    {
        var lots = PastDate("asOf") is { } past
            ? MonthLots.AsTheyStood(study.Basis, past)
            : MonthLots.OnLifeTest(Technology.Name);
        return new(study, Alerts, lots);
    }

    protected override async Task<Refusal?> LoadAsync()
    {
        if (await base.LoadAsync() is { } refusal)
        {
            return refusal;
        }

        var listed = await ReadAlerts.ListAsync(Session, new(Technology: $"{Technology.Id}"), new(Request, MostAlerts));
        if (listed.Refused(out var alerts, out var unlisted))
        {
            return unlisted;
        }

        Alerts = [.. alerts.Items.Where(alert => alert.OpenedAt <= Study?.At.Moment)];
        return null;
    }
}
