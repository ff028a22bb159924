using System.Text.Json;
using System.Text.Json.Nodes;

namespace Qmp.Tests.Support;

/// <summary>The lab's routine steps, each with usual values that a test can overrule.</summary>
internal static class Lab
{
    public static string Today => $"{DateTime.UtcNow:yyyy-MM-dd}";

    public static string DaysAgo(int days) => $"{DateTime.UtcNow.AddDays(-days):yyyy-MM-dd}";

    public static string Unique(string stem) => $"{stem}-{Guid.NewGuid().ToString("N")[..8]}";

    /// <summary>The fields of <paramref name="usual"/>, with those of <paramref name="changes"/> in their place.</summary>
    public static JsonObject With(object usual, object? changes) =>
        new(
            JsonSerializer
                .SerializeToNode(changes ?? new { })!
                .AsObject()
                .UnionBy(JsonSerializer.SerializeToNode(usual)!.AsObject(), field => field.Key)
                .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone()))
        );

    /// <summary>120 units on HTOL at 125 °C, started today.</summary>
    public static JsonObject LotBody(string technology, object? changes = null) =>
        With(
            new
            {
                technology,
                lot = Unique("W"),
                stress = "htol",
                started = Today,
                units = 120,
                temperatureC = 125,
            },
            changes
        );

    public static async Task<string> TechnologyAsync(this ApiClient api, object? changes = null) =>
        (await api.PostAsync("technologies", With(new { name = Unique("T") }, changes))).Id;

    public static async Task<string> LotAsync(this ApiClient api, string technology, object? changes = null) =>
        (await api.PostAsync("lots", LotBody(technology, changes))).Id;

    /// <summary>A lot to be read at 168, 500 and 1,000 h, the first of which is due today.</summary>
    public static async Task<string> DueLotAsync(this ApiClient api, object? changes = null, string? technology = null)
    {
        double[] plannedReadpoints = [168, 500, 1000];
        var due = With(new { started = DaysAgo(7), plannedReadpoints }, changes);
        return await api.LotAsync(technology ?? await api.TechnologyAsync(), due);
    }

    /// <summary>Records a readpoint, and gives its failures' ids.</summary>
    public static async Task<string[]> ReadpointAsync(
        this ApiClient api,
        string lot,
        double at,
        int failed = 0,
        int removed = 0
    ) => [.. (
                await api.PostAsync(
                    $"lots/{lot}/readpoints",
                    new
                    {
                        at,
                        failed,
                        removed,
                    }
                )
            ).List("failures").Select(failure => failure.Text("id"))];

    public static Task<Reply> RatesAsync(this ApiClient api, string technology, string query = "") =>
        api.GetAsync($"technologies/{technology}/rates?{query}");

    /// <summary>Asserts agreement to a relative tolerance.</summary>
    public static void Near(double expected, double actual, double tolerance = 1e-9) =>
        Assert.Equal(expected, actual, Math.Abs(expected) * tolerance);
}
