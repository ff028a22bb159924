using System.ComponentModel;
using Qmp.Figures.Rates;
using Qmp.Foundation.Display;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Figures.Programme;

internal sealed record FindingCount(string Finding, int Failures);

/// <param name="Units">Those that went on stress and have been read.</param>
/// <param name="Failures">Those that count, the pending ones included.</param>
/// <param name="Dpm">The upper bound. Null with no units.</param>
/// <param name="Findings">Of the counted failures that have been analysed, the commonest first.</param>
internal record PackageTally(
    int Lots,
    long Units,
    int Failures,
    int PendingFailures,
    int Discounted,
    int RejectsBeforeStress,
    double? Dpm,
    IReadOnlyList<FindingCount> Findings
)
{
    public static PackageTally Of(IReadOnlyCollection<Cohort> cohorts, Confidence confidence)
    {
        int Rejects(Func<Rejects, bool> which) =>
            cohorts.SelectMany(each => each.Rejects).Where(which).Sum(each => each.Count);

        var units = cohorts.Sum(each => each.Units);
        var failures = cohorts.Sum(each => each.Counted());
        return new(
            cohorts.Sum(each => each.Lots),
            units,
            failures,
            cohorts.Sum(each => each.Pending()),
            Discounted: Rejects(each => each.At > 0 && !each.IsCounted()),
            RejectsBeforeStress: Rejects(each => each.At == 0),
            PackageStress.Dpm(failures, units, confidence),
            [.. FindingsOf(cohorts)]
        );
    }

    /// <summary>Such as "Bond lift (2), Delamination (1)".</summary>
    public string FindingsInWords() =>
        string.Join(", ", Findings.Select(each => $"{Show.Words(each.Finding)} ({each.Failures})"));

    private static IEnumerable<FindingCount> FindingsOf(IEnumerable<Cohort> cohorts) =>
        cohorts
            .SelectMany(cohort => cohort.Rejects)
            .Where(rejects => rejects.IsCounted() && rejects.Finding != Finding.Pending)
            .GroupBy(rejects => rejects.Finding, rejects => rejects.Count)
            .Select(alike => new FindingCount(alike.Key, alike.Sum()))
            .OrderByDescending(each => each.Failures)
            .ThenBy(each => each.Finding, StringComparer.Ordinal);
}

internal sealed record PackageShare : PackageTally
{
    public PackageShare(string? package, PackageTally tally)
        : base(tally) => Package = package;

    public string? Package { get; }
}

internal sealed record StressResult : PackageTally
{
    public StressResult(Stress stress, List<Cohort> cohorts, Confidence confidence)
        : base(Of(cohorts, confidence))
    {
        var byPackage = cohorts
            .GroupBy(cohort => Names.Key(cohort.Package ?? ""))
            .OrderBy(package => package.Key, StringComparer.Ordinal);
        Stress = stress;
        Packages = [.. byPackage.Select(alike => new PackageShare(alike.First().Package, Of([.. alike], confidence)))];
    }

    public Stress Stress { get; }

    public IReadOnlyList<PackageShare> Packages { get; }
}

/// <summary>One stress over the window that ends with <paramref name="Month"/>.</summary>
internal sealed record StressTrendPoint(Month Month, Stress Stress, long Units, int Failures, double? Dpm);

internal static class PackageResults
{
    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapStudy("stresses", study => new Breakdown<StressResult>(study, Of(study)))
            .WithSummary("Failures over units and the DPM bound of each package stress, also by package");
        api.MapGet("/technologies/{id}/stress-trend", GetTrendAsync).WithSummary("The same, rolling month by month");
    }

    /// <summary>The monitor's four package stresses always, and the further ones where they have results.</summary>
    public static IEnumerable<StressResult> Of(Study study, Window? window = null)
    {
        foreach (var stress in Enum.GetValues<Stress>().Where(stress => !stress.IsOperatingLife()))
        {
            var cohorts = study.Cohorts(window).Where(cohort => cohort.Stress == stress).ToList();
            var isMonitored = stress <= Stress.PressurePot;
            if (isMonitored || cohorts.Count > 0)
            {
                yield return new(stress, cohorts, study.Model.Confidence);
            }
        }
    }

    public static IEnumerable<StressTrendPoint> Trend(Study study, int count) =>
        from month in ReadTrend.Months(study, count)
        from result in Of(study, study.Choice.Length.Ending(month))
        select new StressTrendPoint(month, result.Stress, result.Units, result.Failures, result.Dpm);

    private static async Task<Answer<Breakdown<StressTrendPoint>>> GetTrendAsync(
        string id,
        Snapshots snapshots,
        [AsParameters] RatesQuery query,
        [AsParameters] When when,
        [Description("How many months to give: 24 by default.")] string? months
    )
    {
        if (ReadTrend.CheckMonths(months).Refused(out var count, out var invalid))
        {
            return new(invalid);
        }

        var opened = await Study.OpenAsync(snapshots, id, query, when, earlierMonths: count - 1);
        return new(opened.Map(study => new Breakdown<StressTrendPoint>(study, Trend(study, count))));
    }
}
