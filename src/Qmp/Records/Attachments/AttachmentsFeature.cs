using JasperFx.Events.Projections;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <summary>Finds the record with this id, as the owner of attachments.</summary>
internal delegate Task<Result<AttachmentOwner>> FindOwner(IQuerySession session, string id);

internal static class AttachmentsFeature
{
    public static void Store(StoreOptions options)
    {
        options.Events.MapEventType<AttachmentAdded>("attachment_added");
        options.Events.MapEventType<AttachmentWithdrawn>("attachment_withdrawn");
        options.Events.MapEventType<AttachmentRestored>("attachment_restored");
        options.Schema.For<FileChunk>();
        options.Schema.For<Attachment>().Duplicate(attachment => attachment.RecordId);
        options.Project("attachments", new StreamView<Attachment>(), ProjectionLifecycle.Inline, typeof(Attachment));
    }

    public static void Map(IEndpointRouteBuilder api)
    {
        var attachments = api.MapGroup("").WithTags("Attachments");
        ReadAttachments.Map(attachments);
        AttachmentFile.Map(attachments);
        WithdrawAttachment.Map(attachments);
    }

    /// <summary>Lets a kind of record take attachments.</summary>
    /// <param name="record">Its route, such as <c>/lots/{id}</c>.</param>
    public static void MapOwner(IEndpointRouteBuilder api, string record, FindOwner find)
    {
        var route = $"{record}/attachments";
        AttachFile.Map(api, route, find);
        ReadAttachments.MapList(api, route, find);
    }
}
