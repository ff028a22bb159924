using System.Globalization;
using System.Text.RegularExpressions;

namespace Qmp.Figures.Rates;

/// <summary>Reads a timestamp, which is in UTC unless it has an offset.</summary>
internal static partial class MomentText
{
    public static DateTimeOffset? Parse(string text)
    {
        if (!Timestamp().IsMatch(text))
        {
            return null;
        }

        var mended = SpaceForPlus().Replace(text, "+");
        return DateTimeOffset.TryParse(mended, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var at)
            ? at.ToUniversalTime()
            : null;
    }

    [GeneratedRegex(@"^\d{4}-\d\d-\d\d[T ]\d\d:\d\d")]
    private static partial Regex Timestamp();

    // A plus that was not escaped in a URL arrives as a space.
    [GeneratedRegex(@"(?<=:\d\d(\.\d+)?) (?=\d\d(:?\d\d)?$)")]
    private static partial Regex SpaceForPlus();
}
