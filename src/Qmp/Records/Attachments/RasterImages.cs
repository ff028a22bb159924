namespace Qmp.Records.Attachments;

/// <summary>Knows the images that every browser shows by their first bytes. SVG can hold script, and is none.</summary>
internal static class RasterImages
{
    private const int HeaderBytes = 18;

    public static async Task<string?> TypeOfAsync(Stream file)
    {
        var header = new byte[HeaderBytes];
        var length = await file.ReadAtLeastAsync(header, HeaderBytes, throwOnEndOfStream: false);
        return header[..length] switch
        {
            [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ when header.StartsWith("GIF87a"u8) || header.StartsWith("GIF89a"u8) => "image/gif",
            _ when header.StartsWith("RIFF"u8) && header.AsSpan(8).StartsWith("WEBP"u8) => "image/webp",

            // A text may begin with BM too, so the size of the bitmap's second header must follow.
            [0x42, 0x4D, .., 12 or 40 or 52 or 56 or 108 or 124, 0, 0, 0] when length == HeaderBytes => "image/bmp",
            _ => null,
        };
    }
}
