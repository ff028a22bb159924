using Qmp.Files.Results;
using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;
using Qmp.Reliability;
using Qmp.Work.Imports.Twins;

namespace Qmp.Work.Imports.Planning;

/// <summary>What all the lots of one import have in common.</summary>
/// <param name="FileHash">Of the file's bytes.</param>
internal sealed record ImportSetting(
    string FileName,
    string FileHash,
    DateOnly Today,
    FileTechnologies Technologies,
    TwinAnswers Twins
);

/// <summary>
/// Decides what one lot of a file adds to the records. A row that says what was once recorded is already recorded,
/// whatever has been corrected, voided or analysed since.
/// </summary>
internal sealed class LotMerge
{
    /// <summary>
    /// A lot that started this long before its import, with no status, is history and no work for the bench.
    /// </summary>
    private const int DaysOnTheBench = 120;

    private readonly PlannedLot planned;
    private readonly Lot? recorded;
    private readonly ImportSetting setting;
    private readonly GrowingLot draft;
    private int knownReadpoints;
    private int namedFindings;

    public LotMerge(PlannedLot planned, Lot? recorded, ImportSetting setting)
    {
        this.planned = planned;
        this.recorded = recorded;
        this.setting = setting;
        draft = recorded is null ? Start() : new(recorded, setting.FileName);
        foreach (var each in planned.Followers.Prepend(planned))
        {
            Merge(each);
        }

        CheckCounts();
        CheckMechanisms();
    }

    public IReadOnlyList<(object Event, Source? Source)> Events => draft.Events;

    public MergeOutcome Outcome()
    {
        var analysed = draft.Added<FailuresAnalysed>().Sum(each => each.Failures.Count);
        var isKnown = recorded is not null && draft.Remarks.Conflicts.Count == 0;
        return new(
            New: new(recorded is null ? 1 : 0, draft.Added<ReadpointRecorded>().Count(), analysed),
            Known: isKnown ? new(1, knownReadpoints, namedFindings - analysed) : ImportCounts.None,
            Version: recorded?.Version ?? 0,
            HasEvents: draft.Events.Count > 0,
            NeedsEngineer: analysed > 0 || draft.Added<FailureTracked>().Any(),
            Remarks: [.. draft.Remarks.Conflicts, .. draft.Remarks.Notices]
        );
    }

    private static bool Says(Reading reading, FileReadpoint readpoint) =>
        reading.Failures.Count == readpoint.Failed && reading.Removed == readpoint.Removed;

    private GrowingLot Start()
    {
        var given = planned.Given;
        var isHistoric = given.Status is null && given.Details.Started < setting.Today.AddDays(-DaysOnTheBench);
        return GrowingLot.Start(new(planned.TechnologyId, given.Details, isHistoric), given.Source, setting.FileName);
    }

    private void Merge(PlannedLot lot)
    {
        var given = lot.Given;
        namedFindings += given.Readpoints.Sum(each => each.Failures.Count(unit => unit.Finding != Finding.Pending));
        if (draft.State.Status == LotStatus.Voided)
        {
            knownReadpoints += given.Readpoints.Count;
            return;
        }

        var twins = new ReadpointTwins(lot, [.. draft.State.Readings()], setting.Twins, draft.Remarks);
        var continuation = Continuation.Of(given, draft.State.Readings());
        var hasShrunk = continuation?.Sample < draft.State.Details.Units;
        var earlier = draft.State.Readpoints.IsEmpty ? null : new EarlierFailures(draft, given, hasShrunk);
        var removals = new RevealedRemovals(draft, given);
        removals.RecordBefore(continuation);
        foreach (var stated in continuation?.Readpoints ?? given.Readpoints)
        {
            if ((EverAt(stated.At).Any() ? stated.At : twins.TimeOf(stated)) is not { } at)
            {
                continue;
            }

            var readpoint = earlier is null ? stated : earlier.TakeOff(stated, at);
            if (readpoint is not null && Merge(readpoint, at, removals) is { Failures.Count: > 0 } reading)
            {
                new FindingMerge(draft, readpoint, reading).Run();
            }
        }

        // A lot that has ever ended was reopened on purpose.
        if (!draft.State.HasEverEnded && EndOf(given) is { } ended)
        {
            draft.Add(ended, given.Source);
        }
    }

    private ILotEvent? EndOf(FileLot given) =>
        given.Status switch
        {
            FileLotStatus.Completed => new LotCompleted(null, null),
            FileLotStatus.Aborted => new LotAborted(null, $"Aborted, says {setting.FileName}."),
            _ => null,
        };

    /// <returns>The reading that the readpoint is, or null if it is in conflict.</returns>
    private Reading? Merge(FileReadpoint readpoint, double at, RevealedRemovals removals)
    {
        var known = EverAt(at).FirstOrDefault(each => Says(each, readpoint)) ?? removals.Reconcile(readpoint, at);
        if (known is not null)
        {
            knownReadpoints++;
            return known;
        }

        if (draft.State.ReadingAt(at) is { } standing)
        {
            var details = draft.State.Details;
            draft.Remarks.Conflict(
                readpoint.Source,
                $"{details.Lot} at {at} {details.Stress.Unit()} is recorded with {standing.Failures.Count} failed and "
                    + $"{standing.Removed} removed, not {readpoint.Failed} and {readpoint.Removed}. "
                    + "Correct the record or the file."
            );
            return null;
        }

        return Record(readpoint);
    }

    /// <summary>The reading that stands at this time, and then those that once did.</summary>
    private IEnumerable<Reading> EverAt(double at) =>
        draft.State.Readings().Concat(draft.State.FormerReadings).Where(each => each.At == at);

    private Reading? Record(FileReadpoint readpoint)
    {
        if (readpoint.Failed > Tally.MostFailuresAtOnce)
        {
            draft.Remarks.Conflict(readpoint.Source, $"A readpoint can have {Tally.MostFailuresAtOnce:N0} failures.");
            return null;
        }

        var firstNumber = draft.State.LastFailureNumber + 1;
        var units = readpoint.Failures.Select((unit, index) => new FailedUnit(firstNumber + index, unit.Serial));
        var reading = new Reading(readpoint.At, [.. units], readpoint.Removed)
        {
            ObservedOn = readpoint.ObservedOn,
            Note = readpoint.Note,
        };
        draft.Add(new ReadpointRecorded(reading), readpoint.Source);
        return reading;
    }

    /// <summary>
    /// The reader has checked each lot's own counts. They must also add up with what they are merged into.
    /// </summary>
    private void CheckCounts()
    {
        var isMerged = recorded is not null || planned.Followers.Count > 0;
        if (!isMerged || draft.Events.Count == 0)
        {
            return;
        }

        if (Tally.Check(draft.State.Details, draft.State.Readings(), changed: null) is { } refusal)
        {
            draft.Remarks.Conflict(
                planned.Given.Source,
                $"With what is recorded of {draft.State.Details.Lot}, the counts no longer add up. "
                    + refusal.Problems[0].Message
            );
        }
    }

    /// <summary>The reader knew the technology that the file names, and the lot may belong to another.</summary>
    private void CheckMechanisms()
    {
        var named = draft.Added<FailuresAnalysed>().Select(each => each.Analysis.Mechanism).OfType<string>().ToList();
        if (named.Count == 0)
        {
            return;
        }

        var home = draft.State.TechnologyId;
        var ofPackages = draft.State.Details.Stress.IsOperatingLife() ? [] : PackageFindings.All;
        foreach (var mechanism in named.Except(setting.Technologies.MechanismsOf(home)).Except(ofPackages))
        {
            draft.Remarks.Conflict(
                planned.Given.Source,
                $"Lot {draft.State.Details.Lot} belongs to {setting.Technologies.NameOf(home)}, "
                    + $"which has no mechanism {mechanism}. Add it there first."
            );
        }
    }
}
