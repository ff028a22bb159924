using Qmp.Figures.Programme;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Qmp.Web.Pages.Technologies;

namespace Qmp.Web.Pages.Programme;

internal sealed class OutlookPage : TechnologyPage
{
    public IReadOnlyList<Prospect> Prospects { get; private set; } = [];

    public Refusal? BadTarget { get; private set; }

    public Result<LtpdSample> Sample => LtpdSample.For(Query("ltpdPercent") ?? "5", Query("failuresAllowed"));

    public static string Supposing(Prospect prospect) =>
        prospect.FurtherFailures == 0 ? "No further failure" : "One further failure";

    public static string WhenReached(Prospect prospect) =>
        prospect switch
        {
            { MoreUnits: 0 } => "It is there now",
            { ReachedIn: { } month } => $"With the lots of {month}",
            _ => "Never: it needs more units or a longer window",
        };

    public string Present(Prospect prospect) =>
        IsInDpm(prospect)
            ? $"{Show.Figure(prospect.PresentFit * EarlyLife.Dpm(1))} DPM"
            : $"{Show.Figure(prospect.PresentFit)} FIT";

    public string Target(Prospect prospect) =>
        IsInDpm(prospect) ? prospect.Figure.Target(prospect.TargetFit) : $"{Show.Exact(prospect.TargetFit)} FIT";

    protected override async Task<Refusal?> LoadAsync()
    {
        var refusal = await base.LoadAsync();
        if (Study is null)
        {
            return refusal;
        }

        var outlook = Outlook.ReadAsync(Snapshots, Study, new(Query("figure"), Query("targetFit"), Query("targetDpm")));
        BadTarget = await outlook.IntoAsync(prospects => Prospects = prospects);
        return refusal;
    }

    /// <summary>The answer keeps the unit in which its target was given.</summary>
    private bool IsInDpm(Prospect prospect) => prospect.Figure == LifePeriod.EarlyLife && Query("targetFit") is null;
}
