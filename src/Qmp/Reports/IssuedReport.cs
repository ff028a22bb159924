using System.Security.Cryptography;
using JasperFx.Events;
using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;
using Qmp.Rates;

namespace Qmp.Reports;

/// <param name="Position">That which its figures reflect.</param>
/// <param name="HtmlSha256">By which a copy can be shown to be this report.</param>
internal sealed record ReportIssued(ReportPeriod Period, long Position, string HtmlSha256);

/// <summary>The files as they were issued. They are kept, because a later release may lay a report out differently.</summary>
/// <param name="Xlsx">Null when there were too many lots for a workbook.</param>
internal sealed record ReportFiles(Guid Id, byte[] Html, byte[]? Xlsx);

internal sealed record IssuedReport(Guid Id, ReportPeriod Period, long Position, string HtmlSha256, Stamp Issued) : IStreamState<IssuedReport>
{
    public static bool Owns(object data) => data is ReportIssued;

    public static IssuedReport? Begin(IEvent first) => first.Data is ReportIssued issued ? new(first.StreamId, issued.Period, issued.Position, issued.HtmlSha256, Stamp.Of(first)) : null;

    public IssuedReport Apply(IEvent next) => this;
}

internal static class IssueReport
{
    public sealed record Request(string? Period, WindowLength? Window = null);

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/reports", (Write<Request> write, ReportPrinter printer) => write.Run((journal, request) => RunAsync(journal, printer, request)))
            .Needs(Role.Engineer).WithSummary("Issue the report for a month or a quarter").WithDescription("It reflects every write so far, and is kept unchanged.");

    public static async Task<Result<RecordReceipt>> RunAsync(Journal journal, ReportPrinter printer, Request request)
    {
        var checks = new Checks();
        var period = ReportPeriod.Check(checks, request.Period, request.Window);
        await using var session = journal.Reading();
        if ((journal.Lacks(Role.Engineer) ?? checks.Refusal ?? await printer.ReadAsync(period, new When($"{await session.HeadAsync()}"))).Refused(out var draft, out var refusal))
        {
            return refusal;
        }

        var report = draft with { Issued = new(journal.Caller.Name, draft.At.Moment) };
        var html = (await printer.PrintAsync(report, ReportFormat.Html)).Value;
        (await printer.PrintAsync(report, ReportFormat.Xlsx)).Refused(out var workbook, out _);
        return await journal.WriteAsync(Role.Engineer, entry =>
        {
            var id = entry.NewId();
            entry.Session.Store(new ReportFiles(id, html, workbook));
            return Task.FromResult(entry.Change(id, 0, new ReportIssued(period, report.At.Position, Convert.ToHexStringLower(SHA256.HashData(html)))));
        });
    }
}
