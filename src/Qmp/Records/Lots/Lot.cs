using System.Collections.Immutable;
using JasperFx.Events;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

internal enum LotStatus
{
    Running,

    /// <summary>Imported from old records. It takes further readpoints, but is no work for the bench.</summary>
    Historic,
    Completed,
    Aborted,
    Voided,
}

internal sealed record Placement(Guid TechnologyId, LotDetails Details)
{
    public string Identity() => Details.Identity(TechnologyId);
}

internal sealed record RecordedReadpoint(Reading Reading, Stamp Recorded, bool Corrected = false);

/// <summary>
/// A lot as it stands. It remembers former versions too, so that sending one again can be told from a new result.
/// </summary>
internal sealed record Lot(Guid Id, Guid TechnologyId, LotDetails Details, Stamp Recorded)
    : LotFacets(TechnologyId, Details),
        IStreamState<Lot>,
        IVersioned
{
    public int Version { get; init; } = 1;

    public LotStatus Status { get; init; }

    public DateOnly? EndedOn { get; init; }

    public bool HasEverEnded { get; init; }

    /// <summary>Null for an imported lot, which followed no plan of ours.</summary>
    public PlanAtStart? Plan { get; init; }

    public Preconditioning? Preconditioning { get; init; }

    /// <summary>To outages.</summary>
    public double HoursLost { get; init; }

    /// <summary>In the order of their stress time.</summary>
    public ImmutableList<RecordedReadpoint> Readpoints { get; init; } = [];

    /// <summary>By number, for the failures on which any work has been done.</summary>
    public ImmutableDictionary<int, FailureCase> Cases { get; init; } = [];

    public int LastFailureNumber { get; init; }

    public ImmutableList<Placement> FormerPlacements { get; init; } = [];

    public ImmutableList<Reading> FormerReadings { get; init; } = [];

    public ImmutableList<double> VoidedAt { get; init; } = [];

    /// <summary>Lists run from the newest start to the oldest.</summary>
    public string SortKey => $"{Details.Started:yyyyMMdd}{Id:N}";

    public string StatusName => Status.Name();

    /// <summary>The bench is sorted by it.</summary>
    public string DueKey => $"{NextReadpoint.Of(this)?.Due ?? DateOnly.MaxValue:O}";

    /// <summary>
    /// The due date of its first unread readpoint that was not already past when the lot was entered.
    /// </summary>
    public DateOnly? WatchedDue => NextReadpoint.Unread(this).FirstOrDefault(next => next.Due >= Recorded.Day())?.Due;

    public static bool Owns(object data) => data is ILotEvent;

    public static Lot? Begin(IEvent first) =>
        first.Data is LotStarted started
            ? new(first.StreamId, started.TechnologyId, started.Details, Stamp.Of(first))
            {
                Status = started.Historic ? LotStatus.Historic : LotStatus.Running,
                Plan = started.Plan,
            }
            : null;

    public bool IsImported() => Plan is null;

    public bool IsOpen() => Status is LotStatus.Running or LotStatus.Historic;

    /// <summary>Null when its stress was not planned, or has been corrected since.</summary>
    public PlanRow? PlanRow() => Plan?.Row is { } row && row.Stress == Details.Stress ? row : null;

    public IReadOnlyList<double> PlannedReadpoints() =>
        Details.PlannedReadpoints ?? (PlanRow() ?? Lots.PlanRow.Usual(Details.Stress)).Readpoints;

    public PackageStyle? PackageStyle() => Details.PackageStyle ?? Plan?.PackageStyle;

    public bool NeedsPreconditioning() =>
        PackageStyle() == Lots.PackageStyle.PlasticSurfaceMount
        && Details.Stress is Stress.TemperatureCycle or Stress.Thb;

    public Placement Placement() => new(TechnologyId, Details);

    public IEnumerable<Reading> Readings() => Readpoints.Select(readpoint => readpoint.Reading);

    public Reading? ReadingAt(double at) => Readings().FirstOrDefault(reading => reading.At == at);

    public FailureCase Case(int number) => Cases.GetValueOrDefault(number) ?? FailureCase.New;

    public FailureId IdOf(FailedUnit unit) => new(Id, unit.Number);

    /// <summary>The units left after the last readpoint.</summary>
    public int UnitsLeft() => Details.Units - Readings().Sum(reading => reading.Failures.Count + reading.Removed);

    public Lot Apply(IEvent next) => Apply(next.Data, Stamp.Of(next));

    public Lot Apply(object data, Stamp stamp) => After(data, stamp) with { Version = Version + 1 };

    private Lot After(object data, Stamp stamp) =>
        data switch
        {
            LotCorrected corrected => With(corrected),
            LotCompleted completed => Ended(LotStatus.Completed, completed.ObservedOn),
            LotAborted aborted => Ended(LotStatus.Aborted, aborted.ObservedOn),
            LotReopened => this with { Status = LotStatus.Running, EndedOn = null },
            LotVoided => this with { Status = LotStatus.Voided },
            LotPreconditioned done => this with { Preconditioning = done.Preconditioning },
            LotInterrupted outage => this with { HoursLost = HoursLost + outage.Hours },
            ReadpointRecorded recorded => With(new RecordedReadpoint(recorded.Reading, stamp)),
            ReadpointCorrected corrected => With(corrected, stamp),
            ReadpointVoided voided => Without(voided.At) with { VoidedAt = VoidedAt.Add(voided.At) },
            FailuresAnalysed analysed => WithCases(analysed.Failures, each => each.With(analysed.Analysis, stamp)),
            AnalysisVoided voided => WithCases([voided.Failure], each => each.With(null, stamp)),
            FailureTracked tracked => WithCases([tracked.Failure], each => each.With(tracked.Tracking)),
            _ => throw new InvalidOperationException($"A lot cannot apply {data.GetType().Name}."),
        };

    private Lot Ended(LotStatus status, DateOnly? day) =>
        this with
        {
            Status = status,
            EndedOn = day,
            HasEverEnded = true,
        };

    private Lot With(LotCorrected corrected) =>
        this with
        {
            TechnologyId = corrected.TechnologyId,
            Details = corrected.Details,
            FormerPlacements = FormerPlacements.Add(Placement()),
        };

    private Lot With(ReadpointCorrected corrected, Stamp stamp)
    {
        var original = Readpoints.Find(each => each.Reading.At == corrected.At);
        var replacement = new RecordedReadpoint(corrected.Reading, original?.Recorded ?? stamp, Corrected: true);
        return Without(corrected.At).With(replacement);
    }

    private Lot With(RecordedReadpoint readpoint)
    {
        var numbers = readpoint.Reading.Failures.Select(unit => unit.Number);
        return this with
        {
            Readpoints = [.. Readpoints.Append(readpoint).OrderBy(each => each.Reading.At)],
            LastFailureNumber = numbers.Aggregate(LastFailureNumber, Math.Max),
        };
    }

    private Lot Without(double at) =>
        this with
        {
            Readpoints = Readpoints.RemoveAll(each => each.Reading.At == at),
            FormerReadings = FormerReadings.AddRange(Readings().Where(each => each.At == at)),
        };

    private Lot WithCases(IEnumerable<int> numbers, Func<FailureCase, FailureCase> change) =>
        this with
        {
            Cases = Cases.SetItems(numbers.Select(number => KeyValuePair.Create(number, change(Case(number))))),
        };
}
