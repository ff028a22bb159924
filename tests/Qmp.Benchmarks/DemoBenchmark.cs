namespace Qmp.Benchmarks;

/// <summary>The demo's first start, beside that of an empty service. Each makes a new PostgreSQL.</summary>
internal static class DemoBenchmark
{
    private const int Rounds = 5;

    public static async Task RunAsync(Scoreboard board)
    {
        List<Round> rounds = [];
        while (rounds.Count < Rounds)
        {
            rounds.Add(new(await SecondsToOpenAsync("--demo"), await SecondsToOpenAsync()));
        }

        var median = Round.WithMedianRatio(rounds);
        board.Ratio("The demo's first start", median.Ours, median.Baseline, "s", "for an empty service", most: 3);
    }

    private static async Task<double> SecondsToOpenAsync(params string[] flags)
    {
        await using var service = await BenchService.StartAsync(flags);
        return service.SecondsToOpen;
    }
}
