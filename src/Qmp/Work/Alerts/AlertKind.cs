using Qmp.Foundation.Input;

namespace Qmp.Work.Alerts;

internal enum AlertKind
{
    Drift,
    TargetExceeded,
    TargetNotShown,
    MaverickLot,
    PackageFailure,
    ModuleMtbf,
    AnalysisOverdue,
    ReadpointOverdue,
    SampleMissed,
    ResultsUncounted,
}

/// <param name="IsGrave">The product falls short or a figure is in doubt, and not just the lab's work behind.</param>
/// <param name="IsOnTrend">The chart of a technology's trend flags the month in which it opened.</param>
internal sealed record AlertTraits(string Title, bool IsGrave, bool IsOnTrend = false);

internal static class AlertKinds
{
    // No default arm, so that a new kind does not compile until it has its line.
#pragma warning disable CS8524
    public static AlertTraits Traits(this AlertKind kind) =>
        kind switch
        {
            AlertKind.Drift => new("Drift", IsGrave: true, IsOnTrend: true),
            AlertKind.TargetExceeded => new("Above target", IsGrave: true, IsOnTrend: true),
            AlertKind.TargetNotShown => new("Target not demonstrated", IsGrave: false),
            AlertKind.MaverickLot => new("Maverick lot", IsGrave: true, IsOnTrend: true),
            AlertKind.PackageFailure => new("Package failure", IsGrave: true),
            AlertKind.ModuleMtbf => new("MTBF below requirement", IsGrave: true),
            AlertKind.AnalysisOverdue => new("Analysis overdue", IsGrave: false),
            AlertKind.ReadpointOverdue => new("Readpoint overdue", IsGrave: false),
            AlertKind.SampleMissed => new("Sample missed", IsGrave: false),
            AlertKind.ResultsUncounted => new("Results not counted", IsGrave: true),
        };
#pragma warning restore CS8524

    public static AlertKind? KindOfAlert(this Checks checks, string field, string? name) =>
        checks.Choice<AlertKind>(field, name, "kind of alert");

    /// <summary>Each kind once, in the order given.</summary>
    public static List<AlertKind> KindsOfAlert(this Checks checks, string field, IEnumerable<string>? names) =>
        [.. (names ?? []).Select(name => checks.KindOfAlert(field, name)).OfType<AlertKind>().Distinct()];
}
