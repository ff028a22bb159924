using Qmp.Records.Attachments;

namespace Qmp.Records.Failures;

internal static class FailuresFeature
{
    public static void Map(IEndpointRouteBuilder api)
    {
        var failures = api.MapGroup("").WithTags("Failures");
        ReadFailures.Map(failures);
        RecordAnalysis.Map(failures);
        VoidAnalysis.Map(failures);
        TrackFailure.Map(failures);
        AttachmentsFeature.MapOwner(failures, "/failures/{id}", ReadFailures.OwnerAsync);
    }
}
