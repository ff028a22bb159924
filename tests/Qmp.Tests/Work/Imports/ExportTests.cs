using ClosedXML.Excel;
using Qmp.Tests.Files.Sheets;
using Qmp.Tests.Support;
using Qmp.Work.Imports;

namespace Qmp.Tests.Work.Imports;

public sealed class ExportTests
{
    [Fact]
    public async Task The_demo_exported_and_imported_gives_the_same_figures_and_the_same_export() =>
        await RoundTripAsync((await DemoService.GetAsync()).Admin);

    [Fact]
    public async Task Awkward_text_stays_text_and_comes_back_unchanged()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        var technology = await api.TechnologyAsync(
            new
            {
                name = "=1+1",
                mechanisms = new Dictionary<string, object> { ["hot-carrier"] = new { activationEnergyEv = 0.1 } },
            }
        );
        var lot = await api.LotAsync(
            technology,
            new
            {
                lot = "+W;1",
                fab = "@Fab \"1\"",
                voltage = 5.5,
                note = "-two\nlines",
            }
        );
        var failures = (
            await api.PostAsync(
                $"lots/{lot}/readpoints",
                new
                {
                    at = 168,
                    failed = 3,
                    removed = 2,
                    serials = new[] { "a|b", "007" },
                    note = "Übel, 125℃",
                }
            )
        ).List("failures");
        await api.PostAsync(
            $"failures/{failures[0].Text("id")}/analysis",
            new { discount = "eos", reason = "=SUM(A1)|x" }
        );
        await api.PostAsync(
            $"failures/{failures[2].Text("id")}/analysis",
            new { mechanism = "hot-carrier", rootCause = "Spacer" }
        );
        await api.LotAsync(technology, new { lot = "Total" });
        var cycled = await api.ReadpointAsync(
            await api.LotAsync(
                technology,
                new
                {
                    lot = "1/77",
                    stress = "temperature-cycle",
                    temperatureC = (int?)null,
                    lowC = -65,
                    highC = 150,
                }
            ),
            100,
            failed: 1
        );
        await api.PostAsync($"failures/{cycled[0]}/analysis", new { mechanism = "solder-fatigue" });

        var results = await RoundTripAsync(api);
        await RoundTripAsync(api, await WorkbookAsync(service, "exports/results"));
        Assert.Contains("'=1+1,\"'+W;1\"", results);
        Assert.Contains(",-65,150,", results);
        Assert.Contains(",solder-fatigue,", results);
        var list = (await api.GetAsync("failures?format=csv")).Body;
        Assert.Equal(5, list.Trim().Split("\r\n").Length);
        Assert.Contains(",'=SUM(A1)|x,", list);
    }

    [Fact]
    public async Task A_trip_through_a_spreadsheet_changes_nothing_in_the_workbook()
    {
        await using var service = await TestService.StartAsync();
        var api = service.Admin;
        var technology = await api.TechnologyAsync(new { name = "0180" });
        foreach (var name in new[] { "00123", "4410.10", "1E5", "MAR-1", "=A1", "'=A1", "_x0041_" })
        {
            var details = new
            {
                lot = name,
                dateCode = "0412",
                voltage = 1.125,
                riseC = 0.1 + 0.2,
            };
            var lot = await api.LotAsync(technology, details);
            await api.PostAsync(
                $"lots/{lot}/readpoints",
                new
                {
                    at = 168,
                    failed = 1,
                    serials = new[] { "007" },
                }
            );
        }

        var exported = await WorkbookAsync(service, "exports/results");
        using var book = new XLWorkbook(new MemoryStream(exported));
        Assert.DoesNotContain(book.Worksheet(1).CellsUsed(), cell => cell.HasFormula);

        var saved = await LibreOffice.SaveAsAsync(exported, "xlsx");
        await RoundTripAsync(api, saved);
        var again = await api.SendAsync("POST", "imports", saved);
        Assert.Equal(0, again.Number("lots") + again.Number("readpoints"));
    }

    [Fact]
    public async Task The_template_comes_as_a_workbook_whose_names_are_text()
    {
        var service = await SharedService.GetAsync();
        using var book = new XLWorkbook(new MemoryStream(await WorkbookAsync(service, "imports/template")));
        var sheet = book.Worksheet(1);
        var headings = (await service.Admin.GetAsync("imports/template")).Body.Trim().Split(',');
        Assert.Equal(headings, sheet.Row(1).CellsUsed().Select(cell => cell.GetText()));
        Assert.Equal((int)XLPredefinedFormat.Number.Text, sheet.Cell("B2").Style.NumberFormat.NumberFormatId);
        (await service.Admin.SendAsync("GET", "exports/results?format=ods")).IsRefusal(400, "format", "xlsx");
    }

    [Fact]
    public async Task Rows_beyond_a_sheet_go_on_the_next_under_their_headings()
    {
        var rows = Enumerable.Range(1, 3).Select(lot => new object?[] { $"W{lot}" }).ToAsyncEnumerable();
        using var stream = new MemoryStream();
        await new XlsxFile("", [new("lot", IsText: true)], rows) { RowsOnSheet = 3 }.WriteAsync(stream, default);
        var sheets = Grids.Open(stream.ToArray()).Value;
        Assert.Equal(["1: lot / 2: W1 / 3: W2", "1: lot / 2: W3"], sheets.Select(Grids.Spelled));
    }

    private static async Task<byte[]> WorkbookAsync(TestService service, string path)
    {
        using var http = new HttpClient();
        http.DefaultRequestHeaders.Authorization = new("Bearer", TestService.AdminKey);
        return await http.GetByteArrayAsync(new Uri(service.Url, $"/api/v1/{path}?format=xlsx"));
    }

    /// <summary>Imports the CSV export into an empty service, or else <paramref name="workbook"/>.</summary>
    private static async Task<string> RoundTripAsync(ApiClient original, byte[]? workbook = null)
    {
        var models = await original.GetAsync("exports/technologies");
        var results = (await original.GetAsync("exports/results")).Body;
        await using var empty = await TestService.StartAsync();
        foreach (var model in models.List())
        {
            await empty.Admin.PostAsync("technologies", model);
        }

        await empty.Admin.PostAsync("imports", workbook ?? (object)results);
        Assert.Equal(results, (await empty.Admin.GetAsync("exports/results")).Body);
        Assert.Equal(models.Body, (await empty.Admin.GetAsync("exports/technologies")).Body);
        foreach (var name in models.List().Select(model => Uri.EscapeDataString(model.Text("name"))))
        {
            var (before, after) = (
                await original.RatesAsync(name, "window=all"),
                await empty.Admin.RatesAsync(name, "window=all")
            );
            Assert.All(["earlyLife", "inherentLife", "overall"], figure =>
                Assert.Equal(before.Text($"{figure}.mechanisms"), after.Text($"{figure}.mechanisms"))
            );
            Assert.Equal($"{before["overall.fit"]}", $"{after["overall.fit"]}");
        }

        return results;
    }
}
