using Marten;
using Microsoft.AspNetCore.Mvc;
using Qmp.Charts;
using Qmp.EventLog;
using Qmp.Http;
using Qmp.Imports;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Pages.Forms;

namespace Qmp.Pages.Imports;

[RequestSizeLimit(FileLimits.Bytes + (1 << 20))]
[RequestFormLimits(MultipartBodyLengthLimit = FileLimits.Bytes + (1 << 20), ValueCountLimit = 4096)]
internal sealed class UploadPage : LabPage
{
    public HeldUpload? Upload { get; private set; }

    public ImportReceipt? Preview { get; private set; }

    public Refusal? Unusable { get; private set; }

    /// <summary>The options in the URL. A column's meaning stands there as <c>as.HEADING</c>.</summary>
    private Result<ReadingChoices> Choices => FormReader.Read<ReadingChoices>(FormValues.Of(Request.Query)).Map(choices => choices with
    {
        Column = [.. Request.Query.Where(each => each.Key.StartsWith("as.", StringComparison.Ordinal) && Query(each.Key) is not null).Select(each => $"{each.Key[3..]}={each.Value}")],
    });

    public static string MeaningField(ColumnReading column) => $"as.{(column.Heading.Length > 0 && !column.Heading.Contains('=') ? column.Heading : column.Letter)}";

    public IActionResult OnGetTemplate() => new HttpResult(ExportResults.Template());

    public IActionResult OnGetResults() => new HttpResult(ExportResults.Results(Session));

    public async Task<IActionResult> OnGetTechnologiesAsync() =>
        File(System.Text.Json.JsonSerializer.SerializeToUtf8Bytes(await ExportResults.ModelsAsync(Session), Json.Options), "application/json", "technologies.json");

    public async Task<IActionResult> OnPostAsync()
    {
        if (!Can(Role.Technician) || Request.Form.Files["file"] is not { Length: > 0 } file)
        {
            return await ShowAsync(Can(Role.Technician) ? Refusal.Invalid("file", "Choose a file that is not empty.") : Forbidden(Role.Technician));
        }

        await using var content = file.OpenReadStream();
        return LocalRedirect($"/import?upload={await HeldUpload.HoldAsync(Service<IDocumentStore>(), Caller, file.FileName, content, Service<LabClock>().Now)}");
    }

    public Task<IActionResult> OnPostImportAsync() => !Can(Role.Technician) ? ShowAsync(Forbidden(Role.Technician)) : SubmitAsync((Journal journal, NoBody _) => RunAsync(journal, dryRun: false), receipt =>
        ("/import", $"Recorded {Show.Count(receipt.Lots, "lot")}, {Show.Count(receipt.Readpoints, "readpoint")} and {Show.Count(receipt.Analyses, "finding")}."));

    protected override async Task<Refusal?> LoadAsync()
    {
        Unusable = Query("upload") is null ? null : await RunAsync(HttpContext.JournalFor(Caller), dryRun: true).IntoAsync(preview => Preview = preview);
        return null;
    }

    private async Task<Result<ImportReceipt>> RunAsync(Journal journal, bool dryRun)
    {
        if (await HeldUpload.FindAsync(Service<IDocumentStore>(), Caller, Query("upload")) is not var (upload, bytes))
        {
            return Refusal.Invalid("", "This upload is no longer held. Choose the file again.");
        }

        Upload = upload;
        return await Choices.ThenAsync(choices => ImportResults.RunAsync(journal, bytes, new($"{dryRun}", upload.FileName), choices));
    }
}
