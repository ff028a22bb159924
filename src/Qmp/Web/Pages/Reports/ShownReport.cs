using Qmp.Figures.Modules;
using Qmp.Figures.Programme;
using Qmp.Foundation.Display;
using Qmp.Records.Lots;
using Qmp.Reliability;
using Qmp.Work.Reports;

namespace Qmp.Web.Pages.Reports;

/// <summary>The sentences of a report's first page.</summary>
internal sealed class ShownReport(Report report)
{
    /// <summary>A technology without lots has a row in the summary, but no pages of its own.</summary>
    public IReadOnlyList<Chapter> ChaptersWithLots { get; } =
    [.. report.Chapters.Where(chapter => chapter.Lots.Count > 0)];

    public string Status => report.Issued is { } issued ? $"Issued by {issued.By}." : "Draft, not issued.";

    public static string Parts(ModuleView module)
    {
        var lines =
            from line in module.Contributions
            let inAll = line.Quantity == 1 ? "" : " in all"
            select $"{line.Quantity} × {line.Name}, {Show.Figure(line.Fit)} FIT{inAll}";
        return $"{string.Join("; ", lines)}.";
    }

    public static string Remarks(ModuleView module)
    {
        var warnings = string.Join(' ', module.Warnings.Select(warning => warning.Message));
        var estimate = module.Fit is null ? "" : $"With point estimates: {Show.Figure(module.PointFit)} FIT.";
        return $"{module.Reason} {warnings} {estimate}";
    }

    public static string PendingRange(ModuleView module) =>
        module.Range is { } range ? $"Once the pending analyses land: {Show.Range(range)} FIT." : "";

    public string Lots()
    {
        var lots = ChaptersWithLots.SelectMany(chapter => chapter.Lots).ToList();
        var ownMonths = report.Period.Own();
        var ownLots = lots.Count(lot => ownMonths.Contains(Month.Of(lot.Details.Started)));
        var technologies = ChaptersWithLots.Count == 1 ? "technology" : "technologies";
        return $"{Show.Count(lots.Count, "lot")} of {ChaptersWithLots.Count} {technologies} went on stress, "
            + $"{ownLots} of them in {report.Period.Name} itself.";
    }

    public string OperatingLife()
    {
        var samples = ChaptersWithLots.Select(chapter => chapter.Rates[0].Sample).ToList();
        var hours = Show.Figure(samples.Sum(sample => sample.DeviceHours));
        var failures = Show.Count(samples.Sum(sample => sample.Failures), "counted failure");
        return $"Operating life gave {hours} device-hours and {failures}.";
    }

    public string Rejects()
    {
        var failures = ChaptersWithLots.SelectMany(chapter => chapter.Failures()).ToList();
        var discounted = failures.Count(failure => failure.Status == FailureStatus.Discounted);
        var pending = failures.Count(failure => failure.Status == FailureStatus.Pending);
        return $"Of {Show.Count(failures.Count, "reject")} under all stresses, "
            + $"{discounted} were discounted and {pending} await analysis.";
    }

    public string PlannedSamples()
    {
        var cells = report.Chapters.SelectMany(chapter => chapter.Coverage).ToList();
        if (cells.Count == 0)
        {
            return "";
        }

        int Count(CoverageState state) => cells.Count(cell => cell.State == state);

        return $"Of the {cells.Count} samples planned for {report.Period.Name}, "
            + $"{Count(CoverageState.Done)} are done, {Count(CoverageState.Running)} running, "
            + $"{Count(CoverageState.Short)} short and {Count(CoverageState.Missing)} missing.";
    }
}
