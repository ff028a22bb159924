using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Reliability;

namespace Qmp.Work.Alerts.Rules;

/// <summary>Holds one of a technology's figures against its target.</summary>
internal sealed class TargetRule(Situation situation, Window window, LifePeriod period, Figure figure)
{
    /// <summary>A bound must fall this far under its target to end an alert.</summary>
    private const double Margin = 0.95;

    private readonly Condition exceeded = situation.Condition(AlertKind.TargetExceeded, period.Name());
    private readonly Condition notShown = situation.Condition(AlertKind.TargetNotShown, period.Name());

    private string Subject => $"{situation.Technology.Name}'s {period.Name()} rate";

    /// <summary>
    /// Results that have all left today's window raise nothing new, as after an import of old records.
    /// </summary>
    private bool IsCurrent => WindowLength.Usual.Ending(Month.Of(situation.Today)).Contains(window.Last);

    public static IEnumerable<Verdict> Judge(Situation situation)
    {
        var window = WindowLength.Usual.Ending(situation.Newest ?? Month.Of(situation.Today));
        var rates = RateRecords.Rates(situation.In(window), situation.Model, withRanges: false);
        return Enum.GetValues<LifePeriod>()
            .SelectMany(period => new TargetRule(situation, window, period, rates.For(period)).Verdicts());
    }

    private IEnumerable<Verdict> Verdicts()
    {
        if (situation.Technology.Model().TargetFitFor(period) is not { } target)
        {
            yield return Verdict.Clear(exceeded, "The target was removed.");
            yield return Verdict.Clear(notShown, "The target was removed.");
            yield break;
        }

        var seen = Describe(target);
        var standing = figure.Against(target);
        if (standing == Standing.Exceeded && IsCurrent)
        {
            yield return RaiseExceeded(seen);
            yield return Verdict.Clear(
                notShown,
                "The failures now show that the rate is too high, which is an alert of its own."
            );
            yield break;
        }

        if (figure.PointFit <= target)
        {
            yield return Verdict.Clear(exceeded, $"The failures no longer show it to be too high: {seen}.");
        }
        else if (standing == Standing.NotShown)
        {
            var doubt = $"The failures no longer show that {Subject} is too high, but its point estimate is still over";
            yield return Verdict.Linger(exceeded, ObserveNaming($"{doubt}: {seen}."));
        }

        if (standing == Standing.NotShown && IsCurrent && !IsStillExceeded(target))
        {
            yield return RaiseNotShown(seen);
        }
        else if (standing == Standing.Met && figure.Fit <= Margin * target)
        {
            yield return Verdict.Clear(notShown, $"The target is met: {seen}.");
        }
        else if (standing == Standing.Met)
        {
            yield return Verdict.Linger(notShown, Observe($"{Subject} now meets its target, by under 5 %: {seen}."));
        }
    }

    private bool IsStillExceeded(double target) =>
        figure.PointFit > target && situation.Watched.Any(alert => alert.Condition == exceeded);

    private Verdict RaiseExceeded(string seen) =>
        Verdict.Raise(exceeded, ObserveNaming($"The failures show that {Subject} is too high: {seen}."));

    private Verdict RaiseNotShown(string seen)
    {
        var message =
            $"There are too few hours to show that {Subject} meets its target: {seen}. "
            + "So few failures do not show that it is too high.";
        return Verdict.Raise(notShown, Observe(message));
    }

    /// <summary>A lot's failures may all count in the other period of life.</summary>
    private IReadOnlyList<NamedLot> FailingLots() =>
        Situation.Failing(situation.In(window).OperatingLife().Where(HasFailedInPeriod));

    private bool HasFailedInPeriod(Cohort cohort) =>
        cohort.Counted() > 0
        && RateRecords.Rates([cohort], situation.Model, withRanges: false).For(period).Failures > 0;

    private Observation ObserveNaming(string message)
    {
        var seen = Observe(message);
        return seen with { Message = message + Situation.Naming(seen.Lots) };
    }

    private Observation Observe(string message)
    {
        var working = $"{situation.Path}/working?figure={period.Name()}&month={window.Last}";
        return new(message, working, FailingLots(), figure.Failures, window.Last);
    }

    private string Describe(double target) =>
        $"{WithUnit(figure.Fit ?? 0)} at {situation.Model.Confidence} over {window}, "
        + $"with {Situation.Failures(figure.Failures)}, against a target of {WithUnit(target)}";

    private string WithUnit(double fit) =>
        period == LifePeriod.EarlyLife ? $"{Show.Figure(EarlyLife.Dpm(fit))} DPM" : $"{Show.Figure(fit)} FIT";
}
