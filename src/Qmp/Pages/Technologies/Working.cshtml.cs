using Qmp.Http;
using Qmp.Input;
using Qmp.Rates;

namespace Qmp.Pages.Technologies;

internal sealed class WorkingPage : TechnologyPage
{
    public Page<LotShare> Lots { get; private set; } = new([]);

    public override object? List => Lots.Items.Count > 0 ? Lots : null;

    protected override async Task<Refusal?> LoadAsync() =>
        await base.LoadAsync() ?? (Study is null ? null : await LotShares.PageAsync(Snapshots, Study, Paged()).IntoAsync(lots => Lots = lots));
}
