namespace Qmp.Benchmarks;

/// <summary>
/// The service's speed targets, each beside its baseline in the same run. Name parts to run only those: writes, scale,
/// fit, demo.
/// </summary>
internal static class SpeedBenchmark
{
    private static readonly Part[] Parts =
    [
        new("writes", WritesBenchmark.RunAsync),
        new("scale", ScaleBenchmark.RunAsync),
        new("fit", FitBenchmark.RunAsync),
        new("demo", DemoBenchmark.RunAsync),
    ];

    public static async Task<int> RunAsync(string[] wanted)
    {
        var board = new Scoreboard();
        foreach (var part in Parts.Where(part => wanted.Length == 0 || wanted.Contains(part.Name)))
        {
            await part.RunAsync(board);
        }

        return board.AllMet ? 0 : 1;
    }

    private sealed record Part(string Name, Func<Scoreboard, Task> RunAsync);
}
