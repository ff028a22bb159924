using Qmp.Figures.Programme;
using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Records.Failures;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Web.Charts;
using Qmp.Work.Reports;

namespace Qmp.Web.Pages.Reports;

/// <summary>The sentences, tables and charts of one technology's pages in a report.</summary>
internal sealed class ShownChapter(Chapter chapter)
{
    private const int MostMarks = 10;

    private readonly TechnologyModel model = chapter.Model;
    private readonly List<TrendPoint> trend = [.. ReadTrend.Of(chapter.Study, ReadTrend.UsualMonths)];

    public static IReadOnlyList<LifePeriod> ChartedPeriods { get; } = [LifePeriod.EarlyLife, LifePeriod.InherentLife];

    public Chapter Chapter => chapter;

    /// <summary>At the first of the report's levels of confidence.</summary>
    public RatesView Usual => chapter.Rates[0];

    public IReadOnlyList<StressResult> Packages { get; } =
    [.. PackageResults.Of(chapter.Study).Where(result => result.Lots > 0)];

    public IReadOnlyList<FailureView> Failures { get; } = [.. chapter.Failures()];

    public string Sample()
    {
        var sample = Usual.Sample;
        var credited = model.CreditFailedUnits ? "all units tested" : "the units that pass";
        return $"{Show.Count(sample.Lots, "operating-life lot")}, {Show.Exact(sample.Units)} units "
            + $"and {Show.Figure(sample.DeviceHours)} device-hours, credited to {credited}.";
    }

    public string Use()
    {
        var voltage = model.UseVoltage is { } volts ? $", at {volts} V" : "";
        var oxide = model.OxideThicknessAngstroms is { } angstroms ? $", with {angstroms} Å of oxide" : "";
        return $"Use is {Show.Exact(model.UseTemperatureC)} °C plus each lot's self-heating{voltage}{oxide}.";
    }

    public string Target(LifePeriod period) =>
        model.TargetFitFor(period) is { } target ? $"Target {period.Target(target)}" : "";

    public string Exposure(MechanismWorking mechanism)
    {
        var hasVoltageTerm = mechanism.PerVolt is not null && model.UseVoltage is not null;
        var beta = hasVoltageTerm ? $", β {Show.Figure(mechanism.PerVolt)}/V" : "";
        return $"{Show.Words(mechanism.Mechanism)} ({mechanism.ActivationEnergyEv} eV{beta}): "
            + $"{mechanism.Failures} in {Show.Figure(mechanism.EquivalentHours)} h";
    }

    /// <summary>Each of a figure's warnings once, at the first confidence that brings it.</summary>
    public IEnumerable<string> Warnings(LifePeriod period)
    {
        HashSet<string> given = [];
        foreach (var rates in chapter.Rates)
        {
            foreach (var warning in rates.For(period).Warnings)
            {
                if (given.Add(warning.Code))
                {
                    yield return $"{period.Title()}, at {Show.Level(rates.Confidence)}: {warning.Message}";
                }
            }
        }
    }

    public Chart TrendChart(LifePeriod period)
    {
        var chart = RateCharts.Trend(trend, period, chapter.Study.Basis, model.TargetFitFor(period), alerts: []);
        return chart with { Width = 420, Height = 200 };
    }

    public string PlanGaps()
    {
        var gaps = chapter.Coverage.Where(cell => cell.State <= CoverageState.Short).Select(Gap).ToList();
        return gaps.Count == 0
            ? "Every planned sample of the period is done or running."
            : $"Short or missing: {string.Join("; ", gaps)}.";
    }

    public string Preconditioned()
    {
        var count = chapter.Lots.Count(lot => lot.Preconditioning is not null);
        return $"{Show.Count(count, "lot")} had preconditioning.";
    }

    public string Marks()
    {
        var marks = chapter.Lots.SelectMany(MarksOf).ToList();
        var listed = string.Join(' ', marks.Take(MostMarks));
        return marks.Count > MostMarks ? $"{listed} There are {marks.Count - MostMarks} more such marks." : listed;
    }

    private static string Gap(CoverageCell cell)
    {
        var fab = cell.Fab is null ? "" : $" from {cell.Fab}";
        return $"{cell.Month} {cell.Stress.Title()}{fab} ({cell.Units} of {cell.PlannedUnits} units)";
    }

    private static IEnumerable<string> MarksOf(Lot lot) =>
        LotMarks.Of(lot).Select(mark => $"{lot.Details.Lot} ({lot.Details.Stress.Title()}): {mark.Message}");
}
