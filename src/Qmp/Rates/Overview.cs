using Qmp.Input;
using Qmp.Reliability;
using Qmp.Technologies;

namespace Qmp.Rates;

/// <summary>One technology at a glance, over the usual window and under its own model.</summary>
/// <param name="Trend">Its overall figure for each of the last twelve months.</param>
/// <param name="PendingAnalyses">Of any stress and any age.</param>
internal sealed record OverviewRow(RatesView Rates, TechnologyModel Model, IReadOnlyList<double?> Trend, int PendingAnalyses)
{
    public Standing? Standing(LifePeriod period) => Rates.For(period).Against(Model.TargetFitFor(period));

    public Standing? Worst() => Enum.GetValues<LifePeriod>().Max(Standing);
}

internal static class Overview
{
    private const int TrendMonths = 12;

    /// <summary>What needs attention comes first.</summary>
    public static async Task<List<OverviewRow>> ReadAsync(Snapshot snapshot)
    {
        var ids = await snapshot.IdsAsync<Technology>();
        var pending = (await snapshot.Session.AdvancedSql.QueryAsync<Guid, int>(
            $"select row(technology_id), row(count(*)::int) from {EventLog.Log.Schema}.mt_doc_failurerow where status_name = 'pending' group by technology_id", CancellationToken.None)).ToDictionary();
        var studies = await Study.OpenAsync(snapshot, ids, new(null, WindowLength.Usual, null, null), TrendMonths - 1);
        return [.. studies
            .Select(study => new OverviewRow(new(study), study.Technology.Model(), [.. ReadTrend.Of(study, TrendMonths).Select(point => point.Overall.Fit)], pending.GetValueOrDefault(study.Technology.Id)))
            .OrderByDescending(row => row.Worst() ?? Standing.Met).ThenByDescending(row => row.PendingAnalyses)];
    }
}
