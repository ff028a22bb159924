using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Input;
using Qmp.Reliability;

namespace Qmp.Web.Pages.Technologies;

internal sealed class ChangesPage : TechnologyPage
{
    public string UsualStart { get; private set; } = "";

    public Explanation? Change { get; private set; }

    public RateUnit Unit =>
        RateUnit.Of(new Checks().Choice<LifePeriod>("figure", Query("figure"), "figure") ?? LifePeriod.Overall);

    protected override async Task<Refusal?> LoadAsync()
    {
        if (await FindAsync() is { } refusal)
        {
            return refusal;
        }

        await CatchUpAsync();
        UsualStart = await ChangeSpan.UsualStartAsync(Session, Technology.Id, Today);
        var query = new ExplainTechnology.Query(
            Query("figure"),
            Query("window"),
            Query("confidence"),
            Query("useTemperatureC")
        );
        var explained = ExplainTechnology.ReadAsync(
            Snapshots,
            Route("id"),
            ChangeSpan.QueryOf(this, UsualStart),
            query
        );
        BadControl = await explained.IntoAsync(change => Change = change);
        return null;
    }
}
