using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Microsoft.Playwright;
using Qmp.Foundation.EventLog;
using Qmp.Tests.Support;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Qmp.Tests.Support;

/// <summary>The installed Chromium, started once for the whole run.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Started = new(async () =>
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = Environment.GetEnvironmentVariable("QMP_CHROMIUM")
                        ?? path
                        ?? throw new InvalidOperationException("Chromium is not on the PATH. ops/test installs it."),
                    Args =
                    [
                        "--disable-gpu",
                        "--disable-quic",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                    ],
                }
            )
        );
    });

    internal static async Task<IBrowser> GetAsync() => (await Started.Value).Browser;

    public async ValueTask DisposeAsync()
    {
        if (Started is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await Started.Value;
            await browser.CloseAsync();
            driver.Dispose();
        }
    }
}

/// <summary>One person's browser tab. Closing it fails the test if it saw a console error or asked for anything outside the service.</summary>
internal sealed class Browser(IPage page, ConcurrentQueue<string> faults) : IAsyncDisposable
{
    public const string Password = "a long test password";

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    public IPage Page => page;

    public static async Task<Browser> OpenAsync(TestService service)
    {
        var context = await (await Chromium.GetAsync()).NewContextAsync(
            new()
            {
                BaseURL = service.Url.AbsoluteUri,
                ViewportSize = new() { Width = 1360, Height = 860 },
            }
        );
        context.SetDefaultTimeout(60_000);
        Assertions.SetDefaultExpectTimeout(30_000);
        ConcurrentQueue<string> faults = [];
        await context.RouteAsync(
            new System.Text.RegularExpressions.Regex($"^https?://(?!{service.Url.Authority}/)"),
            async route =>
            {
                faults.Enqueue($"Outside request: {route.Request.Url}");
                await route.AbortAsync();
            }
        );
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => faults.Enqueue(error);

        // The browser also logs the status of a page that shows a refusal, which is no fault.
        page.Console += (_, message) =>
        {
            if (
                message.Type == "error"
                && !(
                    message.Text.Contains("status of 4", StringComparison.Ordinal)
                    && !message.Location.Contains("/assets/", StringComparison.Ordinal)
                )
            )
            {
                faults.Enqueue($"{page.Url}: {message.Text}\n{service.Log}");
            }
        };
        return new(page, faults);
    }

    public static async Task<Browser> SignedInAsync(TestService service, Role role)
    {
        var browser = await OpenAsync(service);
        await browser.GoAsync((await service.InviteAsync(role)).Link);
        await browser.FillAsync(("Password", Password));
        await browser.PressAsync("Save and sign in");
        return browser;
    }

    public async Task<int> GoAsync(string url) => (await page.GotoAsync(url))!.Status;

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true }).Locator("visible=true").First;

    public async Task FillAsync(params (string Label, string Value)[] fields)
    {
        foreach (var (label, value) in fields)
        {
            var field = Field(label);
            await (
                await field.EvaluateAsync<string>("field => field.tagName") == "SELECT"
                    ? field.SelectOptionAsync(value)
                    : field.FillAsync(value)
            );
        }
    }

    /// <summary>Presses a button or follows a link, and waits for the page that it leads to.</summary>
    public Task PressAsync(string name) =>
        LeaveAsync(() =>
            page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true })
                .Or(page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true }))
                .First.ClickAsync()
        );

    public async Task LeaveAsync(Func<Task> action)
    {
        await page.EvaluateAsync("document.documentElement.dataset.left = 'yes'");
        await action();
        await page.Locator("html:not([data-left]) main").WaitForAsync();

        // Playwright's own wait can miss a load that ends just as it begins.
        await page.EvaluateAsync(
            "document.readyState === 'complete' || new Promise(done => addEventListener('load', () => done(true)))"
        );
    }

    /// <summary>Ticks the box under a doubtful entry, and sends the form again.</summary>
    public async Task ConfirmAsync(string button)
    {
        await Field("I have checked this, and it is right").CheckAsync();
        await PressAsync(button);
    }

    public Task EnterAsync() => LeaveAsync(() => page.Keyboard.PressAsync("Enter"));

    /// <summary>For a test that has made requests fail, which the browser logs.</summary>
    public void ForgetFailedRequests()
    {
        var others = faults
            .Where(fault => !fault.Contains("Failed to load resource", StringComparison.Ordinal))
            .ToList();
        faults.Clear();
        others.ForEach(faults.Enqueue);
    }

    public Task UnfoldAsync(string summary) =>
        page.Locator("details:not([open]) > summary", new() { HasText = summary }).ClickAsync();

    public Task SeesAsync(string text, string within = "main") =>
        Assertions.Expect(page.Locator(within).First).ToContainTextAsync(text);

    /// <summary>The page's serious and critical accessibility faults.</summary>
    public async Task<IEnumerable<string>> AxeAsync(params string[] onlyRules)
    {
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(Axe);
        }

        return await page.EvaluateAsync<string[]>(
            """
            async rules => (await axe.run({ resultTypes: ['violations'], ...(rules.length ? { runOnly: rules } : {}) })).violations
                .filter(each => ['serious', 'critical'].includes(each.impact)).map(each => `${location}: ${each.id} at ${each.nodes[0].html}`)
            """,
            onlyRules
        );
    }

    public async ValueTask DisposeAsync()
    {
        await page.Context.CloseAsync();
        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }
}
