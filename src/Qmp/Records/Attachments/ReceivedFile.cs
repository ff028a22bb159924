using System.Security.Cryptography;
using Microsoft.AspNetCore.WebUtilities;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <summary>
/// A file that has arrived whole. It waits in a temporary file, so that a slow sender holds no database connection.
/// </summary>
internal sealed record ReceivedFile(string Name, long SizeBytes, string Sha256, string? ImageType) : IAsyncDisposable
{
    private const int MostBytesInMemory = 64 << 10;

    private Stream Bytes { get; init; } = Stream.Null;

    public static Refusal TooLarge(long mostBytes) =>
        Refusal.Of(RefusalKind.TooLarge, "", $"The file is over the limit of {mostBytes >> 20} MB.");

    /// <param name="name">As <see cref="FileNames"/> has checked it.</param>
    public static async Task<Result<ReceivedFile>> ReadAsync(string name, Stream source, CancellationToken stopping)
    {
        var bytes = source.CanSeek ? source : new FileBufferingReadStream(source, MostBytesInMemory);
        try
        {
            var sha256 = Convert.ToHexStringLower(await SHA256.HashDataAsync(bytes, stopping));
            if (bytes.Length == 0)
            {
                return Refusal.Invalid("", $"{name} is empty.");
            }

            bytes.Position = 0;
            var imageType = await RasterImages.TypeOfAsync(bytes);
            return new ReceivedFile(name, bytes.Length, sha256, imageType) { Bytes = bytes };
        }
        catch
        {
            await bytes.DisposeAsync();
            throw;
        }
    }

    public Stream Rewound()
    {
        Bytes.Position = 0;
        return Bytes;
    }

    public ValueTask DisposeAsync() => Bytes.DisposeAsync();
}
