using System.Text;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Soak;

/// <summary>Records, corrects and imports at random, and keeps the ledger of what was acknowledged.</summary>
internal sealed class Clerk(Site site, Random random)
{
    // On both sides of the window's edge.
    private static readonly int[] MonthsBack = [0, 0, 1, 5, 11, 12, 14];

    // Now and then enough for a maverick lot.
    private static readonly int[] FailedAtOnce = [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 5];

    private readonly DateOnly latestStart = DateOnly.FromDateTime(DateTime.UtcNow.AddDays(-2));
    private int names;

    public Ledger Ledger { get; set; } = Ledger.Empty;

    public int Writes { get; private set; }

    private ModelLab Lab => Ledger.Lab;

    public async Task SetUpAsync()
    {
        foreach (var technology in ModelLab.Technologies)
        {
            await site.SendAsync(
                "POST",
                "technologies",
                new { name = technology, targetOverallFit = Lab.Targets[technology] }
            );
            var settings = new { driftLimit = ModelAlerts.DriftLimit };
            await site.SendAsync("PATCH", $"technologies/{technology}/alert-settings", settings);
            await ReadAsync(await StartAsync(technology, "htol", latestStart));
        }

        var board = new
        {
            name = "Board",
            parts = Parts(Lab.DiesOfA),
            requiredMtbfHours = ModelLab.RequiredMtbfHours,
        };
        Note(await site.SendAsync("POST", "modules", board), Lab);
    }

    public Task WriteAsync()
    {
        var open = Lab.Lots.Values.Where(lot => lot is { Id: not null, IsVoided: false }).ToList();
        var lot = open[random.Next(open.Count)];
        var last = lot.Readpoints.LastOrDefault();
        var isFirst = lot.Name is "W1" or "W2";
        return random.Next(21) switch
        {
            < 7 when lot.Readpoints.Count < 3 => ReadAsync(lot),
            7 or 8 when last is { Discounted: 0 } => CorrectAsync(lot, last),
            9 or 10 or 11 when last is { Failed: > 0, Discounted: 0 } => DiscountAsync(lot, last),
            12 when !isFirst => ChangeAsync("POST", lot with { IsVoided = true }, "/void", new { reason = "Lost." }),
            13 when !isFirst => MoveAsync(lot),
            14 => ReviseBoardAsync(),
            15 => ImportAsync(lots: random.Next(5, 60), readpoints: 1),
            17 => ReviseTargetAsync(),
            16 => StartAsync(AnyTechnology(), "hast", latestStart),
            _ => StartAsync(AnyTechnology(), "htol", AnyStart()),
        };
    }

    /// <summary>Enough to be written in several batches.</summary>
    public Task ImportLargeFileAsync() => ImportAsync(lots: 420, readpoints: 2);

    private static object[] Parts(int diesOfA) =>
        [
            new
            {
                name = "logic",
                quantity = diesOfA,
                technology = "A",
            },
            new
            {
                name = "memory",
                quantity = 1,
                technology = "B",
            },
        ];

    private string AnyTechnology() => ModelLab.Technologies[random.Next(2)];

    private DateOnly AnyStart() => latestStart.AddMonths(-MonthsBack[random.Next(MonthsBack.Length)]);

    private async Task<ModelLot> StartAsync(string technology, string stress, DateOnly started)
    {
        var lot = new ModelLot($"W{++names}", null, technology, stress, started, Units: random.Next(200, 900));
        var body = new
        {
            technology,
            lot = lot.Name,
            stress,
            started,
            units = lot.Units,
            temperatureC = 125,
        };
        var reply = await site.SendAsync("POST", "lots", body);
        lot = lot with { Id = reply.Id };
        Note(reply, Lab.With(lot));
        return lot;
    }

    private async Task ReadAsync(ModelLot lot)
    {
        var next = new ModelReadpoint(500 * (lot.Readpoints.Count + 1), FailedAtOnce[random.Next(FailedAtOnce.Length)]);
        var read = lot with { Readpoints = lot.Readpoints.Add(next) };
        await ChangeAsync("POST", read, "/readpoints", new { at = next.At, failed = next.Failed });
    }

    private Task CorrectAsync(ModelLot lot, ModelReadpoint last)
    {
        var failed = (last.Failed + 1) % 3;
        var corrected = lot with { Readpoints = lot.Readpoints.Replace(last, last with { Failed = failed }) };
        return ChangeAsync("PUT", corrected, $"/readpoints/{last.At}", new { failed, reason = "Miscounted." });
    }

    private async Task DiscountAsync(ModelLot lot, ModelReadpoint last)
    {
        var readpoints = (await site.SendAsync("GET", $"lots/{lot.Id}")).List("readpoints");
        var failure = readpoints[^1].Text("failures.0.id");
        var reply = await site.SendAsync(
            "POST",
            $"failures/{failure}/analysis",
            new { discount = "eos", reason = "Surge." }
        );
        Note(reply, Lab.With(lot with { Readpoints = lot.Readpoints.Replace(last, last with { Discounted = 1 }) }));
    }

    private Task MoveAsync(ModelLot lot)
    {
        var moved = lot with { Technology = AnyTechnology(), Units = random.Next(200, 900) };
        var body = new
        {
            technology = moved.Technology,
            units = moved.Units,
            reason = "Wrong traveller.",
        };
        return ChangeAsync("PATCH", moved, "", body);
    }

    private async Task ReviseBoardAsync()
    {
        var dies = random.Next(1, 12);
        var reply = await site.SendAsync("PATCH", "modules/Board", new { parts = Parts(dies), reason = "New layout." });
        Note(reply, Lab with { DiesOfA = dies });
    }

    /// <summary>To somewhere about the figure, so that each verdict on it comes and goes.</summary>
    private async Task ReviseTargetAsync()
    {
        var technology = AnyTechnology();
        var fit = Lab.Rates(technology, $"{latestStart:yyyy-MM}").Overall!.Value;
        var target = fit * (0.6 + 0.6 * random.NextDouble());
        var body = new { targetOverallFit = target, reason = "A customer's demand." };
        var reply = await site.SendAsync("PATCH", $"technologies/{technology}", body);
        Note(reply, Lab with { Targets = Lab.Targets.SetItem(technology, target) });
    }

    private async Task ImportAsync(int lots, int readpoints)
    {
        var lab = Lab;
        var file = new StringBuilder("technology,lot,started,units,temperature_c,readpoint,failed\n");
        for (var count = 0; count < lots; count++)
        {
            var lot = new ModelLot($"I{++names}", null, AnyTechnology(), "htol", AnyStart(), random.Next(200, 900));
            foreach (var at in Enumerable.Range(1, readpoints).Select(number => 1000 * number))
            {
                var failed = random.Next(8 * readpoints) == 0 ? 1 : 0;
                file.Append($"{lot.Technology},{lot.Name},{lot.Started:O},{lot.Units},125,{at},{failed}\n");
                lot = lot with { Readpoints = lot.Readpoints.Add(new(at, failed)) };
            }

            lab = lab.With(lot);
        }

        Note(await site.SendAsync("POST", "imports?twin=all%3Dother", Encoding.UTF8.GetBytes($"{file}")), lab);
    }

    private async Task ChangeAsync(string method, ModelLot changed, string route, object body) =>
        Note(await site.SendAsync(method, $"lots/{changed.Id}{route}", body), Lab.With(changed));

    private void Note(Reply reply, ModelLab lab)
    {
        var isRepeat = reply.Text("recorded") == "false";
        var write = new Acknowledged(Math.Max(reply.Position, Ledger.Position), isRepeat, lab);
        Ledger = Ledger with { Writes = Ledger.Writes.Add(write) };
        Writes++;
    }
}
