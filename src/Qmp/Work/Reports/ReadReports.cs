using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Work.Reports;

/// <param name="CorrectedSince">Whether any result or analysis in it has since been corrected or voided.</param>
/// <param name="Changes">The first hundred, corrections first.</param>
internal sealed record ReportView(
    Guid Id,
    string Period,
    WindowLength Window,
    long Position,
    string HtmlSha256,
    Stamp Issued,
    bool CorrectedSince,
    int ChangeCount,
    IReadOnlyList<LaterChange> Changes
);

internal static class ReadReports
{
    public sealed record DraftQuery(
        [property: Required, Description("A month, as 2026-03, or a quarter, as 2026-Q1.")] string? Period = null,
        [property: Description("The rolling window in months, or all. 12 by default.")] string? Window = null,
        [property: Description("html (the default) or xlsx.")] string? Format = null
    );

    private const int MostChangesListed = 100;

    private static readonly Refusal NoSuchReport = Refusal.NotFound("There is no report with this id.");

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/reports", (IQuerySession session, [AsParameters] PageQuery page) =>
                ListAsync(session, page).Answer()
            )
            .WithSummary("List issued reports, the newest first");
        api.MapGet("/reports/draft", GetDraftAsync)
            .Produces<string>(200, "text/html", ReportFile.Workbook)
            .WithSummary("A report's file, without issuing it");
        api.MapGet("/reports/{id}", (string id, IQuerySession session) => ViewAsync(session, id).Answer())
            .WithSummary("An issued report, and what has changed since");
        api.MapGet("/reports/{id}/file", GetFileAsync)
            .Produces<string>(200, "text/html", ReportFile.Workbook)
            .WithSummary("Its file, as it was issued");
    }

    public static async Task<Result<IResult>> DraftAsync(ReportPrinter printer, DraftQuery query, When when)
    {
        var checks = new Checks();
        var period = ReportPeriod.Check(checks, query.Period, WindowLength.Parse(checks, "window", query.Window));
        var format = checks.Choice<ReportFormat>("format", query.Format, "format") ?? ReportFormat.Html;
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var read = await printer.ReadAsync(period, when);
        if (read.Refused(out var report, out var refusal))
        {
            return refusal;
        }

        var printed = await printer.PrintAsync(report, format);
        return printed.Map<IResult>(bytes => new ReportFile(period.Name, format, bytes));
    }

    public static async Task<Result<IResult>> FileAsync(IQuerySession session, string id, string? format)
    {
        var checks = new Checks();
        var wanted = checks.Choice<ReportFormat>("format", format, "format") ?? ReportFormat.Html;
        if (!Guid.TryParse(id, out var reportId))
        {
            return NoSuchReport;
        }

        var report = await session.LoadAsync<IssuedReport>(reportId);
        var files = await session.LoadAsync<ReportFiles>(reportId);
        if (report is null || files is null)
        {
            return NoSuchReport;
        }

        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var bytes = wanted == ReportFormat.Html ? files.Html : files.Xlsx;
        if (bytes is null)
        {
            return ReportWorkbook.TooLarge;
        }

        return new ReportFile(report.Period.Name, wanted, bytes);
    }

    public static async Task<Result<Page<IssuedReport>>> ListAsync(IQuerySession session, PageQuery page)
    {
        var reports = await session.Query<IssuedReport>().ToListAsync();
        return page.Of(reports, report => $"{long.MaxValue - report.Issued.At.UtcTicks}{report.Id}");
    }

    public static async Task<Result<ReportView>> ViewAsync(IQuerySession session, string id)
    {
        if (!Guid.TryParse(id, out var reportId) || await session.LoadAsync<IssuedReport>(reportId) is not { } report)
        {
            return NoSuchReport;
        }

        var oldestFirst = await LaterChanges.OfAsync(session, report);
        var changes = oldestFirst.OrderBy(change => change.Kind != CauseKind.Correction).ToList();
        return new ReportView(
            report.Id,
            report.Period.Name,
            report.Period.Length,
            report.Position,
            report.HtmlSha256,
            report.Issued,
            changes.Exists(change => change.Kind == CauseKind.Correction),
            changes.Count,
            [.. changes.Take(MostChangesListed)]
        );
    }

    private static async Task<IResult> GetDraftAsync(
        ReportPrinter printer,
        [AsParameters] DraftQuery query,
        [AsParameters] When when
    ) => Download(await DraftAsync(printer, query, when));

    private static async Task<IResult> GetFileAsync(
        string id,
        IQuerySession session,
        [Description("html (the default) or xlsx.")] string? format
    ) => Download(await FileAsync(session, id, format));

    private static IResult Download(Result<IResult> file) =>
        file.Refusal is null ? file.Value : new Answer<IResult>(file);
}
