using Qmp.Input;
using Qmp.Rates;

namespace Qmp.Pages.Technologies;

internal sealed class OverviewPage : LabPage
{
    public IReadOnlyList<OverviewRow> Rows { get; private set; } = [];

    protected override async Task<Refusal?> LoadAsync()
    {
        await CatchUpAsync();
        Rows = await Snapshots.ReadAsync(null, Overview.ReadAsync);
        return null;
    }
}
