using Qmp.Reliability;

namespace Qmp.Work.Alerts;

/// <summary>What the drift detector saw. It is kept with the alert, since later results would change it.</summary>
/// <param name="FirstMonth">The first of the months that alarmed.</param>
/// <param name="Observed">The failures of the months that alarmed.</param>
/// <param name="Months">Those months, after the earlier ones that they were held against.</param>
internal sealed record DriftRecord(
    Month FirstMonth,
    Month LastMonth,
    long Observed,
    double Expected,
    double MidP,
    IReadOnlyList<DriftPoint> Months
)
{
    public static DriftRecord Of(DriftEvidence evidence, IReadOnlyCollection<DriftMonth> months)
    {
        var span = evidence.Span;
        var (observed, expected, midP) = evidence.Comparison;
        return new(span.First!.Value, span.Last, observed, expected, midP, DriftDetector.ByMonth(months, span));
    }

    public bool IsAlarming(DriftPoint point) => point.Month >= FirstMonth;
}
