using Marten;
using Qmp.Records.Attachments;

namespace Qmp.Web.Pages.Attachments;

/// <summary>An attachment's bytes for a person who is signed in, since the API takes no cookie.</summary>
internal static class AttachmentDownload
{
    public static async Task GetAsync(string id, IQuerySession session, HttpContext context)
    {
        if ((await AttachmentFile.FindAsync(session, id)).Refused(out var file, out var refusal))
        {
            await context.RefuseAsync(refusal.Kind, $"{refusal}");
            return;
        }

        await file.ExecuteAsync(context);
    }
}
