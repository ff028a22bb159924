using System.Runtime.InteropServices;
using Qmp.Files.Sheets;
using Qmp.Records.Lots;

namespace Qmp.Files.Results;

/// <summary>Which of a row's legs with results is being read, where they are lots that share a sample size.</summary>
internal readonly record struct LegPlace(int Index, int Count)
{
    public static LegPlace Alone => new(0, 1);
}

/// <summary>Turns the cells that hold a row's results into readpoints. No blank here ever means "as above".</summary>
internal sealed class ResultRows
{
    private readonly Layout layout;
    private readonly Remarks remarks;
    private readonly FailureCells failures;
    private readonly DeviceHourCells deviceHours;
    private readonly ReadpointCells readpoints;
    private readonly List<RowResult> results = [];
    private readonly List<LotResults> lots = [];
    private readonly LotResults firstLot = new();
    private FileName? lotWithTitleUnits;

    public ResultRows(
        Layout layout,
        SheetConventions conventions,
        FailureCells failures,
        ReadingOptions options,
        Remarks remarks
    )
    {
        this.layout = layout;
        this.failures = failures;
        this.remarks = remarks;
        Times = new(layout, conventions.Numbers, options, remarks);
        Samples = new(layout, conventions.Numbers, options, remarks);
        Outcomes = new(layout, Times, conventions, options, remarks);
        deviceHours = new(layout, Times, conventions.Numbers, options, remarks);
        readpoints = new(layout, Samples, conventions, options, remarks);
    }

    public RowTimes Times { get; }

    public RowSamples Samples { get; }

    public OutcomeCells Outcomes { get; }

    /// <summary>One for each lot that the row lists.</summary>
    public List<LotResults> Read(TableRow row, AsAbove cells, LotRow lot, LegPlace leg)
    {
        var raised = remarks.Raised;
        var written = Samples.Written(row, cells);
        results.Clear();
        var listedLots = leg.Count > 1 ? 0 : written?.Each?.Count ?? 0;
        Outcomes.AddTo(results, row, lot, cells.Continues, listedLots);
        foreach (ref var result in CollectionsMarshal.AsSpan(results))
        {
            result.Tested = TestedIn(row, result, written);
        }

        var needsUnits = written is null && results is [{ Tested: null }, ..];
        FindLots(row, cells, needsUnits ? FromTitle(row, lot) : written, leg);
        foreach (ref var result in CollectionsMarshal.AsSpan(results))
        {
            result.Failed = FailedIn(row, result, written);
            if (result.At is null && remarks.Raised == raised && lot.Stated is not null)
            {
                result.At = deviceHours.MeanTime(row, lots, result);
            }
        }

        var failedUnits = failures.Read(row, lot, results, isSound: remarks.Raised == raised);
        readpoints.AddTo(lots, row, results, failedUnits);
        return lots;
    }

    private int? TestedIn(TableRow row, in RowResult result, SampleSize? written)
    {
        var part = result.Part;
        var columns = result.Columns;

        // Beside a sample size of 77, 76/1 is the units that passed and those that failed.
        if (part is { MayBePassedAndFailed: true, Failed: > 0 } && part.Sample + part.Failed == written?.Units)
        {
            return written!.Units;
        }

        if (part.Sample is not null || (columns.Sample ?? columns.Passed) is null)
        {
            return part.Sample;
        }

        if (Samples.Count(row, columns.Sample) is { } beside)
        {
            return beside;
        }

        var followsFromPasses = written is null && columns.MoreFailed.Length == 0 && !columns.Outcome.IsCumulative;
        return followsFromPasses ? Samples.Count(row, columns.Passed) + part.Failed : null;
    }

    /// <summary>A title's sample size is one lot's, unless the user or the title says that it is every lot's.</summary>
    private SampleSize? FromTitle(TableRow row, LotRow lot)
    {
        var text = row.Titles.Values.GetValueOrDefault(Field.Units);
        if (text is null || Samples.Read(new(text)).Refused(out var size, out _))
        {
            return null;
        }

        lotWithTitleUnits ??= lot.Name;
        var isOfLotColumn = layout.Leg.Lot is not null;
        if (size.Basis == SampleBasis.PerLot && (lot.Name is not null || isOfLotColumn))
        {
            return size with { Lots = null };
        }

        var isOnlyLot = lot.Name is null
            ? layout.Leg.IsShared && !layout.IsWide
            : lot.Name.Key == lotWithTitleUnits!.Key;
        return isOnlyLot || isOfLotColumn ? size : null;
    }

    private void FindLots(TableRow row, AsAbove cells, SampleSize? written, LegPlace leg)
    {
        var listed = results.Count == 0 ? 1 : results[^1].Lot + 1;
        lots.Clear();
        for (var index = 0; index < listed; index++)
        {
            var lot = index == 0 ? firstLot : new();
            lot.Readpoints.Clear();
            lot.IsSummary = false;
            lots.Add(lot);
            if (results.Count == 0 || (listed == 1 && leg.Count == 1))
            {
                lot.Label = null;
                lot.Sample = Samples.OfPooled(row, cells, written ?? deviceHours.SampleOf(row, results), results);
                continue;
            }

            var first = FirstOf(index);
            lot.Label = listed == 1 ? null : first.Part.Label ?? $"{index + 1}";
            lot.Sample = Samples.OfListed(row, written, leg.Index + index, listed * leg.Count, first);
        }
    }

    private RowResult FirstOf(int lot) => results.Find(result => result.Lot == lot);

    private int FailedIn(TableRow row, in RowResult result, SampleSize? written)
    {
        var failed = result.Part.Failed;
        if (failed is null && (result.Tested ?? lots[result.Lot].Sample.Units) is { } tested)
        {
            failed = tested - result.Part.Passed;
        }

        if (failed < 0 || (failed is null && written is null))
        {
            var fault = failed < 0 ? "fewer were on test" : "nothing says how many were tested";
            remarks.Refuse(row.Source, result.Columns.Outcome, $"{result.Part.Passed} units passed, but {fault}.");
            return 0;
        }

        if (result.Columns.Outcome is { Basis: SampleBasis.PerLot, Order: null } && result.Part.Sample is null)
        {
            var ofAllLots = (long)failed.GetValueOrDefault() * lots[result.Lot].Sample.Lots;
            failed = (int)Math.Min(LotDetails.MostUnits, ofAllLots);
        }

        foreach (var column in result.Columns.MoreFailed)
        {
            failed += Samples.Count(row, column) ?? 0;
        }

        return failed ?? 0;
    }
}
