using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Attachments;
using Qmp.Records.Failures;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Web.Pages.Attachments;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Failures;

[RequestSizeLimit(AttachmentsCard.MostFormBytes)]
[RequestFormLimits(MultipartBodyLengthLimit = AttachmentsCard.MostFormBytes)]
internal sealed class DetailPage : LabPage
{
    public FailureView Failure { get; private set; } = null!;

    public IReadOnlyList<string> Mechanisms { get; private set; } = [];

    public IReadOnlyList<HistoryEntry> History { get; private set; } = [];

    public AttachmentsCard Attachments => field ??= new(this, ReadFailures.OwnerAsync);

    private string Id => Route("id");

    public PostForm FindingForm()
    {
        var values = new
        {
            Failure.Mechanism,
            Failure.Discount,
            Failure.Lab,
            Failure.RootCause,
            Failure.CorrectiveAction,
        };
        return Form("", values, Failure.Version);
    }

    public PostForm TrackingForm()
    {
        var values = new
        {
            Failure.Lab,
            Failure.CorrectiveAction,
            Failure.CorrectiveActionStatus,
        };
        return Form("Track", values, Failure.Version);
    }

    public ReasonCard VoidCard() =>
        new(
            Form("Void", version: Failure.Version),
            "Void the analysis",
            "For an analysis that was entered on the wrong unit. The failure is pending again."
        );

    /// <summary>An analysis is one finding, and another's root cause is no part of it.</summary>
    protected override bool MergesChanges => false;

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, AnalysisRequest request) => RecordAnalysis.RunAsync(journal, Id, request),
            receipt => ($"/failures/{receipt.Id}", "The analysis is recorded. Rates and modules follow it.")
        );

    public Task<IActionResult> OnPostTrackAsync() =>
        SubmitAsync(
            (Journal journal, TrackFailure.Request request) => TrackFailure.RunAsync(journal, Id, _ => request),
            receipt => ($"/failures/{receipt.Id}", Notices.OfCorrection(receipt))
        );

    public Task<IActionResult> OnPostVoidAsync() =>
        SubmitAsync(
            (Journal journal, ReasonRequest request) => VoidAnalysis.RunAsync(journal, Id, request),
            receipt => ($"/failures/{receipt.Id}", "The failure is pending again.")
        );

    public Task<IActionResult> OnPostAttachAsync() =>
        SubmitAsync<NoBody, int>(Attachments.AttachAsync, Attachments.AfterAttaching);

    public Task<IActionResult> OnPostWithdrawAsync() =>
        SubmitAsync<ReasonRequest, RecordReceipt>(Attachments.WithdrawAsync, Attachments.AfterWithdrawing);

    protected override async Task<Refusal?> LoadAsync()
    {
        var found = await ReadFailures.ViewAsync(Session, Today, Id);
        if (found.Refused(out var failure, out var unknown))
        {
            return unknown;
        }

        Failure = failure;
        var technology = await Session.LoadAsync<Technology>(failure.TechnologyId);
        Mechanisms = technology!.Model().FindingsOn(failure.Stress);
        return await Attachments.LoadAsync() ?? await LoadHistoryAsync();
    }

    private async Task<Refusal?> LoadHistoryAsync()
    {
        if ((await ReadLots.HistoryAsync(Session, $"{Failure.LotId}")).Refused(out var ofLot, out var unknown))
        {
            return unknown;
        }

        var own = ofLot.Where(entry => Concerns(entry.Data, Failure.Number));
        var ofFiles = await ReadAttachments.HistoryAsync(Session, Attachments.All);
        History = [.. own.Concat(ofFiles).OrderBy(entry => entry.Position)];
        return null;
    }

    private static bool Concerns(object data, int number) =>
        data switch
        {
            ReadpointRecorded recorded => recorded.Reading.Failures.Any(unit => unit.Number == number),
            ReadpointCorrected corrected => corrected.Reading.Failures.Any(unit => unit.Number == number),
            FailuresAnalysed analysed => analysed.Failures.Contains(number),
            AnalysisVoided voided => voided.Failure == number,
            FailureTracked tracked => tracked.Failure == number,
            _ => false,
        };
}
