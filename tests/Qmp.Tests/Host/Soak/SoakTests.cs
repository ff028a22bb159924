namespace Qmp.Tests.Host.Soak;

public sealed class SoakTests(ITestOutputHelper output)
{
    /// <summary><c>ops/bench soak</c> runs it with more faults, and any seed.</summary>
    [Fact]
    public async Task Figures_alerts_and_mtbf_history_agree_with_a_model_after_each_fault()
    {
        var faults = Setting("SOAK_FAULTS") ?? 4;
        var seed = Setting("SOAK_SEED") ?? 1;
        await using var site = new Site();
        try
        {
            await new Soak(site, seed, output.WriteLine).RunAsync(faults);
        }
        catch
        {
            output.WriteLine($"Seed {seed} has failed. The last service's log:\n{site.Log}");
            throw;
        }
    }

    private static int? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? int.Parse(value) : null;
}
