namespace Qmp.Tests.Host.Soak;

/// <summary>
/// The alerts that the manual's rules give a lab. Between the limit that raises one and the limit that ends it, it
/// may be open or not, by the way that the figure came.
/// </summary>
internal sealed class ModelAlerts
{
    // Far over the default, so that chance alone raises the alert now and then.
    public const double DriftLimit = 0.02;

    private const double MaverickLimit = 0.001;
    private const double Unremarkable = 0.05;
    private const int HistoryMonths = 24;

    private static readonly int[] Spans = [1, 2, 3, 4, 6];

    private readonly string month;

    public ModelAlerts(ModelLab lab, string month)
    {
        this.month = month;
        var share = 1e9 / lab.BoardFit(month) / ModelLab.RequiredMtbfHours;
        Note("module-mtbf Board", isDue: share < 1, hasEnded: share >= 1.05);
        foreach (var lot in lab.Lots.Values.Where(lot => lot is { Stress: "hast", Counted: > 0 }))
        {
            Note($"package-failure {lot.Technology} {lot.Name}", isDue: true, hasEnded: false);
        }

        foreach (var technology in ModelLab.Technologies)
        {
            var lots = lab.LifeLots(technology);
            var newest = $"{lots.Max(lot => lot.Started):yyyy-MM}";
            JudgeTarget(technology, lab.Targets[technology], lots.FindAll(lot => lot.MonthsBefore(newest) < 12));
            JudgeDrift(technology, lots, newest);
            lots.FindAll(lot => lot.Counted > 1).ForEach(lot => JudgeMaverick(lot, lots));
        }
    }

    /// <summary>Those that must be open.</summary>
    public HashSet<string> Due { get; } = [];

    /// <summary>Those that may be.</summary>
    public HashSet<string> Allowed { get; } = [];

    /// <summary>With no change of rate, the recent failures are a binomial share of all.</summary>
    private static double? MidP(List<ModelLot> recent, List<ModelLot> earlier)
    {
        if (recent.Count == 0 || earlier.Count == 0)
        {
            return null;
        }

        var seen = recent.Sum(lot => lot.Counted);
        var all = seen + earlier.Sum(lot => lot.Counted);
        var odds = recent.Sum(lot => lot.TestedHours()) / earlier.Sum(lot => lot.TestedHours());
        var logChance = -all * Math.Log(1 + odds);
        var midP = 0.0;
        for (var count = 0; count <= all; count++)
        {
            midP += Math.Exp(logChance) * (Math.Sign(count - seen) + 1) / 2;
            logChance += Math.Log(odds * (all - count) / (count + 1));
        }

        return midP;
    }

    private void Note(string alert, bool isDue, bool hasEnded)
    {
        if (isDue)
        {
            Due.Add(alert);
        }

        if (!hasEnded)
        {
            Allowed.Add(alert);
        }
    }

    private void JudgeTarget(string technology, double targetFit, List<ModelLot> lots)
    {
        var failures = lots.Sum(lot => lot.Counted);
        var exposure = lots.Sum(lot => lot.DeviceHours()) * ModelLab.Acceleration;
        var expected = targetFit * exposure / 1e9;
        var isExceeded = failures > 0 && ModelLab.ChanceOfAtMost(failures - 1, expected) > 0.9;
        var isPointUnder = failures <= expected;
        var bound = ModelLab.Bound(failures, exposure);
        Note($"target-exceeded {technology}", isDue: isExceeded, hasEnded: isPointUnder);
        Note(
            $"target-not-shown {technology}",
            isDue: bound > targetFit && isPointUnder,
            hasEnded: isExceeded || bound <= 0.95 * targetFit
        );
    }

    private void JudgeDrift(string technology, List<ModelLot> lots, string newest)
    {
        var midP = Spans.Min(span =>
            MidP(
                lots.FindAll(lot => lot.MonthsBefore(newest) < span),
                lots.FindAll(lot => lot.MonthsBefore(newest) - span is >= 0 and < HistoryMonths)
            )
        );
        Note($"drift {technology}", isDue: midP < DriftLimit, hasEnded: midP >= Unremarkable);
    }

    private void JudgeMaverick(ModelLot lot, List<ModelLot> lots)
    {
        var own = $"{lot.Started:yyyy-MM}";
        var others = lots.FindAll(other => other != lot && other.MonthsBefore(own) is >= 0 and <= HistoryMonths);
        var midP = MidP([lot], others);
        var isFresh = lot.Id is not null && lot.MonthsBefore(month) <= 6;
        Note(
            $"maverick-lot {lot.Technology} {lot.Name}",
            isDue: isFresh && midP < MaverickLimit,
            hasEnded: midP >= Unremarkable
        );
    }
}
