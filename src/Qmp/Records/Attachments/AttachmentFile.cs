using System.Net.Mime;
using Marten;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <summary>An attachment's bytes, served so that nothing in them can run.</summary>
internal sealed partial class AttachmentFile(AttachmentAdded file) : IResult
{
    /// <summary>Under the API for keys, and at the root for people who are signed in.</summary>
    public const string Route = "/attachments/{id}/file";

    public const string HowToMend = "Attach the same file again to mend it, or restore a backup.";

    // A browser lays out an image that is opened by itself with styles of its own.
    private const string Policy =
        "sandbox; default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; frame-ancestors 'none'";

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapGet(Route, GetAsync)
            .Produces<string>(
                200,
                MediaTypeNames.Application.Octet,
                MediaTypeNames.Image.Png,
                MediaTypeNames.Image.Jpeg,
                MediaTypeNames.Image.Gif,
                MediaTypeNames.Image.Webp,
                MediaTypeNames.Image.Bmp
            )
            .WithSummary("Its bytes, as they were attached");

    public static async Task<Result<IResult>> FindAsync(IQuerySession session, string id)
    {
        if ((await ReadAttachments.FindAsync(session, id)).Refused(out var attachment, out var unknown))
        {
            return unknown;
        }

        if (attachment.Withdrawn is { } withdrawn)
        {
            var cause =
                $"{attachment.File.FileName} was withdrawn by {withdrawn.Recorded.By}. Reason: {withdrawn.Reason}";
            return Refusal.NotFound(cause);
        }

        return new AttachmentFile(attachment.File);
    }

    public async Task ExecuteAsync(HttpContext context)
    {
        var response = context.Response;
        var tag = $"\"{file.Sha256}\"";

        // A browser asks each time, so that a withdrawal or a sign-out takes effect, but loads an image only once.
        response.Headers.CacheControl = "private, no-cache";
        response.Headers.ETag = tag;
        if (context.Request.Headers.IfNoneMatch == tag)
        {
            response.StatusCode = StatusCodes.Status304NotModified;
            return;
        }

        response.ContentType = file.ImageType ?? MediaTypeNames.Application.Octet;
        response.ContentLength = file.SizeBytes;
        response.Headers.ContentDisposition = FileNames.Disposition(file.FileName, file.ImageType is not null);
        response.Headers.ContentSecurityPolicy = Policy;
        await SendAsync(context);
    }

    private static async Task<IResult> GetAsync(string id, IQuerySession session)
    {
        var file = await FindAsync(session, id);
        return file.Refusal is null ? file.Value : new Answer<IResult>(file);
    }

    [LoggerMessage(LogLevel.Error, "{Cause} {Advice}")]
    private static partial void Damaged(ILogger logger, string cause, string advice);

    private async Task SendAsync(HttpContext context)
    {
        var session = context.RequestServices.GetRequiredService<IQuerySession>();
        var stopping = context.RequestAborted;
        try
        {
            await foreach (var piece in FileChunks.ReadAsync(session, file.Sha256, file.SizeBytes, stopping))
            {
                await context.Response.Body.WriteAsync(piece, stopping);
            }
        }
        catch (InvalidDataException damage)
        {
            Damaged(context.RequestServices.GetRequiredService<ILogger<AttachmentFile>>(), damage.Message, HowToMend);
            await BreakOffAsync(context, damage.Message);
        }
        catch when (!context.Response.HasStarted)
        {
            // The answer to the fault must not go out under the file's name and length.
            context.Response.Clear();
            throw;
        }
    }

    /// <summary>A download that has begun is cut short, so that nobody takes it for the file.</summary>
    private static Task BreakOffAsync(HttpContext context, string cause)
    {
        if (context.Response.HasStarted)
        {
            context.Abort();
            return Task.CompletedTask;
        }

        context.Response.Clear();
        return Problems.WriteAsync(context, StatusCodes.Status500InternalServerError, $"{cause} {HowToMend}");
    }
}
