using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

namespace Qmp.Tests.Web.Pages;

/// <summary>Follows links to one of every page. With QMP_SCREENSHOTS set to a folder, it leaves pictures of each there.</summary>
public sealed class TourTests
{
    [Fact]
    public async Task The_demo_leads_to_every_page_without_an_account_and_each_is_sound()
    {
        var demo = await DemoService.GetAsync();
        var read = (await demo.Admin.GetAsync("lots?status=completed&stress=hast&limit=1")).Json;
        await using var browser = await Browser.OpenAsync(demo);
        var unvisited = await TourAsync(
            demo,
            browser,
            "demo",
            "/",
            "/sign-in",
            "/search?q=QX",
            "/chambers/readpoints?chamber=Oven 2",
            "/wafer-lots/new?technology=CMOS 90",
            (await demo.InviteAsync(Role.Viewer)).Link,
            $"/bench/{read.Text("items.0.id")}/{read.Text("items.0.readpoints.0.at")}"
        );
        Assert.Empty(unvisited);
    }

    [Fact]
    public async Task An_empty_service_has_sound_pages_that_say_what_to_do_next()
    {
        await using var service = await TestService.StartAsync();
        await using var browser = await Browser.SignedInAsync(service, Role.Admin);
        await browser.SeesAsync("0 of 5 done");
        await TourAsync(service, browser, "empty", "/");
        await TourAsync(service, browser, "new", $"/technologies/{await service.Admin.TechnologyAsync()}");

        await browser.Page.EvaluateAsync("document.querySelector('main').append(document.createElement('button'))");
        Assert.Contains("button-name", Assert.Single(await browser.AxeAsync()));
    }

    /// <returns>The pages that no link led to.</returns>
    private static async Task<List<string>> TourAsync(
        TestService service,
        Browser browser,
        string label,
        params string[] starts
    )
    {
        var pages = service
            .App.Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Where(page =>
                page.Metadata.GetMetadata<PageActionDescriptor>() is not null
                && !char.IsUpper(page.RoutePattern.RawText![0])
            )
            .Select(page => page.RoutePattern.RawText!)
            .OrderBy(route => route.Count(each => each == '{'))
            .ToList();
        string? RouteOf(string url) =>
            pages.Find(route =>
                new TemplateMatcher(TemplateParser.Parse(route), []).TryMatch(
                    new Uri(service.Url, url).AbsolutePath,
                    []
                )
            );
        HashSet<string?> seen = [null];
        List<string> faults = [];
        for (var waiting = new Queue<string>(starts); waiting.TryDequeue(out var url); )
        {
            if (url != "/" && !seen.Add(RouteOf(url)))
            {
                continue;
            }

            Assert.True(
                await browser.GoAsync(url) == 200,
                $"{url}: {await browser.Page.ContentAsync()}\n{service.Log}"
            );
            seen.Add(RouteOf(browser.Page.Url));
            faults.AddRange(
                await InspectAsync(
                    browser,
                    $"{label}-{string.Concat(RouteOf(browser.Page.Url)!.Replace('/', '-').Where(each => each is not ('{' or '}')))}"
                )
            );
            var within = label == "new" ? ".tabs " : "";
            Array.ForEach(
                await browser.Page.EvaluateAsync<string[]>(
                    $"[...document.querySelectorAll('{within}a[href^=\"/\"]:not([download], [href*=handler])')].map(link => link.href)"
                ),
                waiting.Enqueue
            );
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        return [.. pages.Except(seen).OfType<string>()];
    }

    /// <summary>Light on a desk, then dark on a tablet, where only the rules of colour and size can differ.</summary>
    internal static async Task<List<string>> InspectAsync(Browser browser, string name)
    {
        List<string> faults = [];
        foreach (var (width, scheme) in new[] { (1360, ColorScheme.Light), (768, ColorScheme.Dark) })
        {
            await browser.Page.SetViewportSizeAsync(width, 860);
            await browser.Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await browser.Page.EvaluateAsync("reachScrollers()");
            faults.AddRange(
                await (
                    scheme == ColorScheme.Light
                        ? browser.AxeAsync()
                        : browser.AxeAsync("color-contrast", "link-in-text-block", "scrollable-region-focusable")
                )
            );
            faults.AddRange(
                await browser.Page.EvaluateAsync<int>("document.documentElement.scrollWidth") > width
                    ? [$"{name} is wider than {width} px"]
                    : []
            );
            if (Environment.GetEnvironmentVariable("QMP_SCREENSHOTS") is { } folder)
            {
                await browser.Page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true }
                );
            }
        }

        return faults;
    }
}
