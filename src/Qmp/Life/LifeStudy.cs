using System.ComponentModel;
using Qmp.EventLog;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Rates;
using Qmp.Reliability;
using Qmp.Technologies;

namespace Qmp.Life;

internal sealed record LotChoice(
    [property: Description("Fit this mechanism's failures, with the others as survivors. All counted failures by default.")] string? Mechanism = null,
    [property: Description("A lot's id or name. May be repeated. Every operating-life lot of the window by default.")] string[]? Lot = null,
    [property: Description("The window's last month. The current one by default.")] string? Month = null,
    [property: Description("The window's length in months, or all (the default).")] string? Window = null);

/// <summary>Chosen lots of one technology as life data, at one position.</summary>
/// <param name="Offered">Every lot that could have been chosen.</param>
/// <param name="RiseC">The self-heating in use.</param>
internal sealed record LifeStudy(
    Technology Technology, long Position, string? Mechanism, IReadOnlyList<FittedLot> Offered, IReadOnlyList<FittedLot> Lots, LifeData Data, LifeOptions Options, double RiseC, IReadOnlyList<string> Notes)
    : LifeSample(Data, Options, Notes)
{
    public static async Task<Result<LifeStudy>> OpenAsync(Snapshots snapshots, string idOrName, LotChoice choice, FitQuery query, When when)
    {
        var checks = new Checks();
        var (month, length) = (checks.ParseMonth("month", choice.Month), WindowLength.Parse(checks, "window", choice.Window) ?? WindowLength.All);
        await using var session = snapshots.Session();
        return checks.Refusal ?? await (await Technology.All.FindAsync(session, idOrName)).ThenAsync(today => snapshots.ReadAsync(when, [today.Id], async snapshot =>
            await snapshot.Session.StatesAsync<Technology>([today.Id], snapshot.Position) is [var technology]
                ? Of(technology, snapshot.Position, await snapshot.LotsAsync(today.Id, length.Ending(month ?? snapshot.At.Month)), choice, query)
                : Refusal.NotFound($"{today.Name} had not been defined at position {snapshot.Position}.")));
    }

    private static Result<LifeStudy> Of(Technology technology, long position, List<Lot> lots, LotChoice choice, FitQuery query)
    {
        var (checks, model) = (new Checks(), technology.Model());
        var mechanism = checks.OneOf("mechanism", choice.Mechanism, $"mechanism of {technology.Name}", model.FailureMechanisms());
        var options = query.Check(checks, new()
        {
            UseTemperature = Temperature.FromCelsius(model.UseTemperatureC),
            AssumedActivationEnergyEv = model.Mechanisms[mechanism ?? MechanismCatalogue.Unknown].ActivationEnergyEv,
        });
        List<Lot> offered = [.. lots.Where(lot => lot.Status != LotStatus.Voided && lot.Details.Stress.IsOperatingLife() && lot.Readings().Any(reading => reading.At > 0))
            .OrderByDescending(lot => lot.SortKey, StringComparer.Ordinal)];
        var (chosen, rates) = (Choose(offered, choice.Lot ?? [], checks), model.ForRates(useTemperatureC: options.UseTemperature.Celsius));
        var lives = offered.ToDictionary(lot => lot.Id, lot => LotLives.Of(lot, mechanism, rates));
        List<FittedLot> fitted = [.. chosen.Select(lot => lives[lot.Id].Lot)];
        checks.That(lives.Values.All(each => each.Lot.VoltageFactor is > 1e-30 and < 1e30), "mechanism", "The voltage acceleration is beyond computing. Check the lots' voltages and the technology's coefficient.");
        checks.That(fitted.DistinctBy(lot => lot.JunctionC).Count() <= LifeFile.MostTemperatures, "lot", $"The lots have over {LifeFile.MostTemperatures} different junction temperatures. Choose fewer.");
        var rise = chosen.Select(lot => lot.Details.Conditions.RiseC).DefaultIfEmpty().Max();
        return checks.Then(() => new LifeStudy(technology, position, mechanism, [.. offered.Select(lot => lives[lot.Id].Lot)], fitted, LifeData.Of(chosen.SelectMany(lot => lives[lot.Id].Rows)),
            options with { UseTemperature = options.UseTemperature.Plus(rise) }, rise, [.. LotLives.Notes(chosen, fitted, mechanism, rates)]));
    }

    private static List<Lot> Choose(List<Lot> offered, string[] wanted, Checks checks)
    {
        var known = offered.SelectMany(lot => new[] { lot.Id.ToString(), lot.Details.Lot }, (lot, name) => (lot.Id, Key: Names.Key(name))).ToLookup(each => each.Key, each => each.Id);
        HashSet<Guid> ids = [];
        foreach (var name in wanted.Select(name => checks.Name("lot", name)).OfType<string>())
        {
            var key = Names.Key(name);
            ids.UnionWith(known[key]);
            if (!known.Contains(key))
            {
                checks.That(false, "lot", Names.Unknown(name, "operating-life lot with readpoints in this window", offered.Select(lot => lot.Details.Lot).Distinct()));
            }
        }

        return ids.Count == 0 ? offered : offered.FindAll(lot => ids.Contains(lot.Id));
    }
}
