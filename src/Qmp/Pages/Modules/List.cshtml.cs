using Qmp.Input;
using Qmp.Modules;

namespace Qmp.Pages.Modules;

internal sealed class ListPage : LabPage
{
    public IReadOnlyList<ModuleView> Modules { get; private set; } = [];

    protected override async Task<Refusal?> LoadAsync()
    {
        await CatchUpAsync();
        Modules = await Snapshots.ReadAsync(null, snapshot => ReadModules.AllAsync(snapshot, snapshot.At.Month));
        return null;
    }
}
