using System.ComponentModel;
using JasperFx.Events;
using Marten;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <param name="ImageType">The media type of a raster image. Null for a file that only downloads.</param>
internal sealed record AttachmentView(
    Guid Id,
    int Version,
    string OwnerKind,
    string OwnerId,
    string FileName,
    long SizeBytes,
    string Sha256,
    string? ImageType,
    Stamp Attached,
    Withdrawal? Withdrawn
) : IVersioned
{
    public static AttachmentView Of(Attachment attachment)
    {
        var file = attachment.File;
        return new(
            attachment.Id,
            attachment.Version,
            file.Owner.Kind,
            file.Owner.Id,
            file.FileName,
            file.SizeBytes,
            file.Sha256,
            file.ImageType,
            attachment.Attached,
            attachment.Withdrawn
        );
    }
}

internal static class ReadAttachments
{
    public sealed record Query(
        [property: Description("true lists the withdrawn ones instead.")] string? Withdrawn = null
    );

    public static Refusal NoSuchAttachment { get; } = Refusal.NotFound("There is no attachment with this id.");

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet("/attachments/{id}", async (string id, IQuerySession session) =>
                new Answer<AttachmentView>((await FindAsync(session, id)).Map(AttachmentView.Of))
            )
            .WithSummary("An attachment's name, size, SHA-256 and author");

    public static void MapList(IEndpointRouteBuilder api, string route, FindOwner find) =>
        api.MapGet(
                route,
                (string id, IQuerySession session, [AsParameters] Query query, [AsParameters] PageQuery page) =>
                    ListAsync(session, find(session, id), query, page).Answer()
            )
            .WithSummary("List its attachments, the oldest first");

    public static async Task<Result<Attachment>> FindAsync(IQuerySession session, string id) =>
        Guid.TryParse(id, out var stream) && await session.LoadAsync<Attachment>(stream) is { } attachment
            ? attachment
            : NoSuchAttachment;

    /// <summary>The oldest first, withdrawn ones included.</summary>
    public static async Task<List<Attachment>> OfAsync(IQuerySession session, AttachmentOwner owner)
    {
        var ofRecord = await OfRecordAsync(session, owner.RecordId);
        var own = ofRecord.Where(each => each.File.Owner.Kind == owner.Kind && each.File.Owner.Id == owner.Id);
        return [.. own.OrderBy(each => each.Attached.At).ThenBy(each => each.Id)];
    }

    /// <summary>What happened to the files of a record and of its parts.</summary>
    public static async Task<List<HistoryEntry>> HistoryAsync(IQuerySession session, Guid recordId) =>
        await HistoryAsync(session, await OfRecordAsync(session, recordId));

    public static async Task<List<HistoryEntry>> HistoryAsync(IQuerySession session, IEnumerable<Attachment> files)
    {
        Dictionary<Guid, Attachment> states = [];
        List<HistoryEntry> history = [];
        foreach (var next in await session.EventsAsync([.. files.Select(each => each.Id)]))
        {
            var after = Folding.Fold([next], states.GetValueOrDefault(next.StreamId))!;
            states[after.Id] = after;
            history.Add(HistoryEntry.Of(next, Describe(next, after.File)));
        }

        return history;
    }

    private static Task<IReadOnlyList<Attachment>> OfRecordAsync(IQuerySession session, Guid recordId) =>
        session.Query<Attachment>().Where(each => each.RecordId == recordId).ToListAsync();

    private static async Task<Result<Page<AttachmentView>>> ListAsync(
        IQuerySession session,
        Task<Result<AttachmentOwner>> finding,
        Query query,
        PageQuery page
    )
    {
        if ((await finding).Refused(out var owner, out var unknown))
        {
            return unknown;
        }

        var checks = new Checks();
        var withdrawn = checks.ParseFlag("withdrawn", query.Withdrawn) ?? false;
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        var all = await OfAsync(session, owner);
        var wanted = all.Where(each => (each.Withdrawn is not null) == withdrawn).Select(AttachmentView.Of);
        return page.Of(wanted, view => $"{view.Attached.At.UtcTicks}{view.Id:N}");
    }

    private static string Describe(IEvent recorded, AttachmentAdded file)
    {
        var subject = file.Owner.Part is { } part ? $"{Show.Words(part)}: {file.FileName}" : file.FileName;
        return recorded.Data switch
        {
            AttachmentWithdrawn withdrawn => $"{subject} was withdrawn. Reason: {withdrawn.Reason}",
            AttachmentRestored => $"{subject} was attached again.",
            _ => $"{subject} was attached.",
        };
    }
}
