using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Records.Attachments;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

public sealed class FailurePageTests : ServiceTest
{
    [Fact]
    public async Task An_engineer_attaches_and_withdraws_files_and_names_a_package_finding()
    {
        var technology = await Api.TechnologyAsync();
        var lot = await Api.LotAsync(technology, new { stress = "high-temperature-storage" });
        var failure = (await Api.ReadpointAsync(lot, 96, failed: 1))[0];
        await using var browser = await Browser.SignedInAsync(Service, Role.Engineer);
        await browser.GoAsync($"/failures/{failure}");
        async Task AttachAsync(params FilePayload[] files)
        {
            await browser.Field("Add files").SetInputFilesAsync(files);
            await browser.PressAsync("Attach");
        }

        var (image, drawing) = (FileOf("die.png", AttachmentTests.Png), FileOf("<b>.svg", [.. "<svg/>"u8]));
        await AttachAsync(image, FileOf("notes.txt", []));
        await browser.SeesAsync("notes.txt is empty");
        await AttachAsync(image, drawing);
        await browser.SeesAsync("Attached 2 files.");
        await Assertions.Expect(browser.Page.Locator("#attachments img")).ToHaveJSPropertyAsync("naturalWidth", 1);
        var link = browser.Page.GetByRole(AriaRole.Link, new() { Name = drawing.Name });
        var download = await browser.Page.RunAndWaitForDownloadAsync(() => link.ClickAsync());
        Assert.Equal(drawing.Buffer, await File.ReadAllBytesAsync(await download.PathAsync()));

        var imageUrl = await browser.Page.Locator("#attachments img").GetAttributeAsync("src");
        await browser.UnfoldAsync("Withdraw die.png");
        await browser.FillAsync(("Why it is withdrawn", "Of another unit."));
        await browser.PressAsync("Withdraw the file");
        await browser.SeesAsync("die.png was withdrawn. Reason: Of another unit.", ".history");
        Assert.Equal(0, await browser.Page.Locator("#attachments img").CountAsync());
        Assert.Equal(404, await browser.GoAsync(imageUrl!));
        await browser.SeesAsync("Of another unit.");
        await browser.GoAsync($"/failures/{failure}");
        await AttachAsync(image);
        await browser.SeesAsync("die.png was attached again.", ".history");

        Assert.Equal("Delamination", await browser.Field("Mechanism").Locator("option").Nth(1).TextContentAsync());
        await browser.FillAsync(("Mechanism", "bond-lift"));
        await browser.PressAsync("Record the analysis");
        await browser.GoAsync($"/technologies/{technology}/packages");
        await browser.SeesAsync("Bond lift (1)");
    }

    private static FilePayload FileOf(string name, byte[] bytes) =>
        new()
        {
            Name = name,
            MimeType = "image/png",
            Buffer = bytes,
        };
}
