using System.Globalization;
using System.Text;
using Qmp.Foundation.Input;

namespace Qmp.Records.Attachments;

/// <summary>Makes any name that a sender gives fit for a page, a header and a disk.</summary>
internal static class FileNames
{
    private const int LongestName = 255;

    /// <summary>The name without its folders, and with _ for each control or invisible character.</summary>
    public static Result<string> Check(string field, string? given)
    {
        var last = (given ?? "").Split('/', '\\')[^1].Trim();
        var name = string.Concat(last.EnumerateRunes().Select(rune => IsUnseen(rune) ? "_" : $"{rune}"));
        var checks = new Checks();
        checks.That(name.Trim('.').Length > 0, field, "Give the file's name, such as report.pdf.");
        checks.That(
            name.Length <= LongestName,
            field,
            $"The name has {name.Length} characters. The limit is {LongestName}."
        );
        return checks.Then(() => name);
    }

    /// <summary>A Content-Disposition of RFC 6266: a plain name for old clients, and the true one escaped.</summary>
    public static string Disposition(string name, bool isShownInPlace)
    {
        var plain = string.Concat(name.Select(each => IsPlain(each) ? each : '_'));
        var kind = isShownInPlace ? "inline" : "attachment";
        return $"{kind}; filename=\"{plain}\"; filename*=UTF-8''{Uri.EscapeDataString(name)}";
    }

    private static bool IsPlain(char each) => char.IsAsciiLetterOrDigit(each) || " .-()".Contains(each);

    private static bool IsUnseen(Rune rune) =>
        Rune.GetUnicodeCategory(rune)
            is UnicodeCategory.Control
                or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.OtherNotAssigned;
}
