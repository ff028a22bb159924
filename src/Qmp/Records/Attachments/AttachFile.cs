using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Marten;
using Microsoft.AspNetCore.Http.Features;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <param name="Withdrawn">The file was withdrawn before, and sending it again has not undone that.</param>
internal sealed record AttachmentReceipt(string Id, int Version, string Sha256, bool Withdrawn)
    : RecordReceipt(Id, Version);

internal static class AttachFile
{
    public sealed record Query(
        [property: Required, Description("The name under which it is listed and downloaded.")] string? FileName = null
    );

    public static void Map(IEndpointRouteBuilder api, string route, FindOwner find) =>
        api.MapPost(route, (string id, HttpContext context, IQuerySession session, [AsParameters] Query query) =>
                PostAsync(context, find(session, id), query).Answer()
            )
            .Needs(Role.Technician)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .WithSummary("Attach a file")
            .WithDescription(
                $"The body is the file's bytes: up to {Limits.MostMegabytes} MB, or the service's lower limit. "
                    + "The same bytes again record nothing."
            );

    /// <param name="deliberate">A person chose the file just now, so one that was withdrawn is meant afresh.</param>
    public static Task<Result<AttachmentReceipt>> RunAsync(
        Journal journal,
        AttachmentOwner owner,
        ReceivedFile file,
        bool deliberate = false
    ) => journal.WriteAsync(Role.Technician, work => DecideAsync(work, owner, file, deliberate));

    /// <summary>Also for a write that records more than the file. It should append the rest after this.</summary>
    public static async Task<Result<AttachmentReceipt>> DecideAsync(
        UnitOfWork work,
        AttachmentOwner owner,
        ReceivedFile file,
        bool deliberate
    )
    {
        // The bytes go first, since every projection waits for a write once it has appended.
        await work.LockAsync($"file {file.Sha256}");
        await FileChunks.KeepAsync(work.Session, file);
        work.CatchUpWithClock();

        var id = Attachment.IdOf(owner, file.Sha256);
        if (await work.LockAsync<Attachment>(id) is not { } known)
        {
            work.Start(id, new AttachmentAdded(owner, file.Name, file.SizeBytes, file.Sha256, file.ImageType));
            return new AttachmentReceipt($"{id}", Version: 1, file.Sha256, Withdrawn: false);
        }

        if (known.Withdrawn is not null && (deliberate || work.Caller.SeenVersion == known.Version))
        {
            work.Append(id, new AttachmentRestored(file.Name));
            return new AttachmentReceipt($"{id}", known.Version + 1, file.Sha256, Withdrawn: false);
        }

        work.Confirm(id);
        return new AttachmentReceipt($"{id}", known.Version, file.Sha256, Withdrawn: known.Withdrawn is not null);
    }

    private static async Task<Result<AttachmentReceipt>> PostAsync(
        HttpContext context,
        Task<Result<AttachmentOwner>> finding,
        Query query
    )
    {
        if ((await finding).Refused(out var owner, out var unknown))
        {
            return unknown;
        }

        var received = await FileNames.Check("fileName", query.FileName).ThenAsync(name => ReceiveAsync(context, name));
        if (received.Refused(out var file, out var refusal))
        {
            return refusal;
        }

        await using (file)
        {
            var opened = Writes.OpenJournal(context, Convert.FromHexString(file.Sha256));
            return await opened.ThenAsync(journal => RunAsync(journal, owner, file));
        }
    }

    private static async Task<Result<ReceivedFile>> ReceiveAsync(HttpContext context, string name)
    {
        // The form's boundaries would be kept as part of the file.
        if (context.Request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true)
        {
            return Refusal.Invalid("", "Send the file's bytes as the body, and not a form: curl --data-binary @FILE.");
        }

        var limits = context.RequestServices.GetRequiredService<Limits>();
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = limits.BodyBytes;
        }

        try
        {
            return await ReceivedFile.ReadAsync(name, context.Request.Body, context.RequestAborted);
        }
        catch (BadHttpRequestException error)
        {
            var isTooLarge = error.StatusCode == StatusCodes.Status413PayloadTooLarge;
            return isTooLarge ? ReceivedFile.TooLarge(limits.BodyBytes) : Refusal.Invalid("", error.Message);
        }
    }
}
