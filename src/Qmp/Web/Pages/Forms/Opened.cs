namespace Qmp.Web.Pages.Forms;

/// <summary>The record as a form showed it at first, by which a later change of someone else's is told.</summary>
/// <param name="Now">What the form would show at first now.</param>
/// <param name="Digests">Of each filled field as it was shown, or null when that is <paramref name="Now"/>.</param>
internal sealed record Opened(FormValues Now, int? VersionNow, int? Version, string? Digests = null)
{
    public const string DigestsField = "_opened";

    public string DigestsOf(IEnumerable<string> fields) =>
        Digests ?? string.Join(' ', fields.Where(IsFilled).Select(DigestOf));

    public bool HasChanged(string field)
    {
        if (Digests is null)
        {
            return false;
        }

        return IsFilled(field) ? !Digests.Contains(DigestOf(field)) : Digests.Contains(Confirmation.Digest(field));
    }

    private bool IsFilled(string field) => Now[field].Length > 0;

    private string DigestOf(string field) => $"{Confirmation.Digest(field)}:{Confirmation.Digest(Now[field])}";
}
