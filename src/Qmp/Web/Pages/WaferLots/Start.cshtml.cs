using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Records.WaferLots;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.WaferLots;

/// <summary>
/// The URL names the technology, whose plan fills the form, or a lot whose wafer lot is to go on more.
/// </summary>
internal sealed class StartWaferLotPage : LabPage
{
    private WaferLotView? begun;
    private IReadOnlyList<Option> chambers = [];

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    /// <summary>Null until one is chosen.</summary>
    public Technology? Technology { get; private set; }

    public MonitorPlan Plan { get; private set; } = MonitorPlan.Usual;

    protected override Role Needs => Role.Technician;

    public static string UrlFor(Option technology) =>
        $"/wafer-lots/new?technology={Uri.EscapeDataString(technology.Value)}";

    public WaferLotForm Suggested()
    {
        var sister = begun?.Lots[0];
        return new()
        {
            Lot = sister?.Lot,
            Started = Today,
            Fab = sister?.Fab ?? Query("fab") ?? (Plan.Fabs is [var only] ? only : null),
            Product = sister?.Product,
            Package = sister?.Package,
            PackageStyle = sister?.PackageStyle,
            DateCode = sister?.DateCode,
            Rows = Enum.GetValues<Stress>().ToDictionary(stress => stress.Name(), Suggested),
        };
    }

    public IEnumerable<StressRow> RowsOf(PostForm form) =>
        Enum.GetValues<Stress>()
            .Select(stress => new StressRow(form, stress, IsPlanned: PlannedRow(stress) is not null, chambers))
            .OrderByDescending(row => row.IsPlanned);

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, WaferLotForm form) => StartAsync(journal, form),
            answer => ($"/wafer-lots/{answer.Id}", NoticeOf(answer))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        if (Query("like") is { } lot && await ReadWaferLot.ViewAsync(Session, lot).IntoAsync(Continue) is { } noLot)
        {
            return noLot;
        }

        var sole = Technologies is [var only] ? only.Value : null;
        if ((begun?.Technology ?? Query("technology") ?? sole) is not { } name)
        {
            return null;
        }

        if ((await Technology.All.FindAsync(Session, name)).Refused(out var technology, out var unknown))
        {
            return unknown;
        }

        Technology = technology;
        Plan = (await TechnologyPlan.OfAsync(Session, technology.Id)).Plan;
        var labels = await Service<LabelIndex>().ReadAsync(Session);
        chambers = [.. Option.Of(labels.Chambers.Select(each => each.Name))];
        return null;

        void Continue(WaferLotView waferLot) => begun = waferLot;
    }

    private async Task<Result<StartWaferLot.Answer>> StartAsync(Journal journal, WaferLotForm form)
    {
        if (form.Blanks() is { } incomplete)
        {
            return incomplete;
        }

        var request = form.AsRequest();
        var doubts = await StartDoubts.OfAsync(
            Session,
            request.Stresses!.Select(stress => request.On(stress.Over(null))),
            Today
        );
        if ((journal.Lacks(Needs) ?? Unconfirmed(doubts)) is { } held)
        {
            return held;
        }

        var stresses = form.Ticked();
        var result = await StartWaferLot.RunAsync(journal, request);
        if (!result.Refused(out _, out var refusal))
        {
            return result;
        }

        return refusal.Kind == RefusalKind.Conflict
            ? AlreadyStarted(refusal, stresses, form.Lot)
            : KeyedRows.Placed(refusal, StartWaferLot.List, stresses, KeyedRows.Field);
    }

    /// <summary>
    /// The API names the other lot by its id and lists each difference, which a person has no use for.
    /// </summary>
    private static Refusal AlreadyStarted(Refusal refusal, List<string> stresses, string? name)
    {
        var message =
            $"{name} is already on this stress at these conditions, with other details. "
            + "Untick the stress, or give this wafer lot another name.";
        var taken = KeyedRows.Placed(refusal, StartWaferLot.List, stresses, (stress, field) =>
            field == "lot" ? KeyedRows.Field(stress, "units") : null
        );
        return taken with { Problems = [.. taken.Problems.Select(problem => problem with { Message = message })] };
    }

    private static string NoticeOf(StartWaferLot.Answer answer)
    {
        if (!answer.Recorded)
        {
            return "These lots had been recorded already. Nothing was started twice.";
        }

        var started = answer.Lots.Count(lot => lot.Recorded);
        var before = answer.Lots.Count - started;
        var known = before == 0 ? "" : $" Recorded before, and not again: {Show.Count(before, "lot")}.";
        return $"Started {Show.Count(started, "lot")}. Print a traveller to go with each.{known}";
    }

    private PlanRow? PlannedRow(Stress stress) => Plan.RowFor(stress, begun?.Lots[0].Details().PackageStyle);

    private TypedStress Suggested(Stress stress)
    {
        var planned = PlannedRow(stress);
        var isOwed = begun?.NotStarted.Contains(stress) ?? planned is not null;
        return TypedStress.Of(planned ?? PlanRow.Usual(stress, Plan.Basis, Plan.PackageStyle, Plan.LowPower), isOwed);
    }
}
