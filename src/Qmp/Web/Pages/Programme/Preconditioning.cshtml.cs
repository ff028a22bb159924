using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Plans;
using Qmp.Web.Pages.Forms;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Programme;

internal sealed class PreconditioningPage : LotPage
{
    public static IEnumerable<Option> Tables =>
        Enum.GetValues<SoakTable>().Select(table => new Option(table.Name(), TitleOf(table)));

    public static IEnumerable<Option> Levels =>
        Option.Of(SoakWindow.All.Select(window => window.Level).Distinct().Order());

    /// <summary>What the form opens with: what is recorded, or else the usual steps.</summary>
    public PreconditionLot.Request Usual =>
        Lot.State().Preconditioning is { } done
            ? AsRecorded(done)
            : new(
                "3",
                SoakHours: null,
                Reflows: 3,
                PeakC: 260,
                BakeHours: 24,
                BakeC: 125,
                Rejects: 0,
                ObservedOn: Today
            );

    /// <summary>Rejects that are recorded are the readpoint at 0, and are corrected as one.</summary>
    public ReadpointView? Rejects => Lot.Readpoints.FirstOrDefault(readpoint => readpoint.At == 0);

    protected override Role Needs => Role.Technician;

    public static string TitleOf(SoakTable table) => table == SoakTable.Monitor ? "Monthly monitor" : "J-STD-020";

    public Task<IActionResult> OnPostAsync() =>
        SubmitIfSureAsync(
            (Lot lot, PreconditionLot.Request request) =>
                LotDoubts.OfPreconditioning(lot, request.ObservedOn ?? Today, request.Rejects ?? 0),
            PreconditionLot.RunAsync,
            _ => (LotUrl, "The preconditioning is recorded.")
        );

    /// <summary>Conditions that are the level's own stay blank, so that they follow a change of level.</summary>
    private static PreconditionLot.Request AsRecorded(Preconditioning done) =>
        new(
            done.Window.Level,
            done.SoakHours,
            done.Reflows,
            done.PeakC,
            done.Window.Table.Name(),
            done.BakeHours,
            done.BakeC
        )
        {
            SoakC = done.SoakC == done.Window.TemperatureC ? null : done.SoakC,
            SoakHumidityPercent =
                done.SoakHumidityPercent == done.Window.HumidityPercent ? null : done.SoakHumidityPercent,
            ObservedOn = done.ObservedOn,
        };
}
