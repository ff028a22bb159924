using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Web.Pages.Attachments;

namespace Qmp.Web.Pages.Lots;

[RequestSizeLimit(AttachmentsCard.MostFormBytes)]
[RequestFormLimits(MultipartBodyLengthLimit = AttachmentsCard.MostFormBytes)]
internal sealed class DetailPage : LotPage
{
    private const int MostFailuresListed = 25;

    public IReadOnlyList<HistoryEntry> History { get; private set; } = [];

    public AttachmentsCard Attachments => field ??= new(this, LotAttachments.OwnerAsync);

    public bool CanChange => Can(Role.Technician) && Lot.Status != LotStatus.Voided;

    public bool CanComplete => CanChange && IsRunning && Lot.Readpoints.Count > 0;

    public bool CanAbort => CanChange && IsRunning;

    public bool CanReopen => !IsRunning && (CanChange || Can(Role.Engineer));

    public bool CanVoid => CanChange && Can(Role.Engineer);

    public bool CanTakeBack =>
        CanChange && !CanVoid && Lot.Readpoints.Count == 0 && TakeBack.IsOffered(Lot.State().Recorded, Caller, Moment);

    public string FailuresUrl => "/failures?status=all&lot=" + Uri.EscapeDataString(Lot.Lot ?? "");

    private bool IsRunning => Lot.Status == LotStatus.Running;

    public IEnumerable<FailedUnitView> ListedFailuresOf(ReadpointView readpoint) =>
        readpoint.Failures.Take(MostFailuresListed);

    public bool HasUnlistedFailures(ReadpointView readpoint) => readpoint.Failed > MostFailuresListed;

    public ReasonCard AbortCard() =>
        new(
            Form("Abort", version: Lot.Version),
            "Abort the lot",
            "For a stress that ended early. The readpoints so far still count."
        );

    public ReasonCard ReopenCard() =>
        new(
            Form("Reopen", version: Lot.Version),
            "Reopen the lot",
            "It runs again, and all its readpoints count.",
            Css: ""
        );

    public ReasonCard TakeBackCard() =>
        new(
            Form("TakeBack", version: Lot.Version),
            "Take the lot back",
            "For a lot that you started by mistake in the last 24 hours, and that has no readpoint. Its history stays."
        );

    public ReasonCard VoidCard() =>
        new(
            Form("Void", version: Lot.Version),
            "Void the lot",
            "For a lot that should never have been recorded. "
                + "Its hours and failures leave every figure. Its history stays."
        );

    public Task<IActionResult> OnPostCompleteAsync() => CompleteAsync(LotUrl);

    public Task<IActionResult> OnPostTakeBackAsync() =>
        ChangeAsync<ReasonRequest>(TakeBack.LotAsync, "The lot is taken back. Nothing of it counts.");

    public Task<IActionResult> OnPostAbortAsync() =>
        ChangeAsync<ChangeLotStatus.EarlyEnd>(
            ChangeLotStatus.AbortAsync,
            "The lot is aborted. Its readpoints so far still count."
        );

    public Task<IActionResult> OnPostVoidAsync() =>
        ChangeAsync<ReasonRequest>(ChangeLotStatus.VoidAsync, "The lot is voided. Nothing of it counts any longer.");

    public Task<IActionResult> OnPostReopenAsync() =>
        ChangeAsync<ReasonRequest>(ChangeLotStatus.ReopenAsync, "The lot is running again.");

    public Task<IActionResult> OnPostAttachAsync() =>
        SubmitAsync<NoBody, int>(Attachments.AttachAsync, Attachments.AfterAttaching);

    public Task<IActionResult> OnPostWithdrawAsync() =>
        SubmitAsync<ReasonRequest, RecordReceipt>(Attachments.WithdrawAsync, Attachments.AfterWithdrawing);

    protected override async Task<Refusal?> LoadAsync() =>
        await base.LoadAsync()
        ?? await Attachments.LoadAsync()
        ?? await ReadLots.HistoryAsync(Session, Route("id")).IntoAsync(history => History = history);

    private Task<IActionResult> ChangeAsync<T>(
        Func<Journal, string, T, Task<Result<RecordReceipt>>> command,
        string notice
    ) => SubmitAsync((Journal journal, T request) => command(journal, Route("id"), request), _ => (LotUrl, notice));
}
