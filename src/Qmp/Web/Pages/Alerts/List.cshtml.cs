using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Web.Pages.Forms;
using Qmp.Work.Alerts;

namespace Qmp.Web.Pages.Alerts;

internal sealed class ListPage : LabPage
{
    public Page<AlertView> Alerts { get; private set; } = new([]);

    public Refusal? BadFilter { get; private set; }

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    public IEnumerable<Option> States =>
        [new(ReadAlerts.Unresolved, "Active"), .. Choices.Worded([.. Names.Of<AlertState>(), "all"])];

    public override object? List => Alerts.Items.Count > 0 ? Alerts : null;

    protected override async Task<Refusal?> LoadAsync()
    {
        await CatchUpAsync(ReviewAlertsHandler.Follower);
        Technologies = await Choices.TechnologiesAsync(Session);
        var state = Query("state") switch
        {
            null => ReadAlerts.Unresolved,
            "all" => null,
            var chosen => chosen,
        };
        BadFilter = await ReadAlerts
            .ListAsync(Session, new(state, Query("kind"), Query("technology")), Paged())
            .IntoAsync(alerts => Alerts = alerts);
        return null;
    }
}
