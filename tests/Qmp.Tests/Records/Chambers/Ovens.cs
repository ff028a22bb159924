using Qmp.Tests.Support;

namespace Qmp.Tests.Records.Chambers;

internal static class Ovens
{
    public static string InDays(int days) => $"{DateTime.UtcNow.AddDays(days):yyyy-MM-dd}";

    /// <summary>120 units to be read at 168 and 500 h, which are due 7 and 21 days after the start.</summary>
    public static Task<string> LoadAsync(
        this ApiClient api,
        string technology,
        string? chamber,
        string lot,
        int daysAgo = 7
    ) =>
        api.LotAsync(
            technology,
            new
            {
                lot,
                chamber,
                started = InDays(-daysAgo),
                plannedReadpoints = new[] { 168, 500 },
            }
        );

    /// <summary>Such as "168:2 500:0", for the failures at each readpoint.</summary>
    public static async Task<string> ResultsAsync(this ApiClient api, string lot)
    {
        var readpoints = (await api.GetAsync($"lots/{lot}")).List("readpoints");
        return string.Join(' ', readpoints.Select(each => $"{each.Text("at")}:{each.Text("failed")}"));
    }
}
