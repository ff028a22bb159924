using JasperFx.Events;
using Qmp.Foundation.EventLog;

namespace Qmp.Records.Attachments;

// The owner and the events are the storage format: fields may be added, and never renamed, retyped or removed.

/// <summary>What a file is attached to.</summary>
/// <param name="Kind">Such as lot or failure.</param>
/// <param name="Id">Its id in the API.</param>
/// <param name="RecordId">The record in whose history the file shows: for a failure, its lot.</param>
/// <param name="Part">How that history names the owner, unless it is the whole record.</param>
internal sealed record AttachmentOwner(string Kind, string Id, Guid RecordId, string? Part = null);

internal interface IAttachmentEvent;

/// <param name="Sha256">Of the bytes, which lie under it as <see cref="FileChunk"/>s.</param>
/// <param name="ImageType">The media type of a raster image that browsers show. Null for any other file.</param>
internal sealed record AttachmentAdded(
    AttachmentOwner Owner,
    string FileName,
    long SizeBytes,
    string Sha256,
    string? ImageType
) : IAttachmentEvent;

/// <summary>It is no longer listed or served. Its bytes stay.</summary>
internal sealed record AttachmentWithdrawn(string Reason) : IAttachmentEvent;

/// <summary>A withdrawn file was attached again on purpose.</summary>
internal sealed record AttachmentRestored(string FileName) : IAttachmentEvent;

internal sealed record Withdrawal(string Reason, Stamp Recorded);

/// <summary>One file on one owner. It has a stream of its own, so attaching leaves its owner's version alone.</summary>
/// <param name="AuthorId">The id of the caller who attached it.</param>
internal sealed record Attachment(Guid Id, AttachmentAdded File, Stamp Attached, string? AuthorId)
    : IStreamState<Attachment>
{
    public int Version { get; init; } = 1;

    public Withdrawal? Withdrawn { get; init; }

    public Guid RecordId => File.Owner.RecordId;

    public static Guid IdOf(AttachmentOwner owner, string sha256) =>
        DerivedIds.Of($"attachment {owner.Kind} {owner.Id} {sha256}");

    public static bool Owns(object data) => data is IAttachmentEvent;

    public static Attachment? Begin(IEvent first) =>
        first.Data is AttachmentAdded added ? new(first.StreamId, added, Stamp.Of(first), AuthorOf(first)) : null;

    public Attachment Apply(IEvent next) => After(next) with { Version = Version + 1 };

    /// <summary>A technician can take back their own slip.</summary>
    public bool MayBeWithdrawnBy(Caller caller) =>
        caller.Role >= Role.Engineer || (caller.Role == Role.Technician && caller.Id == AuthorId);

    private static string? AuthorOf(IEvent recorded) => recorded.Headers?.GetValueOrDefault("caller")?.ToString();

    private Attachment After(IEvent next) =>
        next.Data switch
        {
            AttachmentWithdrawn withdrawn => this with { Withdrawn = new(withdrawn.Reason, Stamp.Of(next)) },
            AttachmentRestored restored => new(
                Id,
                File with
                {
                    FileName = restored.FileName,
                },
                Stamp.Of(next),
                AuthorOf(next)
            ),
            var other => throw new InvalidOperationException($"An attachment cannot apply {other.GetType().Name}."),
        };
}
