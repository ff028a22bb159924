namespace Qmp.Reliability;

/// <summary>Finds the lowest and highest bound that pending analyses can lead to.</summary>
/// <remarks>
/// With the exposures fixed, each pending unit either leaves the period's count or adds 1/E of a mechanism, so the extremes
/// for every count come from sorting. In early life a unit may instead end unresolved and bar its lot's exposure, which can
/// only raise the bound: those choices are tried in turn, or all at once (a cautious envelope) when there are too many.
/// </remarks>
internal sealed class PendingOutcomes
{
    private const int MostCombinations = 2000;

    private readonly Evidence analysed;
    private readonly LifePeriod period;
    private readonly SortedDictionary<string, int> counts;
    private readonly Dictionary<string, double> hours;
    private readonly List<Unit> units;
    private readonly Dictionary<int, double> terms = [];

    public PendingOutcomes(Evidence analysed, IReadOnlyList<PlacedFailures> pending, LifePeriod period)
    {
        (this.analysed, this.period) = (analysed, period);
        counts = analysed.CountsIn(period);
        hours = analysed.Model.Mechanisms.Keys.ToDictionary(name => name, name => analysed.ExposureFor(name, period).EquivalentHours(name, period));
        var barred = hours.Keys.ToDictionary(name => name, name => analysed.Barred(name, period));
        units = [.. pending.SelectMany(failures => Enumerable.Repeat(UnitOf(failures, barred), failures.Count))];
    }

    public FitRange Range()
    {
        var lows = Bounds([], units, weights => weights.Min(), descending: false).ToList();
        var choices = units.Select(unit => unit.Bars.Keys.Where(name => counts.ContainsKey(name) || units.Any(other => other.CountsAs.Contains(name))).ToList()).ToList();
        var clean = counts.Count == 0 ? Bounds([.. units.Select(unit => new Bar(unit, MechanismCatalogue.NoFailure))], [], Enumerable.Max, descending: true) : [];
        var highs = choices.Aggregate(1.0, (product, each) => product * (each.Count + 1)) <= MostCombinations
            ? Highest(choices, [])
            : Highest([.. units.Zip(choices).SelectMany(pair => pair.Second, (pair, name) => new Bar(pair.First, name))], units);
        var high = highs.Concat(clean).Concat(lows).Cast<double?>().Max();
        return new(lows.Cast<double?>().Min(), high);
    }

    private IEnumerable<double> Highest(List<Bar> bars, IEnumerable<Unit> free) => Bounds(bars, free, Enumerable.Max, descending: true);

    private IEnumerable<double> Highest(List<List<string>> choices, List<Bar> bars)
    {
        IEnumerable<(List<Bar> Bars, List<int> Spent)> combinations = [(bars, [])];
        foreach (var (index, names) in choices.Index().Where(each => each.Item.Count > 0))
        {
            combinations = [.. combinations.SelectMany(before => names
                .Select(name => ((List<Bar>)[.. before.Bars, new(units[index], name)], (List<int>)[.. before.Spent, index]))
                .Prepend(before))];
        }

        return combinations.SelectMany(each => Highest(each.Bars, units.Where((_, index) => !each.Spent.Contains(index))));
    }

    /// <summary>The extreme bound for each number of the free units that count. Outcomes that leave no figure are passed over.</summary>
    private IEnumerable<double> Bounds(List<Bar> bars, IEnumerable<Unit> free, Func<IEnumerable<double>, double> pick, bool descending)
    {
        var left = hours.ToDictionary(each => each.Key, each => HoursLeft(each.Key, bars));
        if (counts.Keys.Any(name => left[name] == 0))
        {
            yield break;
        }

        var (total, sum) = (counts.Values.Sum(), counts.Sum(kind => kind.Value / left[kind.Key]));
        if (total > 0 || left[MechanismCatalogue.NoFailure] > 0)
        {
            yield return FailureRate.BillionHours * Term(total) * (total > 0 ? sum / total : 1 / left[MechanismCatalogue.NoFailure]);
        }

        var weights = free.Select(unit => unit.CountsAs.Where(name => left[name] > 0).Select(name => 1 / left[name]).ToList()).Where(each => each.Count > 0).Select(pick);
        foreach (var weight in descending ? weights.OrderDescending() : weights.Order())
        {
            (total, sum) = (total + 1, sum + weight);
            yield return FailureRate.BillionHours * Term(total) * sum / total;
        }
    }

    private double HoursLeft(string mechanism, List<Bar> bars)
    {
        var left = hours[mechanism] - bars
            .Where(bar => bar.Unit.Bars.Count > 0 && (bar.Mechanism == mechanism || mechanism == MechanismCatalogue.NoFailure))
            .DistinctBy(bar => bar.Unit.Test, ReferenceEqualityComparer.Instance)
            .Select(bar => mechanism == MechanismCatalogue.NoFailure ? bar.Unit.NoFailureHours : bar.Unit.Bars[mechanism])
            .Order().Sum();
        // What remains of a difference of equal sums is rounding, not exposure. Neither is a sum beyond computing.
        return left > hours[mechanism] * 1e-12 && left is > 1e-200 and < 1e200 ? left : 0;
    }

    private double Term(int failures) =>
        terms.TryGetValue(failures, out var term) ? term : terms[failures] = PoissonBound.Upper(failures, analysed.Model.Confidence);

    private Unit UnitOf(PlacedFailures pending, Dictionary<string, HashSet<LifeTest>> barred)
    {
        var outcomes = hours.Keys.Where(name => name != MechanismCatalogue.NoFailure)
            .Select(name => PlacedFailures.Of(pending.Test, new(pending.AtHours, name, 1), analysed.Model)).ToList();
        var lot = new Exposure([pending.Test], analysed.Model);
        double HoursAtStake(string name) => barred[name].Contains(pending.Test) ? 0 : lot.EquivalentHours(name, period);
        return new(
            pending.Test,
            [.. outcomes.Where(each => each.LieIn(period)).Select(each => each.Mechanism)],
            outcomes.Where(each => period == LifePeriod.EarlyLife && each.IsUnresolved).ToDictionary(each => each.Mechanism, each => HoursAtStake(each.Mechanism)),
            HoursAtStake(MechanismCatalogue.NoFailure));
    }

    /// <summary>A pending unit: the mechanisms under which it counts, and those under which it bars its lot's hours.</summary>
    private sealed record Unit(LifeTest Test, HashSet<string> CountsAs, Dictionary<string, double> Bars, double NoFailureHours);

    private sealed record Bar(Unit Unit, string Mechanism);
}
