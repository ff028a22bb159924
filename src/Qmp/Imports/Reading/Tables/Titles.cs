using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>What a sheet's name or a title says of the lots below it. It counts only where the table has no column for that.</summary>
internal static partial class Titles
{
    public static IReadOnlyDictionary<Field, string> With(IReadOnlyDictionary<Field, string> given, string title, ReadingOptions options)
    {
        if (title.Length > 100)
        {
            return given;
        }

        var said = given.ToImmutableDictionary();
        if (StressNames.MentionedIn(title) is { } stress && !Sentence().IsMatch(title))
        {
            said = said.SetItem(Field.Stress, stress.Name());
        }

        if (Technology().Match(Typed.Fold(title)) is { Success: true } match)
        {
            said = said.SetItem(Field.Technology, match.Groups[1].Value);
        }

        return said.SetItems(options.Assumed);
    }

    [GeneratedRegex(@"^(?:technology|process)\s*[:=]\s*([^:=,;]+)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Technology();

    [GeneratedRegex(@"^(?:[*#]|notes?\b)|\b(?:is|are|was|were|see|not|by|after|before)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Sentence();
}
