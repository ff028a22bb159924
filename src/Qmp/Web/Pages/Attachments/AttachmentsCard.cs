using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Attachments;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Attachments;

/// <summary>
/// The model of <c>_Attachments</c>, for a page whose route has its record's id. The page loads it, takes bodies of
/// <see cref="MostFormBytes"/>, and has the handlers Attach and Withdraw.
/// </summary>
internal sealed class AttachmentsCard(LabPage page, FindOwner find)
{
    public const string FileField = "files";

    /// <summary>Lifts the framework's limit. The service's own is held before a form is read.</summary>
    public const long MostFormBytes = (Limits.MostMegabytes + 1L) << 20;

    /// <summary>Withdrawn ones included.</summary>
    public IReadOnlyList<Attachment> All { get; private set; } = [];

    /// <summary>Images first.</summary>
    public IReadOnlyList<Attachment> Standing =>
        [.. All.Where(each => each.Withdrawn is null).OrderBy(each => each.File.ImageType is null)];

    public bool CanAttach => page.Can(Role.Technician);

    public Limits Limits => Services.GetRequiredService<Limits>();

    private IServiceProvider Services => page.HttpContext.RequestServices;

    private IQuerySession Session => Services.GetRequiredService<IQuerySession>();

    private string Url => $"{page.Request.Path}";

    public static string UrlOf(Attachment attachment) => $"/attachments/{attachment.Id}/file";

    public static string SizeOf(AttachmentAdded file) =>
        file.SizeBytes < 1024 ? Show.Count(file.SizeBytes, "byte") : Show.Size(file.SizeBytes);

    public PostForm AttachForm() => page.Form("Attach");

    /// <summary>Null for one who may not withdraw it.</summary>
    public PostForm? WithdrawForm(Attachment attachment) =>
        attachment.MayBeWithdrawnBy(page.Caller) ? page.Form("Withdraw", row: attachment.Id) : null;

    public async Task<Refusal?> LoadAsync()
    {
        if ((await find(Session, page.Route("id"))).Refused(out var owner, out var unknown))
        {
            return unknown;
        }

        All = await ReadAttachments.OfAsync(Session, owner);
        return null;
    }

    /// <summary>Attaches the form's files. All are checked before any is recorded.</summary>
    public async Task<Result<int>> AttachAsync(Journal journal, NoBody _)
    {
        if (journal.Lacks(Role.Technician) is { } forbidden)
        {
            return forbidden;
        }

        if ((await find(Session, page.Route("id"))).Refused(out var owner, out var unknown))
        {
            return unknown;
        }

        List<ReceivedFile> files = [];
        foreach (var sent in page.Request.Form.Files.GetFiles(FileField))
        {
            if ((await ReceiveAsync(sent)).Refused(out var file, out var refusal))
            {
                return Refusal.Of(refusal.Kind, FileField, refusal.Problems[0].Message);
            }

            files.Add(file);
        }

        // The form's fields do not tell one file from another, so its mark against repeats is left aside.
        return files.Count > 0
            ? await RecordAsync(journal.Aside(), owner, files)
            : Refusal.Invalid(FileField, "Choose a file.");
    }

    public Task<Result<RecordReceipt>> WithdrawAsync(Journal journal, ReasonRequest request) =>
        WithdrawAttachment.RunAsync(journal, $"{page.Request.Form[PostForm.RowField]}", request);

    public (string Url, string? Notice) AfterAttaching(int count) =>
        (Url, count == 0 ? "That is attached here already." : $"Attached {Show.Count(count, "file")}.");

    public (string Url, string? Notice) AfterWithdrawing(RecordReceipt _) =>
        (Url, "The file is withdrawn. The history keeps its name and your reason.");

    private static async Task<Result<int>> RecordAsync(Journal journal, AttachmentOwner owner, List<ReceivedFile> files)
    {
        var recorded = 0;
        foreach (var file in files)
        {
            var attached = await AttachFile.RunAsync(journal, owner, file, deliberate: true);
            if (attached.Refused(out var receipt, out var refusal))
            {
                return refusal;
            }

            recorded += receipt.Recorded ? 1 : 0;
        }

        return recorded;
    }

    /// <summary>The request holds the file's bytes, and lets go of them as it ends.</summary>
    private async Task<Result<ReceivedFile>> ReceiveAsync(IFormFile sent)
    {
        if (sent.Length > Limits.BodyBytes)
        {
            return ReceivedFile.TooLarge(Limits.BodyBytes);
        }

        var name = FileNames.Check(FileField, sent.FileName);
        var stopping = page.HttpContext.RequestAborted;
        return await name.ThenAsync(valid => ReceivedFile.ReadAsync(valid, sent.OpenReadStream(), stopping));
    }
}
