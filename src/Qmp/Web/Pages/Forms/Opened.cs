namespace Qmp.Web.Pages.Forms;

/// <summary>The record as a form showed it at first, by which a later change of someone else's is told.</summary>
/// <param name="Now">What the form would show at first now.</param>
/// <param name="Digests">Of each filled field as it was shown, or null when that is <paramref name="Now"/>.</param>
internal sealed record Opened(FormValues Now, int? VersionNow, int? Version, string? Digests = null)
{
    public const string DigestsField = "_opened";

    /// <summary>Whether the form shows what <see cref="Merged"/> gives.</summary>
    public bool Merges { get; init; }

    public string DigestsOf(IEnumerable<string> fields) =>
        Digests ?? string.Join(' ', fields.Where(IsFilled).Select(DigestOf));

    public bool HasChanged(string field) => Digests is not null && !WasShownAs(field, Now[field]);

    /// <summary>
    /// What was sent, with another's changes to the fields that its sender left alone. A list's rows may have moved,
    /// so one takes a change only while it has the same name in both.
    /// </summary>
    public FormValues Merged(FormValues sent)
    {
        bool IsTheirs(string field) => IsSameRow(field, sent) && HasChanged(field) && WasShownAs(field, sent[field]);

        var fields = sent.Names.ToDictionary(field => field, field => IsTheirs(field) ? Now[field] : sent[field]);
        return new(fields);
    }

    private static string DigestOf(string field, string value) =>
        $"{Confirmation.Digest(field)}:{Confirmation.Digest(value)}";

    private bool IsSameRow(string field, FormValues sent)
    {
        var row = field[..(field.LastIndexOf(']') + 1)];
        string[] titles = [$"{row}.name", $"{row}.stress"];
        return row.Length == 0 || titles.Any(title => IsFilled(title) && Now[title] == sent[title]);
    }

    private bool WasShownAs(string field, string value) =>
        value.Length > 0
            ? Digests!.Contains(DigestOf(field, value.ReplaceLineEndings("\n")))
            : !Digests!.Contains(Confirmation.Digest(field));

    private bool IsFilled(string field) => Now[field].Length > 0;

    private string DigestOf(string field) => DigestOf(field, Now[field].ReplaceLineEndings("\n"));
}
