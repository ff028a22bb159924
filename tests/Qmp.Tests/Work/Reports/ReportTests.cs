using System.Diagnostics;
using System.Security.Cryptography;
using ClosedXML.Excel;
using Qmp.Host.Commands;
using Qmp.Tests.Support;

namespace Qmp.Tests.Work.Reports;

public sealed class ReportTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    [Fact]
    public async Task An_issued_report_stays_as_it_was_and_shows_that_its_data_were_corrected()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        var lot = await PublishedLotAsync(api, "<script>EE8");
        var failure = (
            await api.ReadpointAsync(
                await api.LotAsync("<script>EE8", new { started = "2026-02-03", stress = "hast" }),
                96,
                failed: 1
            )
        )[0];
        await api.PostAsync($"failures/{failure}/analysis", new { discount = "esd", reason = "An ungrounded bench." });
        var path = await ReportAsync(service, "2026-q1", "first.html", "--issue");
        var (html, id) = (await File.ReadAllTextAsync(path), (await api.GetAsync("reports")).Text("items.0.id"));
        Assert.All(
            [
                "2026-Q1",
                "2025-04 to 2026-03",
                "&lt;script&gt;EE8",
                "<strong>107</strong>",
                "Discounted: ESD",
                "An ungrounded bench.",
                "Oxide defect (0.3 eV)",
            ],
            words => Assert.Contains(words, html)
        );
        Assert.DoesNotMatch("<script|src=|href=\"(?!data:)", html);

        await api.ReadpointAsync(await api.LotAsync("<script>EE8", new { started = "2026-04-01" }), 168, failed: 1);
        Assert.Equal(0, (await api.GetAsync($"reports/{id}")).Number("changeCount"));
        await api.PutAsync($"lots/{lot}/readpoints/1000", new { removed = 5, reason = "Five were pulled." });
        var issued = await api.GetAsync($"reports/{id}");
        Assert.Equal("true", issued.Text("correctedSince"));
        Assert.Contains("Five were pulled.", issued.Text("changes.0.description"));
        Assert.Equal(
            issued.Text("htmlSha256"),
            Convert.ToHexStringLower(
                SHA256.HashData(await File.ReadAllBytesAsync(await ReportAsync(service, id, "again.html")))
            )
        );
        Assert.Contains(
            "<strong>107</strong>",
            await File.ReadAllTextAsync(
                await ReportAsync(service, "2026-Q1", "past.html", "--as-of", issued.Text("position"))
            )
        );
        Assert.DoesNotContain(
            "<strong>107</strong>",
            await File.ReadAllTextAsync(await ReportAsync(service, "2026-Q1", "now.html"))
        );
        (await api.SendAsync("GET", "reports/draft?period=2026-Q5")).IsRefusal(400, "period");
    }

    [Fact]
    public async Task Recalculated_in_libreoffice_the_workbook_gives_the_published_figure_and_follows_a_changed_input()
    {
        await using var service = await TestService.StartAsync();
        await PublishedLotAsync(service.Admin, "=1+1*");
        var path = await ReportAsync(service, "2026-03", "book.xlsx");
        using (var varied = new XLWorkbook(path))
        {
            Assert.False(varied.Worksheet("Figures").Cell("A2").HasFormula);
            varied.Worksheet("Figures").Cell("C7").Value = 0.95;
            varied.Save();
        }

        using var book = await RecalculateAsync(path);
        var figures = book.Worksheet("Figures");
        Assert.Equal("=1+1*", figures.Cell("A6").CachedValue.GetText());
        Lab.Near(107.10, figures.Cell("I6").CachedValue.GetNumber(), 1e-4);
        Lab.Near(217.13141582475936, figures.Cell("I7").CachedValue.GetNumber(), 1e-8);
    }

    [Fact]
    public async Task Every_formula_of_the_demos_workbook_agrees_with_the_service_and_its_report_prints()
    {
        var demo = await DemoService.GetAsync();
        var month = $"{DateTime.UtcNow:yyyy-MM}";
        using var book = await RecalculateAsync(await ReportAsync(demo, month, "demo.xlsx", "--window", "all"));
        var rows = book.Worksheet("Figures").RowsUsed().Skip(1).ToList();
        Assert.True(rows.Count >= 30);
        Assert.Contains(book.Worksheet("Counted").Column("J").CellsUsed(), cell => cell.CachedValue.Equals(1.0));
        Assert.All(rows, row =>
            Lab.Near(row.Cell("K").CachedValue.GetNumber(), row.Cell("I").CachedValue.GetNumber(), 1e-8)
        );
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.CachedValue.IsError);

        await using var browser = await Browser.OpenAsync(demo);
        await browser.GoAsync("/reports");
        await browser.PressAsync("Open the report");
        await browser.SeesAsync("These results are simulated");
        Assert.Empty(await browser.AxeAsync());
        var pdf = await browser.Page.PdfAsync(
            new()
            {
                Format = "A4",
                Path = Environment.GetEnvironmentVariable("QMP_SCREENSHOTS") is { } pictures
                    ? Path.Combine(pictures, "report.pdf")
                    : null,
            }
        );
        Assert.InRange(System.Text.Encoding.Latin1.GetString(pdf).Split("/Type /Page\n").Length - 1, 7, 20);
    }

    /// <summary>One pending failure in 119,000 device-hours at 125 °C: 218.9 FIT at 0.7 eV, and 875 for four parts.</summary>
    [Fact]
    public async Task A_module_with_a_pending_analysis_has_its_range()
    {
        await using var service = await TestService.StartAsync();
        var technology = await service.Admin.TechnologyAsync();
        await service.Admin.ReadpointAsync(
            await service.Admin.LotAsync(technology, new { started = "2026-01-14" }),
            1000,
            failed: 1
        );
        await service.Admin.PostAsync(
            "modules",
            new
            {
                name = "Board",
                parts = new[]
                {
                    new
                    {
                        name = "die",
                        quantity = 4,
                        technology,
                    },
                },
            }
        );

        var html = await File.ReadAllTextAsync(await ReportAsync(service, "2026-03", "pending.html"));
        Assert.Contains("<figure class=\"chart\">", html, StringComparison.Ordinal);
        Assert.DoesNotContain("data-readout=", html, StringComparison.Ordinal);
        Assert.Matches(@"(?s)4 × die, 875 FIT.*?Once the pending analyses land: [\d.,]+ to [\d.,]+ FIT", html);
    }

    [Fact]
    public async Task A_period_that_has_not_begun_is_not_issued() =>
        (
            await (await SharedService.GetAsync()).Admin.SendAsync(
                "POST",
                "reports",
                new { period = $"{DateTime.UtcNow.Year + 2}-Q1" }
            )
        ).IsRefusal(400, "period", "has not begun");

    [Theory]
    [InlineData("--window", "3")]
    [InlineData("--as-of", "2026-01-31")]
    public async Task An_issued_report_takes_no_flag_that_it_would_ignore(string flag, string value)
    {
        var said = new StringWriter();
        Assert.Equal(
            CommandLine.BadInput,
            await CommandLine.RunAsync(["report", $"{Guid.NewGuid()}", flag, value, "--url", "none"], said, said)
        );
        Assert.StartsWith($"{flag}: An issued report comes as it was issued", $"{said}");
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>Hybrid Memory Products' example: 107.10 FIT overall at 60 %, and 217.13 at 95 %.</summary>
    private static async Task<string> PublishedLotAsync(ApiClient api, string name)
    {
        var lot = await api.LotAsync(
            await api.TechnologyAsync(new { name }),
            new
            {
                started = "2026-01-14",
                units = 600,
                temperatureC = 150,
                riseC = 20,
            }
        );
        await api.ReadpointAsync(lot, 1000);
        foreach (var (at, mechanism) in new[] { (2000, "mask-defect"), (3000, "oxide-defect") })
        {
            await api.PostAsync(
                $"failures/{(await api.ReadpointAsync(lot, at, failed: 1))[0]}/analysis",
                new { mechanism }
            );
        }

        return lot;
    }

    private async Task<string> ReportAsync(TestService service, string period, string name, params string[] flags)
    {
        var (said, path) = (new StringWriter(), Path.Combine(folder, name));
        await service.Admin.GetAsync("modules");
        var status = await CommandLine.RunAsync(
            ["report", period, "--out", path, "--url", $"{service.Url}", "--key", TestService.AdminKey, .. flags],
            said,
            said
        );
        Assert.True(status == 0, $"{said}\n{service.Log}");
        return path;
    }

    private async Task<XLWorkbook> RecalculateAsync(string path)
    {
        var output = Path.Combine(folder, "recalculated");
        using var office = Process.Start(
            new ProcessStartInfo(
                "soffice",
                [
                    $"-env:UserInstallation={new Uri(Path.Combine(folder, "profile"))}",
                    "--headless",
                    "--convert-to",
                    "xlsx",
                    "--outdir",
                    output,
                    path,
                ]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        await office.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(3));
        return new(Path.Combine(output, Path.GetFileName(path)));
    }
}
