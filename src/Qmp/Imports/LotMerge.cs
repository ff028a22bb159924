using Qmp.EventLog;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Reliability;

namespace Qmp.Imports;

/// <summary>
/// Decides what one lot of a file adds to the records. A row that says what was once recorded is already recorded,
/// whatever has been corrected, voided or analysed since.
/// </summary>
internal sealed class LotMerge
{
    /// <summary>A lot that started this long before its import, with no status, is history and no work for the bench.</summary>
    private const int DaysOnTheBench = 120;

    private static readonly Stamp Unstamped = new("", default);

    private readonly FileLot given;
    private readonly string fileName;
    private Lot state;

    /// <param name="claimants">The lots that have, or once had, this identity.</param>
    public LotMerge(FileLot given, Guid technologyId, IReadOnlyList<Lot> claimants, string fileName, DateOnly today)
    {
        (this.given, this.fileName) = (given, fileName);
        var identity = claimants.Count == 0 ? "" : given.Details.Identity(technologyId);
        var holder = StartLot.Holder(identity, claimants);
        Existing = claimants.OrderBy(lot => lot != holder)
            .FirstOrDefault(lot => lot.FormerPlacements.Append(lot.Placement()).Any(each => each.Identity() == identity && !Differences(each.Details).Any()));
        state = Existing ?? new(Guid.Empty, technologyId, given.Details, Unstamped);
        if (Existing is null && holder is not null)
        {
            Conflict(given.Source, $"Lot {holder.Details.Lot} is already on this stress at these conditions, with other details. {string.Join(' ', Differences(holder.Details))}");
            return;
        }

        if (Existing is null)
        {
            Events.Add((new LotStarted(technologyId, given.Details, given.Status is null && given.Details.Started < today.AddDays(-DaysOnTheBench)), SourceOf(given.Source)));
        }

        MergeResults();
    }

    public Lot? Existing { get; }

    public List<(object Event, Source? Source)> Events { get; } = [];

    public List<Problem> Conflicts { get; } = [];

    public List<Problem> Notices { get; } = [];

    public int KnownReadpoints { get; private set; }

    private void MergeResults()
    {
        if (state.Status == LotStatus.Voided)
        {
            KnownReadpoints = given.Readpoints.Count;
            return;
        }

        foreach (var readpoint in given.Readpoints)
        {
            if (Merge(readpoint) is { Failures.Count: > 0 } reading)
            {
                MergeFindings(readpoint, reading);
            }
        }

        // The reader has checked the file's own counts. Those of a recorded lot must also add up with what it has.
        if (Existing is not null && Events.Count > 0 && Tally.Check(state.Details, state.Readings(), changed: null) is { } refusal)
        {
            Conflict(given.Source, $"With what is recorded of {given.Details.Lot}, the counts no longer add up. {refusal.Problems[0].Message}");
        }

        // A lot that has ever ended was reopened on purpose.
        if (given.Status is FileLotStatus.Completed or FileLotStatus.Aborted && !state.HasEverEnded)
        {
            Add(given.Status == FileLotStatus.Completed ? new LotCompleted(null, null) : new LotAborted(null, $"Aborted, says {fileName}."), given.Source);
        }
    }

    private Lots.Reading? Merge(FileReadpoint readpoint)
    {
        var standing = state.ReadingAt(readpoint.At);
        if (state.FormerReadings.Prepend(standing).FirstOrDefault(each => each?.At == readpoint.At && each.Failures.Count == readpoint.Failed && each.Removed == readpoint.Removed) is { } known)
        {
            KnownReadpoints++;
            return known;
        }

        if (standing is not null || readpoint.Failed > Tally.MostFailuresAtOnce)
        {
            Conflict(readpoint.Source, standing is null ? $"A readpoint can have {Tally.MostFailuresAtOnce:N0} failures."
                : $"{given.Details.Lot} at {readpoint.At} {given.Details.Stress.Unit()} is recorded with {standing.Failures.Count} failed and {standing.Removed} removed, "
                    + $"not {readpoint.Failed} and {readpoint.Removed}. Correct the record or the file.");
            return null;
        }

        var reading = new Lots.Reading(readpoint.At, [.. readpoint.Failures.Select((unit, index) => new FailedUnit(state.LastFailureNumber + 1 + index, unit.Serial))],
            readpoint.Removed, readpoint.ObservedOn, readpoint.Note);
        Add(new ReadpointRecorded(reading), readpoint.Source);
        return reading;
    }

    /// <summary>A finding goes only to a unit that has never had one, and only as often as the file names it beyond what is recorded.</summary>
    private void MergeFindings(FileReadpoint readpoint, Lots.Reading reading)
    {
        var standing = state.Readings().SelectMany(each => each.Failures).Select(unit => unit.Number).ToHashSet();
        var lacking = readpoint.Failures.CountBy(unit => unit.Finding).ToDictionary();
        foreach (var finding in reading.Failures.Select(unit => state.Case(unit.Number))
            .SelectMany(each => each.FormerAnalyses.Append(each.Analysis).Select(analysis => analysis?.Mechanism ?? analysis?.Discount).OfType<string>().Distinct()))
        {
            lacking[finding] = lacking.GetValueOrDefault(finding) - 1;
        }

        bool Take(FileFailure said) => lacking[said.Finding] > 0 && lacking[said.Finding]-- > 0;

        var bySerial = reading.Failures.Where(unit => unit.Serial is not null).ToLookup(unit => unit.Serial);
        var units = readpoint.Failures.Select((said, index) => (Said: said with { Serial = null }, (bySerial[said.Serial].FirstOrDefault() ?? reading.Failures[index]).Number))
            .DistinctBy(unit => unit.Number).Where(unit => standing.Contains(unit.Number)).ToList();
        foreach (var (said, number) in units.Where(unit => unit.Said is { Finding: Finding.Pending } && (unit.Said.Lab ?? unit.Said.CorrectiveAction) is not null && state.Case(unit.Number).Version == 1))
        {
            Add(new FailureTracked(number, new(said.Lab, said.CorrectiveAction, false)), readpoint.Source);
        }

        var free = units.Where(unit => unit.Said.Finding != Finding.Pending && state.Case(unit.Number) is { Analysis: null, FormerAnalyses.IsEmpty: true }).ToList();
        var named = free.FindAll(unit => Take(unit.Said));

        // Units without serial numbers may stand in another order in the file than in the records.
        var displaced = free.Except(named).Select(unit => unit.Number).Intersect(reading.Failures.Where(unit => unit.Serial is null).Select(unit => unit.Number)).ToList();
        var unplaced = units.Except(free).Select(unit => unit.Said).Where(said => said.Finding != Finding.Pending && Take(said)).ToList();
        named.AddRange(unplaced.Zip(displaced));
        Notices.AddRange(unplaced.Skip(displaced.Count).Select(said => said.Finding).Distinct().Select(finding =>
            new Problem($"{readpoint.Source}", $"The file says {finding} of a unit of {given.Details.Lot} that has another analysis here, which stays.")));
        foreach (var alike in named.GroupBy(unit => unit.Said, unit => unit.Number).ToList())
        {
            var (said, discounted) = (alike.Key, Finding.IsDiscount(alike.Key.Finding));
            Add(new FailuresAnalysed([.. alike], new(discounted ? null : said.Finding, discounted ? said.Finding : null,
                said.Reason ?? (discounted ? $"Discounted in {fileName}." : null), said.RootCause, said.CorrectiveAction, said.Lab)), readpoint.Source);
        }
    }

    /// <summary>What only one side says is no difference.</summary>
    private IEnumerable<Problem> Differences(LotDetails recorded)
    {
        static object Shown(LotDetails own, LotDetails other) => new
        {
            own.Started,
            own.Units,
            Fab = other.Fab is null || own.Fab is null || Names.Key(own.Fab) == Names.Key(other.Fab) ? null : own.Fab,
        };

        return Json.Differences(Shown(recorded, given.Details), Shown(given.Details, recorded));
    }

    private void Add(ILotEvent next, SourceRow row)
    {
        Events.Add((next, SourceOf(row)));
        state = state.Apply(next, Unstamped);
    }

    private void Conflict(SourceRow row, string message) => Conflicts.Add(new(row.ToString(), message));

    private Source SourceOf(SourceRow row) => new(row.Sheet is null ? fileName : $"{fileName}, sheet {row.Sheet}", row.Number);
}
