using Microsoft.AspNetCore.Mvc;
using Qmp.EventLog;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Pages.Forms;

namespace Qmp.Pages.Lots;

internal sealed class StartPage : LabPage
{
    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    /// <summary>A link may say which technology, fab and stress the lot is for.</summary>
    public LotRequest Suggested
    {
        get
        {
            var stress = new Checks().Choice<Stress>("stress", Query("stress"), "stress") ?? Stress.Htol;
            var (units, readpoints, at) = Usual.For(stress);
            return new()
            {
                Technology = Query("technology"),
                Fab = Query("fab"),
                Stress = stress.Name(),
                Started = Today,
                Units = units,
                PlannedReadpoints = readpoints,
                TemperatureC = at.TemperatureC,
                Voltage = at.Voltage,
                HumidityPercent = at.HumidityPercent,
                PressurePsig = at.PressurePsig,
                LowC = at.LowC,
                HighC = at.HighC,
            };
        }
    }

    protected override Role Needs => Role.Technician;

    public Task<IActionResult> OnPostAsync() => SubmitAsync<LotRequest, RecordReceipt>(StartLot.RunAsync, receipt =>
        ($"/lots/{receipt.Id}", receipt.Recorded ? "The lot has started. Print its traveller to go with it." : "This lot was already recorded."));

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        return null;
    }
}
