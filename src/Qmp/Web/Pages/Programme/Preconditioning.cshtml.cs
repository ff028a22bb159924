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

    /// <summary>What the form opens with.</summary>
    public object Usual =>
        new
        {
            level = "3",
            bakeHours = 24,
            bakeC = 125,
            reflows = 3,
            peakC = 260,
            rejects = 0,
            observedOn = Today,
        };

    protected override Role Needs => Role.Technician;

    public static string TitleOf(SoakTable table) => table == SoakTable.Monitor ? "Monthly monitor" : "J-STD-020";

    public Task<IActionResult> OnPostAsync() =>
        SubmitIfSureAsync(
            (Lot lot, PreconditionLot.Request request) =>
                LotDoubts.OfPreconditioning(lot, request.ObservedOn ?? Today, request.Rejects ?? 0),
            PreconditionLot.RunAsync,
            _ => (LotUrl, "The preconditioning is recorded.")
        );
}
