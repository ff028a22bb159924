using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text.Json;
using Marten;

namespace Qmp.Records.Attachments;

/// <summary>A piece of a file. It is no view, so a rebuild leaves it alone. Backups hold it.</summary>
/// <param name="Id">The file's SHA-256 and the piece's number, so that one file on many lots is kept once.</param>
internal sealed record FileChunk(string Id, byte[] Bytes);

/// <summary>Stores and reads files a piece at a time, so that none is ever whole in memory.</summary>
internal static class FileChunks
{
    private const int ChunkBytes = 256 << 10;
    private const int ChunksAtOnce = 8;

    /// <summary>Stores the file, unless it is there and whole. One that was damaged is mended by this.</summary>
    public static async Task KeepAsync(IDocumentSession session, ReceivedFile file)
    {
        if (await IsWholeAsync(session, file.Sha256, file.SizeBytes, CancellationToken.None))
        {
            return;
        }

        var bytes = file.Rewound();
        var count = (int)((file.SizeBytes + ChunkBytes - 1) / ChunkBytes);
        foreach (var numbers in Enumerable.Range(0, count).Chunk(ChunksAtOnce))
        {
            foreach (var number in numbers)
            {
                var piece = new byte[Math.Min(ChunkBytes, file.SizeBytes - bytes.Position)];
                await bytes.ReadExactlyAsync(piece);
                session.Store(new FileChunk(IdOf(file.Sha256, number), piece));
            }

            await session.SaveChangesAsync();
            session.EjectAllOfType(typeof(FileChunk));
        }
    }

    /// <summary>The file's pieces in order. The last is given only once all of them have matched the hash.</summary>
    /// <exception cref="InvalidDataException">The stored bytes are not those that were attached.</exception>
    public static async IAsyncEnumerable<byte[]> ReadAsync(
        IQuerySession session,
        string sha256,
        long sizeBytes,
        [EnumeratorCancellation] CancellationToken stopping
    )
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var read = 0L;
        for (var number = 0; read < sizeBytes; number++)
        {
            var piece = await LoadAsync(session, IdOf(sha256, number), stopping) ?? throw Damaged(sha256);
            hash.AppendData(piece);
            read += piece.Length;
            if (read >= sizeBytes && Convert.ToHexStringLower(hash.GetCurrentHash()) != sha256)
            {
                throw Damaged(sha256);
            }

            yield return piece;
        }
    }

    public static async Task<bool> IsWholeAsync(
        IQuerySession session,
        string sha256,
        long sizeBytes,
        CancellationToken stopping
    )
    {
        try
        {
            return await ReadAsync(session, sha256, sizeBytes, stopping).CountAsync(stopping) > 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static string IdOf(string sha256, int number) => $"{sha256}-{number:D6}";

    /// <summary>Null for a piece that is missing, or spoiled past reading.</summary>
    private static async Task<byte[]?> LoadAsync(IQuerySession session, string id, CancellationToken stopping)
    {
        try
        {
            var chunk = await session.LoadAsync<FileChunk>(id, stopping);

            // A write's session would keep every piece in its identity map.
            (session as IDocumentSession)?.EjectAllOfType(typeof(FileChunk));
            return chunk?.Bytes;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static InvalidDataException Damaged(string sha256) =>
        new($"The stored bytes of the file with SHA-256 {sha256} are damaged or missing.");
}
