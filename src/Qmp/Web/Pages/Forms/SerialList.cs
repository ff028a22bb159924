using System.Text.RegularExpressions;

namespace Qmp.Web.Pages.Forms;

/// <summary>Serial numbers as they are typed, pasted or scanned into one field.</summary>
internal static partial class SerialList
{
    public const string Hint = "Separate them with commas or new lines.";

    /// <summary>
    /// Commas, semicolons, tabs and lines part serials. Spaces do only between serials of one pattern, so
    /// <c>SN-1 SN-2</c> is two and <c>W12 X3</c> is one. What stands in double quotes is always one.
    /// </summary>
    public static IReadOnlyList<string> Split(string? text) => [.. Item().Matches(text ?? "").SelectMany(SerialsIn)];

    /// <summary>The text that <see cref="Split"/> reads as these serials.</summary>
    public static string Join(IEnumerable<string> serials) => string.Join('\n', serials.Select(QuotedIfNeeded));

    [GeneratedRegex(
        """
            "(?<quoted>(?:[^"\r\n]|"")+)"(?= *(?:[,;\t\r\n，；、]|$))|[^,;\s，；、][^,;\t\r\n，；、]*
            """
    )]
    private static partial Regex Item();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Digits();

    private static string QuotedIfNeeded(string serial) =>
        Split(serial).SequenceEqual([serial]) ? serial : $"\"{serial.Replace("\"", "\"\"")}\"";

    private static IEnumerable<string> SerialsIn(Match item)
    {
        if (item.Groups["quoted"] is { Success: true } quoted)
        {
            return [quoted.Value.Replace("\"\"", "\"")];
        }

        var words = item.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        for (var size = 1; size <= Math.Min(3, words.Length / 2); size++)
        {
            var serials = words.Chunk(size).Select(each => string.Join(' ', each)).ToList();
            if (AreOfOnePattern(serials))
            {
                return serials;
            }
        }

        return [item.Value.Trim()];
    }

    private static bool AreOfOnePattern(List<string> serials) =>
        Digits().IsMatch(serials[0]) && serials.DistinctBy(serial => Digits().Replace(serial, "0")).Count() == 1;
}
