using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

internal static class WithdrawAttachment
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/attachments/{id}/withdraw", (string id, Write<ReasonRequest> write) =>
                write.Run((journal, request) => RunAsync(journal, id, request))
            )
            .Needs(Role.Technician)
            .WithSummary("Withdraw an attachment")
            .WithDescription("It is no longer listed or served. A technician can withdraw only their own.");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, string id, ReasonRequest request) =>
        journal.WriteAsync<RecordReceipt>(Role.Technician, async work =>
        {
            if (request.Checked().Refused(out var reason, out var invalid))
            {
                return invalid;
            }

            if (!Guid.TryParse(id, out var stream) || await work.LockAsync<Attachment>(stream) is not { } attachment)
            {
                return ReadAttachments.NoSuchAttachment;
            }

            if (!attachment.MayBeWithdrawnBy(work.Caller))
            {
                var cause = $"Only {attachment.Attached.By}, who attached this file, or an engineer can withdraw it.";
                return Refusal.Of(RefusalKind.Forbidden, "", cause);
            }

            var next = attachment.Withdrawn is null ? new AttachmentWithdrawn(reason) : null;
            return work.Change(stream, attachment.Version, next);
        });
}
