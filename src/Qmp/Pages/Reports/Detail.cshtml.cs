using Microsoft.AspNetCore.Mvc;
using Qmp.Input;
using Qmp.Reports;

namespace Qmp.Pages.Reports;

internal sealed class DetailPage : LabPage
{
    public ReportView Report { get; private set; } = null!;

    public async Task<IActionResult> OnGetFileAsync() => Download(await ReadReports.FileAsync(Session, Route("id"), Query("format")));

    protected override Task<Refusal?> LoadAsync() => ReadReports.ViewAsync(Session, Route("id")).IntoAsync(report => Report = report);
}
