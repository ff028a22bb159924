using Marten;
using Qmp.Foundation.Input;
using Qmp.Records.Attachments;

namespace Qmp.Records.Lots;

/// <summary>A lot and its failures as the owners of files. Those of both show in the lot's history.</summary>
internal static class LotAttachments
{
    public static async Task<Result<AttachmentOwner>> OwnerAsync(IQuerySession session, string id)
    {
        var found = await ReadLots.FindAsync(session, id);
        return found.Map(lot => new AttachmentOwner("lot", $"{lot.Id}", lot.Id));
    }

    public static AttachmentOwner AsOwner(this FailureId failure) =>
        new("failure", $"{failure}", failure.LotId, Part: $"failure {failure.Number}");
}
