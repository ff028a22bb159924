using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Qmp.Benchmarks;

/// <summary>The real program on a data folder of its own, with its own PostgreSQL and fsync on.</summary>
internal sealed partial class BenchService : IAsyncDisposable
{
    private const string Key = "benchmark";
    private const int PortLine = 3;

    private readonly HttpClient http = new()
    {
        Timeout = TimeSpan.FromMinutes(20),
        DefaultRequestHeaders = { Authorization = new("Bearer", Key) },
    };
    private readonly string folder = Directory.CreateTempSubdirectory("qmp-bench-").FullName;
    private Process process = null!;
    private string firstLink = "";

    public string Data => Path.Combine(folder, "data");

    public double SecondsToOpen { get; private set; }

    public static async Task<BenchService> StartAsync(params string[] flags)
    {
        var program = Programs.QmpPath;
        var service = new BenchService();
        var start = new ProcessStartInfo(
            "dotnet",
            [program, "serve", "--urls", "http://127.0.0.1:0", "--data", service.Data, .. flags]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["QMP_ADMIN_KEY"] = Key },
        };
        var waited = Stopwatch.StartNew();
        service.process = Process.Start(start)!;
        service.firstLink = await FirstLinkAsync(service.process);
        service.SecondsToOpen = waited.Elapsed.TotalSeconds;
        service.http.BaseAddress = new(new(service.firstLink), "/api/v1/");
        await Task.Delay(200);
        return service;
    }

    public async Task<string> OnDatabaseAsync(string program, params string[] arguments)
    {
        var postmaster = await File.ReadAllLinesAsync(Path.Combine(Data, "postgres/data/postmaster.pid"));
        var password = await File.ReadAllTextAsync(Path.Combine(Data, "postgres.password"));
        var environment = new Dictionary<string, string>
        {
            ["PGHOST"] = "127.0.0.1",
            ["PGUSER"] = "qmp",
            ["PGDATABASE"] = "qmp",
            ["PGPORT"] = postmaster[PortLine],
            ["PGPASSWORD"] = password.Trim(),
        };
        return await Programs.RunAsync(program, arguments, environment);
    }

    /// <param name="measure">VmRSS for now, or VmHWM for the peak.</param>
    public double Megabytes(string measure)
    {
        var status = File.ReadLines($"/proc/{process.Id}/status");
        var line = status.First(each => each.StartsWith(measure, StringComparison.Ordinal));
        var kilobytes = double.Parse(line.Split(' ', '\t')[^2]);
        return kilobytes / 1024;
    }

    public async Task<JsonElement> PostAsync(string route, object body)
    {
        var bytes = body as byte[] ?? JsonSerializer.SerializeToUtf8Bytes(body);
        using var answer = await http.PostAsync(route, new ByteArrayContent(bytes));
        if (!answer.IsSuccessStatusCode)
        {
            throw new InvalidOperationException(await answer.Content.ReadAsStringAsync());
        }

        return await answer.Content.ReadFromJsonAsync<JsonElement>();
    }

    /// <summary>Asks again while the service answers that it has not caught up.</summary>
    public async Task<string> GetAsync(string route)
    {
        while (true)
        {
            using var answer = await http.GetAsync(route);
            if (answer.StatusCode != HttpStatusCode.ServiceUnavailable)
            {
                return await answer.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
            }
        }
    }

    public async Task SignInAsync()
    {
        var page = await GetAsync(firstLink);
        var form = new Dictionary<string, string>
        {
            ["__RequestVerificationToken"] = Token().Match(page).Groups[1].Value,
            ["name"] = "benchmark",
            ["password"] = "benchmark password",
        };
        using var answer = await http.PostAsync(firstLink, new FormUrlEncodedContent(form));
        answer.EnsureSuccessStatusCode();
    }

    public async Task StopAsync()
    {
        if (!process.HasExited)
        {
            await Programs.RunAsync("sh", ["-c", $"kill -TERM {process.Id}"]);
        }

        await process.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        process.Dispose();
        http.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    /// <summary>A new service prints the link by which its first user signs in, and so gives away its port.</summary>
    private static async Task<string> FirstLinkAsync(Process started)
    {
        var log = started.StandardError.ReadToEndAsync();
        while (await started.StandardOutput.ReadLineAsync() is { } line)
        {
            if (Link().Match(line) is { Success: true } link)
            {
                return link.Value;
            }
        }

        throw new InvalidOperationException($"The service did not start. {await log}");
    }

    [GeneratedRegex(@"http\S+/welcome/\S+")]
    private static partial Regex Link();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)")]
    private static partial Regex Token();
}
