using Qmp.Records.Failures;
using Qmp.Records.Lots;
using Qmp.Records.Plans;

namespace Qmp.Host.Demo;

/// <summary>What becomes of one simulated reject.</summary>
/// <param name="Readpoint">The index of the readpoint at which it is found.</param>
/// <param name="Days">How long its analysis takes.</param>
internal sealed record DemoReject(int Readpoint, AnalysisRequest Analysis, int Days);

/// <summary>One simulated lot, from its start to its last analysis.</summary>
internal sealed class DemoLot(LotRequest request, double[] readpoints, IReadOnlyList<DemoReject> rejects)
{
    private const int DaysToCloseAction = 60;

    private static readonly PreconditionLot.Request Preconditioning = new(
        Level: "3",
        SoakHours: 193,
        Reflows: 3,
        PeakC: 260,
        BakeHours: 24,
        BakeC: 125
    );

    // The failures of each readpoint that has been recorded, by its index.
    private readonly Dictionary<int, IReadOnlyList<FailureReference>> found = [];

    /// <summary>Known once the lot has started.</summary>
    public string Id { get; private set; } = "";

    public bool IsPreconditioned { get; init; }

    /// <summary>What the monitor's plan asks of it.</summary>
    public PlanAtStart? Plan { get; init; }

    public LotRequest Request => request;

    public IReadOnlyList<double> Readpoints => readpoints;

    public DateOnly Started => request.Started.GetValueOrDefault();

    public IEnumerable<DemoStep> Steps(bool complete = true)
    {
        yield return new(Started, Hour: 8, StartAsync);
        if (IsPreconditioned)
        {
            yield return DemoStep.Of(Started, hour: 9, staff =>
                PreconditionLot.RunAsync(staff.Technician, Id, Preconditioning)
            );
        }

        foreach (var step in Enumerable.Range(0, readpoints.Length).SelectMany(ReadpointSteps))
        {
            yield return step;
        }

        if (complete)
        {
            yield return Completion(DayOf(readpoints[^1]));
        }
    }

    public DemoStep Completion(DateOnly day) =>
        DemoStep.Of(day, hour: 11, staff => ChangeLotStatus.CompleteAsync(staff.Technician, Id, new()));

    public List<DemoReject> RejectsAt(int index) => [.. rejects.Where(reject => reject.Readpoint == index)];

    public string Serial(int index, int unit) => $"{request.Lot}-{17 + 9 * index + 4 * unit:000}";

    public DateOnly DayOf(double at) => Started.AddDays((int)Math.Ceiling(at / 24));

    private async Task StartAsync(Staff staff)
    {
        var started = await StartLot.RunAsync(staff.Technician, request);
        Id = started.Value.Id;
    }

    private List<DemoStep> ReadpointSteps(int index)
    {
        var day = DayOf(readpoints[index]);
        var failed = RejectsAt(index);
        List<DemoStep> steps = [new(day, DemoStep.ReadpointHour, staff => RecordAsync(staff, index, failed.Count))];
        foreach (var (unit, reject) in failed.Index())
        {
            steps.AddRange(AnalysisSteps(reject, unit, day));
        }

        return steps;
    }

    private async Task RecordAsync(Staff staff, int index, int failed)
    {
        var result = new ReadpointRequest
        {
            At = readpoints[index],
            Failed = failed,
            Serials = [.. Enumerable.Range(0, failed).Select(unit => Serial(index, unit))],
        };
        var recorded = await RecordReadpoint.RunAsync(staff.Technician, Id, result);
        found[index] = recorded.Value.Failures;
    }

    private IEnumerable<DemoStep> AnalysisSteps(DemoReject reject, int unit, DateOnly foundOn)
    {
        // Known only once the readpoint's step has run.
        string FailureId() => found[reject.Readpoint][unit].Id;

        var analysedOn = foundOn.AddDays(reject.Days);
        yield return DemoStep.Of(foundOn, hour: 13, staff =>
            TrackFailure.RunAsync(staff.Engineer, FailureId(), current => current with { Lab = reject.Analysis.Lab })
        );
        yield return DemoStep.Of(analysedOn, DemoStep.AnalysisHour, staff =>
            RecordAnalysis.RunAsync(staff.Engineer, FailureId(), reject.Analysis)
        );
        if (reject.Analysis.CorrectiveAction is not null)
        {
            var closedOn = analysedOn.AddDays(DaysToCloseAction);
            yield return DemoStep.Of(closedOn, hour: 15, staff =>
                TrackFailure.RunAsync(staff.Engineer, FailureId(), now =>
                    now with
                    {
                        CorrectiveActionStatus = "closed",
                    }
                )
            );
        }
    }
}
