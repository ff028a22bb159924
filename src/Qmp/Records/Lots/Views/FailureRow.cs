using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

internal enum FailureStatus
{
    Pending,
    Analysed,
    Discounted,
}

internal enum ActionStatus
{
    Open,
    Closed,
}

/// <summary>
/// One failed unit, as lists and the analysis queue find it. Voided and dropped failures have no row.
/// </summary>
/// <param name="FoundOn">The day of its readpoint.</param>
internal sealed record FailureRow(
    string Id,
    Guid LotId,
    Guid TechnologyId,
    LotDetails Details,
    double At,
    FailedUnit Unit,
    string? Note,
    DateOnly FoundOn,
    DateOnly EnteredOn,
    FailureCase Case
) : LotFacets(TechnologyId, Details)
{
    /// <summary>The queue runs from the oldest failure to the newest.</summary>
    public string SortKey => $"{FoundOn:yyyyMMdd}{LotId:N}{Unit.Number:D9}";

    public string StatusName => Status().Name();

    public string Finding => Case.Finding();

    public string? LabKey => Case.Tracking.Lab is { } lab ? Names.Key(lab) : null;

    public string? ActionName => Action()?.Name();

    public static IEnumerable<FailureRow> Of(Lot? lot)
    {
        if (lot is null || lot.Status == LotStatus.Voided)
        {
            return [];
        }

        return from readpoint in lot.Readpoints
            from unit in readpoint.Reading.Failures
            select Of(lot, readpoint, unit);
    }

    public FailureStatus Status() =>
        Case.Analysis switch
        {
            null => FailureStatus.Pending,
            { Discount: null } => FailureStatus.Analysed,
            _ => FailureStatus.Discounted,
        };

    public ActionStatus? Action() =>
        Case.Tracking switch
        {
            { CorrectiveAction: null } => null,
            { ActionClosed: true } => ActionStatus.Closed,
            _ => ActionStatus.Open,
        };

    private static FailureRow Of(Lot lot, RecordedReadpoint readpoint, FailedUnit unit) =>
        new(
            lot.IdOf(unit).ToString(),
            lot.Id,
            lot.TechnologyId,
            lot.Details,
            readpoint.Reading.At,
            unit,
            readpoint.Reading.Note,
            FoundOn: readpoint.Reading.ObservedOn ?? EarliestDay(lot, readpoint),
            EnteredOn: readpoint.Recorded.Day(),
            lot.Case(unit.Number)
        );

    // Imported history seldom has the day of each test. An hour a cycle is the usual pace of a chamber.
    private static DateOnly EarliestDay(Lot lot, RecordedReadpoint readpoint)
    {
        var reached = lot.Details.Started.DayNumber + (int)(readpoint.Reading.At / TimeSpan.HoursPerDay);
        var entered = readpoint.Recorded.Day().DayNumber;
        return DateOnly.FromDayNumber(Math.Min(reached, entered));
    }
}
