using System.Text.Json.Nodes;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Soak;

/// <summary>Holds the service's answers against the ledger, between writes and under the right clock.</summary>
internal sealed class Auditor(Site site, Random random)
{
    private const int PastAnswersAskedAgain = 4;

    private readonly string firstMonth = ThisMonth;
    private readonly HashSet<string> checkedEntries = [];

    public int Comparisons { get; private set; }

    /// <summary>How often an alert of each kind had to be open, and was.</summary>
    public SortedDictionary<string, int> AlertsDue { get; } = [];

    private static string ThisMonth => Lab.Today[..7];

    /// <summary>Gives the ledger with the answers that were given now.</summary>
    public async Task<Ledger> CheckAsync(Ledger ledger)
    {
        await site.UntilHealthAsync(health => health.Text("status") == "healthy");
        var position = await SettleAsync(ledger.Position);
        foreach (var technology in ModelLab.Technologies)
        {
            await CheckRatesAsync(ledger.Lab, technology, position);
        }

        Same("the board", ledger.Lab.BoardFit(ThisMonth), (await GetAsync("modules/Board")).Json.Optional("fit"));
        await CheckAlertsAsync(ledger.Lab);
        await CheckHistoryAsync(ledger);
        return await CheckPastAsync(ledger, position);
    }

    private static bool IsNear(double? expected, double? actual) =>
        expected == actual || Math.Abs(expected - actual ?? double.NaN) <= 1e-9 * expected;

    private static string NameOf(JsonNode alert)
    {
        var kind = alert.Text("kind");
        var subject = $"{kind} {alert["technology"] ?? alert["module"]}";
        return kind is "maverick-lot" or "package-failure" ? $"{subject} {alert.At("lots.0.lot")}" : subject;
    }

    private Task<Reply> GetAsync(string path) => site.SendAsync("GET", path);

    private void Same(string subject, double? expected, double? actual)
    {
        Assert.True(IsNear(expected, actual), $"For {subject} the model has {expected}, and the service {actual}.");
        Comparisons++;
    }

    /// <summary>Waits until the followers have acted on the whole log, the service's own events included.</summary>
    private async Task<long> SettleAsync(long written)
    {
        var position = (await GetAsync($"modules?after={written}&asOf={DateTime.UtcNow:O}")).Position;
        await GetAsync($"alerts?after={position}");
        await GetAsync($"modules/Board/mtbf-history?after={position}");
        return (await GetAsync($"modules?after={position}")).Position;
    }

    private async Task CheckRatesAsync(ModelLab lab, string technology, long position)
    {
        foreach (var query in new[] { "", "window=all", $"asOf={position}", $"asOf={DateTime.UtcNow:O}" })
        {
            var rates = (await GetAsync($"technologies/{technology}/rates?{query}")).Json;
            var expected = lab.Rates(technology, query == "window=all" ? null : ThisMonth);
            Same($"{technology}'s early life ({query})", expected.EarlyLife, rates.Optional("earlyLife.fit"));
            Same($"{technology}'s inherent life ({query})", expected.InherentLife, rates.Optional("inherentLife.fit"));
            Same($"{technology} overall ({query})", expected.Overall, rates.Optional("overall.fit"));
        }
    }

    private async Task CheckAlertsAsync(ModelLab lab)
    {
        var model = new ModelAlerts(lab, ThisMonth);
        var open = (await ListAsync("alerts?state=unresolved&limit=1000")).ConvertAll(NameOf);
        Assert.Distinct(open);
        Assert.Empty(model.Due.Except(open).Select(alert => $"{alert} is missing"));
        Assert.Empty(open.Except(model.Allowed).Select(alert => $"{alert} has no cause"));
        foreach (var kind in model.Due.Select(alert => alert.Split(' ')[0]))
        {
            AlertsDue[kind] = AlertsDue.GetValueOrDefault(kind) + 1;
        }

        Comparisons += open.Count;
    }

    private async Task CheckHistoryAsync(Ledger ledger)
    {
        var history = await ListAsync("modules/Board/mtbf-history?limit=1000");
        Same("the history's newest entry", ledger.Lab.BoardFit(ThisMonth), history[0].Optional("fit"));
        foreach (var entry in history.Where(entry => checkedEntries.Add(entry.ToJsonString())))
        {
            var month = entry.Text("month");
            var isDatedRightly =
                (month == firstMonth || month == ThisMonth)
                && DateTimeOffset.Parse(entry.Text("at")) <= DateTimeOffset.UtcNow;
            var fits = ledger.At((long)entry.Number("position")).Select(lab => lab.BoardFit(month)).ToList();
            var agrees = fits.Exists(fit => IsNear(fit, entry.Optional("fit")));
            Assert.True(isDatedRightly && agrees, $"The model has {fits[0]} FIT for the entry {entry.ToJsonString()}");
            Comparisons++;
        }
    }

    private async Task<Ledger> CheckPastAsync(Ledger ledger, long position)
    {
        var earlier = ledger.Answers.OrderBy(_ => random.Next()).Take(PastAnswersAskedAgain);
        foreach (var answer in earlier.Union(ledger.Answers.TakeLast(2)))
        {
            Assert.Equal(answer, answer with { Body = (await GetAsync(answer.Path)).Body });
            Comparisons++;
        }

        foreach (var asOf in new[] { $"{position}", $"{DateTime.UtcNow:O}" })
        {
            var path = $"modules/Board?asOf={asOf}";
            ledger = ledger with { Answers = ledger.Answers.Add(new(path, (await GetAsync(path)).Body)) };
        }

        return ledger;
    }

    private async Task<List<JsonNode>> ListAsync(string first)
    {
        List<JsonNode> items = [];
        for (var path = first; path is not null; )
        {
            var page = await GetAsync(path);
            items.AddRange(page.List());
            path = page["next"]?.ToString();
        }

        return items;
    }
}
