using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Lots;

internal sealed class StartPage : LabPage
{
    private readonly Dictionary<string, MonitorPlan> plans = new() { [""] = MonitorPlan.Usual };

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    public string WaferLotUrl => $"/wafer-lots/new{Request.QueryString}";

    protected override Role Needs => Role.Technician;

    /// <summary>A link may say which technology, fab, stress and past month the lot is for.</summary>
    public LotRequest Suggested()
    {
        var soleTechnology = Technologies is [var only] ? only.Value : "";
        var technology = Query("technology") ?? soleTechnology;
        var stress = new Checks().Choice<Stress>("stress", Query("stress"), "stress") ?? Stress.Htol;
        var started = new Checks().ParseMonth("month", Query("month"))?.FirstDay ?? Today;
        return Planned(technology, stress) with { Fab = Query("fab"), Started = started };
    }

    /// <summary>What each choice of technology and stress fills in, as JSON.</summary>
    public string Presets()
    {
        var lots =
            from technology in plans.Keys
            from stress in Enum.GetValues<Stress>()
            select Planned(technology, stress);
        var presets = lots.ToDictionary(lot => $"{lot.Technology}|{lot.Stress}", PresetOf);
        return JsonSerializer.Serialize(presets, Json.Options);
    }

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            async (Journal journal, LotRequest request) =>
                journal.Lacks(Needs)
                ?? Unconfirmed(await StartDoubts.OfAsync(Session, [request], Today))
                ?? await StartLot.RunAsync(journal, request),
            receipt => ($"/lots/{receipt.Id}", NoticeOf(receipt))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        foreach (var (id, name) in await Session.TechnologyNamesAsync())
        {
            var current = await TechnologyPlan.OfAsync(Session, id);
            plans[name] = current.Plan;
        }

        return null;
    }

    private static string NoticeOf(RecordReceipt receipt) =>
        receipt.Recorded ? "The lot has started. Print its traveller to go with it." : "This lot was already recorded.";

    private static object PresetOf(LotRequest lot) =>
        new
        {
            lot.Units,
            lot.PlannedReadpoints,
            lot.TemperatureC,
            lot.RiseC,
            lot.Voltage,
            lot.HumidityPercent,
            lot.PressurePsig,
            lot.LowC,
            lot.HighC,
        };

    private LotRequest Planned(string technology, Stress stress)
    {
        var row = plans.GetValueOrDefault(technology)?.RowFor(stress) ?? PlanRow.Usual(stress);
        return LotRequest.Of(row) with { Technology = technology };
    }
}
