using System.Diagnostics;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Soak;

internal enum Fault
{
    KillService,
    KillPostgres,
    KillImport,
    Backup,
    Restore,
    Rebuild,
    ClockAhead,
    ClockBehind,
}

/// <summary>
/// Brings faults on a site while its clerk writes, and audits it after each. The seed fixes the order of the faults and
/// the choice of writes, but not where in a write a fault strikes.
/// </summary>
internal sealed class Soak(Site site, int seed, Action<string> say)
{
    private const int WritesBetweenFaults = 10;

    // Marten passes a gap after three seconds.
    private static readonly TimeSpan GapTime = TimeSpan.FromSeconds(6);

    private readonly Random random = new(seed);
    private readonly Clerk clerk = new(site, new(seed));
    private readonly Auditor auditor = new(site, new(seed));
    private readonly HashSet<string> interrupted = [];
    private (string File, Ledger Ledger)? backup;

    public async Task RunAsync(int count)
    {
        var faults = Deal().Take(count).ToList();
        await site.StartAsync();
        await clerk.SetUpAsync();
        foreach (var (index, fault) in faults.Index())
        {
            var taken = Stopwatch.StartNew();
            await WriteSomeAsync();
            await BringAsync(fault);
            clerk.Ledger = await auditor.CheckAsync(clerk.Ledger);
            say(
                $"{index + 1}. {fault}: {clerk.Ledger.Lab.Lots.Count} lots agree, in {taken.Elapsed.TotalSeconds:0.0} s"
            );
        }

        await site.RunAsync("verify");
        var tally = faults.CountBy(fault => fault).OrderBy(each => each.Key).Select(each => $"{each.Key} {each.Value}");
        say($"Seed {seed}: {count} faults ({string.Join(", ", tally)}).");
        say($"{interrupted.Count} large imports were cut off and sent again.");
        say($"Alerts that had to be open: {string.Join(", ", auditor.AlertsDue)}.");
        say($"{clerk.Writes} writes, and {auditor.Comparisons} comparisons with no difference.");
    }

    /// <summary>Shuffled packs, so that no kind comes twice before each has come once.</summary>
    private IEnumerable<Fault> Deal()
    {
        var pack = Enum.GetValues<Fault>().Where(fault => FalseClock.IsInstalled || fault < Fault.ClockAhead).ToArray();
        while (true)
        {
            random.Shuffle(pack);
            foreach (var fault in pack)
            {
                yield return fault;
            }
        }
    }

    private Task BringAsync(Fault fault) =>
        fault switch
        {
            Fault.KillService => WhileWritingAsync(() => RestartAsync(isKilled: true)),
            Fault.KillPostgres => KillPostgresAsync(),
            Fault.KillImport => KillImportAsync(),
            Fault.Backup => BackUpAsync(),
            Fault.Restore => RestoreAsync(),
            Fault.Rebuild => WhileWritingAsync(() => RestartAsync(random.Next(2) == 0, () => site.RunAsync("rebuild"))),
            Fault.ClockAhead => MisleadAsync(daysAhead: 400),
            _ => MisleadAsync(daysAhead: -400),
        };

    private async Task WriteSomeAsync()
    {
        for (var count = 0; count < WritesBetweenFaults; count++)
        {
            await clerk.WriteAsync();
        }
    }

    private async Task WhileWritingAsync(Func<Task> fault)
    {
        using var struck = new CancellationTokenSource();
        var writing = Task.Run(async () =>
        {
            while (!struck.IsCancellationRequested)
            {
                await clerk.WriteAsync();
            }
        });
        await Task.Delay(random.Next(20, 300));

        // The write that is under way is sent again until it is answered.
        var striking = Task.Run(fault);
        await Task.WhenAny(striking, Task.Delay(200));
        await struck.CancelAsync();
        await striking;
        await writing;
    }

    private async Task RestartAsync(bool isKilled, Func<Task>? meanwhile = null)
    {
        await (isKilled ? site.KillServiceAsync() : site.StopAsync());
        await (meanwhile?.Invoke() ?? Task.CompletedTask);
        await site.StartAsync();
    }

    /// <summary>With no write after it, the marks pass the newest event. A backup then keeps them so.</summary>
    private async Task KillPostgresAsync()
    {
        if (random.Next(2) == 0)
        {
            await WhileWritingAsync(() => Task.Run(site.KillPostgres));
            return;
        }

        clerk.Ledger = await auditor.CheckAsync(clerk.Ledger);
        var before = await StatedPositionAsync();
        site.KillPostgres();
        await StatedPositionAsync();
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < GapTime && await StatedPositionAsync() < before + 2; )
        {
            await Task.Delay(100);
        }

        await BackUpAsync();
        await RestoreAsync();
    }

    /// <summary>The clerk sends the file again, as it does any write that was not answered.</summary>
    private async Task KillImportAsync()
    {
        var importing = clerk.ImportLargeFileAsync();
        while (!importing.IsCompleted && !await IsImportHalfWrittenAsync())
        {
            await Task.Delay(20);
        }

        await (random.Next(2) == 0 ? RestartAsync(isKilled: true) : Task.Run(site.KillPostgres));
        await importing;
        var imports = (await site.SendAsync("GET", "imports?limit=1000")).List();
        interrupted.UnionWith(imports.Where(each => each.Text("state") == "abandoned").Select(each => each.Text("id")));
    }

    private async Task<bool> IsImportHalfWrittenAsync()
    {
        var imports = (await site.SendAsync("GET", "imports?limit=1")).List();
        return imports.Any(each => each.Text("state") == "under-way" && each.Number("lotsWritten") > 0);
    }

    private async Task<long> StatedPositionAsync() => (await site.SendAsync("GET", "modules")).Position;

    private async Task BackUpAsync()
    {
        backup = (site.NewFile(), clerk.Ledger);
        await site.RunAsync("backup", backup.Value.File);
        await site.RunAsync("verify");
    }

    /// <summary>Goes back to the last backup, and so loses what came after it.</summary>
    private async Task RestoreAsync()
    {
        if (backup is null)
        {
            await BackUpAsync();
        }

        await RestartAsync(isKilled: false, () => site.RestoreAsync(backup!.Value.File));
        clerk.Ledger = backup!.Value.Ledger;
        await WriteSomeAsync();
    }

    /// <summary>The clock goes wrong and right again, each time at a start or while the service runs.</summary>
    private async Task MisleadAsync(int daysAhead)
    {
        await SetClockAsync(daysAhead);
        await site.UntilHealthAsync(health => health.Body.Contains("The clock", StringComparison.Ordinal));
        await WriteSomeAsync();
        await site.SendAsync("GET", "technologies/A/rates");
        if (random.Next(3) == 0)
        {
            await BackUpAsync();
        }

        await SetClockAsync(daysAhead: 0);
    }

    private async Task SetClockAsync(int daysAhead)
    {
        if (random.Next(2) == 0)
        {
            await RestartAsync(isKilled: false, () => Task.Run(() => site.Clock.Set(daysAhead)));
            return;
        }

        // A process reads the setting once a second, and the service looks at its clock as often.
        site.Clock.Set(daysAhead);
        await Task.Delay(TimeSpan.FromSeconds(3));
    }
}
