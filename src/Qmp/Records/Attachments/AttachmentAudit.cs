using Marten;

namespace Qmp.Records.Attachments;

/// <summary>Holds the stored bytes of every attachment, withdrawn ones too, against the hash in its event.</summary>
internal static class AttachmentAudit
{
    /// <summary>A sentence for each attachment whose bytes are not those that were attached.</summary>
    /// <param name="sound">Reads views that are known to follow from the events.</param>
    public static async Task<List<string>> DamagedAsync(
        IQuerySession stored,
        IQuerySession sound,
        CancellationToken stopping
    )
    {
        var attachments = await sound.Query<Attachment>().ToListAsync(stopping);
        List<string> damaged = [];
        foreach (var alike in attachments.Select(each => each.File).GroupBy(file => file.Sha256))
        {
            if (!await FileChunks.IsWholeAsync(stored, alike.Key, alike.First().SizeBytes, stopping))
            {
                damaged.AddRange(alike.Select(Describe));
            }
        }

        return damaged;
    }

    private static string Describe(AttachmentAdded file) =>
        $"The attachment {file.FileName} of {file.Owner.Kind} {file.Owner.Id} does not match its SHA-256. "
        + $"A rebuild cannot help. {AttachmentFile.HowToMend}";
}
