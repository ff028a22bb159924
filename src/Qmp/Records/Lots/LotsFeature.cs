using JasperFx.Events.Projections;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Records.Attachments;

namespace Qmp.Records.Lots;

internal static class LotsFeature
{
    public static void Store(StoreOptions options)
    {
        options.Events.MapEventType<LotStarted>("lot_started");
        options.Events.MapEventType<LotCorrected>("lot_corrected");
        options.Events.MapEventType<LotCompleted>("lot_completed");
        options.Events.MapEventType<LotAborted>("lot_aborted");
        options.Events.MapEventType<LotReopened>("lot_reopened");
        options.Events.MapEventType<LotVoided>("lot_voided");
        options.Events.MapEventType<LotPreconditioned>("lot_preconditioned");
        options.Events.MapEventType<LotInterrupted>("lot_interrupted");
        options.Events.MapEventType<ReadpointRecorded>("readpoint_recorded");
        options.Events.MapEventType<ReadpointCorrected>("readpoint_corrected");
        options.Events.MapEventType<ReadpointVoided>("readpoint_voided");
        options.Events.MapEventType<FailuresAnalysed>("failures_analysed");
        options.Events.MapEventType<AnalysisVoided>("analysis_voided");
        options.Events.MapEventType<FailureTracked>("failure_tracked");

        // Columns, and no indexes into the JSON: a write that changes none of them then touches no index.
        options
            .Schema.For<Lot>()
            .Duplicate(lot => lot.SortKey)
            .Duplicate(lot => lot.TechnologyId)
            .Duplicate(lot => lot.StatusName)
            .Duplicate(lot => lot.LotKey)
            .Duplicate(lot => lot.WatchedDue, configure: index => index.Predicate = "watched_due is not null");
        options
            .Schema.For<FailureRow>()
            .Duplicate(row => row.SortKey)
            .Duplicate(row => row.TechnologyId)
            .Duplicate(row => row.StatusName);
        options
            .Schema.For<LotClaim>()
            .Duplicate(claim => claim.Identity)
            .Duplicate(claim => claim.TechnologyId)
            .Duplicate(claim => claim.MonthNumber);
        options.Project(
            "lots",
            new LotViews(),
            ProjectionLifecycle.Inline,
            typeof(Lot),
            typeof(LotClaim),
            typeof(FailureRow)
        );
    }

    public static void Map(IEndpointRouteBuilder api)
    {
        var lots = api.MapGroup("").WithTags("Lots");
        StartLot.Map(lots);
        ReadLots.Map(lots);
        CorrectLot.Map(lots);
        ChangeLotStatus.Map(lots);
        RecordReadpoint.Map(lots);
        CorrectReadpoint.Map(lots);
        VoidReadpoint.Map(lots);
        TakeBack.Map(lots);
        AttachmentsFeature.MapOwner(lots, "/lots/{id}", LotAttachments.OwnerAsync);
    }
}
