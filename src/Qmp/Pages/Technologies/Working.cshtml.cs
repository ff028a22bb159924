using Qmp.Http;
using Qmp.Input;
using Qmp.Rates;
using Qmp.Reliability;

namespace Qmp.Pages.Technologies;

internal sealed class WorkingPage : TechnologyPage
{
    public LifePeriod Period { get; private set; }

    public Page<LotShare> Lots { get; private set; } = new([]);

    public override object? List => Lots.Items.Count > 0 ? Lots : null;

    protected override async Task<Refusal?> LoadAsync()
    {
        var checks = new Checks();
        Period = checks.Choice<LifePeriod>("figure", Query("figure"), "figure") ?? LifePeriod.Overall;
        if (checks.Refusal is { } unknown)
        {
            BadControl = unknown;
            return await FindAsync();
        }

        return await base.LoadAsync() ?? (Study is null ? null : await LotShares.PageAsync(Snapshots, Study, Paged()).IntoAsync(lots => Lots = lots));
    }
}
