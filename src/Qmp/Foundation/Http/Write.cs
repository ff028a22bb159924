using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Marten;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Foundation.Http;

/// <summary>A route's parameter for a write: the caller's journal and the JSON body.</summary>
internal sealed class Write<TRequest>(Result<(Journal Journal, ReadOnlyMemory<byte> Body)> sent)
    : IEndpointParameterMetadataProvider
{
    public static async ValueTask<Write<TRequest>> BindAsync(HttpContext context) =>
        new(await Writes.ReadAsync(context, Writes.MostJsonBytes));

    // Any content type is taken, since curl sends JSON as a form unless told.
    public static void PopulateMetadata(ParameterInfo parameter, EndpointBuilder builder) =>
        builder.Metadata.Add(new AcceptsMetadata(["application/json", "*/*"], typeof(TRequest)));

    public Task<Answer<T>> Run<T>(Func<Journal, TRequest, Task<Result<T>>> command) =>
        AnswerAsync(body => StrictJson.Read<TRequest>(body), command);

    public Task<Answer<T>> Patch<T>(Func<Journal, Edit<TRequest>, Task<Result<T>>> command) =>
        AnswerAsync(Edits.FromJson<TRequest>, command);

    private async Task<Answer<T>> AnswerAsync<TBody, T>(
        Func<ReadOnlyMemory<byte>, Result<TBody>> parse,
        Func<Journal, TBody, Task<Result<T>>> command
    )
    {
        if (sent.Refused(out var write, out var unread))
        {
            return new(unread);
        }

        var json = write.Body.IsEmpty ? "{}"u8.ToArray() : write.Body;
        if (parse(json).Refused(out var body, out var invalid))
        {
            return new(invalid);
        }

        return new(await command(write.Journal, body));
    }
}

internal static class Writes
{
    public const int MostJsonBytes = 1 << 20;
    private const int LongestKey = 255;

    /// <summary>Reads a write's body, and opens a journal that knows its If-Match and Idempotency-Key.</summary>
    public static async Task<Result<(Journal Journal, ReadOnlyMemory<byte> Body)>> ReadAsync(
        HttpContext context,
        int mostBytes
    )
    {
        if ((await BodyAsync(context, mostBytes)).Refused(out var body, out var refusal))
        {
            return refusal;
        }

        return OpenJournal(context, body.Span).Map(journal => (journal, body));
    }

    /// <param name="body">Or its hash, where it is too large to hold.</param>
    public static Result<Journal> OpenJournal(HttpContext context, ReadOnlySpan<byte> body)
    {
        var request = context.Request;
        var key = request.Headers["Idempotency-Key"].ToString();
        if (key.Length > LongestKey)
        {
            return Refusal.Invalid("Idempotency-Key", $"The limit is {LongestKey} characters.");
        }

        var target = $"{request.Method} {request.Path}{request.QueryString}";
        var caller = context.User.AsCaller() with
        {
            SeenVersion = SeenVersion(request),
            Idempotency = key.Length == 0 ? null : new(key, Fingerprint(target, body)),
        };
        return context.JournalFor(caller);
    }

    public static Journal JournalFor(this HttpContext context, Caller caller) =>
        new(
            context.RequestServices.GetRequiredService<IDocumentStore>(),
            context.RequestServices.GetRequiredService<LabClock>(),
            caller
        );

    public static string Fingerprint(string target, ReadOnlySpan<byte> body) =>
        Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.GetBytes(target), .. SHA256.HashData(body)]));

    private static long? SeenVersion(HttpRequest request)
    {
        var tag = request.Headers.IfMatch.ToString().Replace("W/", "", StringComparison.Ordinal).Trim('"', ' ');
        if (tag is "" or "*")
        {
            return null;
        }

        // A tag that is not ours matches no version.
        return long.TryParse(tag, out var version) ? version : -1;
    }

    private static async Task<Result<ReadOnlyMemory<byte>>> BodyAsync(HttpContext context, int mostBytes)
    {
        mostBytes = Math.Min(mostBytes, context.RequestServices.GetRequiredService<Limits>().BodyBytes);
        var tooLarge = Refusal.Of(RefusalKind.TooLarge, "", $"The body is over the limit of {mostBytes >> 20} MB.");
        if (context.Request.ContentLength > mostBytes)
        {
            return tooLarge;
        }

        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = mostBytes;
        }

        try
        {
            using var body = new MemoryStream((int)(context.Request.ContentLength ?? 0));
            await context.Request.Body.CopyToAsync(body, context.RequestAborted);
            return new ReadOnlyMemory<byte>(body.GetBuffer(), 0, (int)body.Length);
        }
        catch (BadHttpRequestException error)
        {
            return error.StatusCode == 413 ? tooLarge : Refusal.Invalid("", error.Message);
        }
    }
}

/// <summary>The request of a write that takes no fields.</summary>
internal sealed record NoBody;
