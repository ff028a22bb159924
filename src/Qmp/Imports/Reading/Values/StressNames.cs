using System.Text.RegularExpressions;
using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <summary>The names by which labs know the stresses.</summary>
internal static partial class StressNames
{
    /// <summary>The one stress that <paramref name="text"/> names, whatever else it says. Null if it names none, or several.</summary>
    public static Stress? In(string text)
    {
        var words = Gaps().Replace(Typed.Fold(text[..Math.Min(text.Length, 200)]).ToLowerInvariant(), " ");
        var named = Names().Matches(words).Select(match => Enum.GetValues<Stress>().First(stress => match.Groups[stress.ToString()].Success)).ToHashSet();

        // "Early life (HTOL)" and "HAST, unbiased" each name a kind of the other stress.
        return named.SetEquals([Stress.EarlyLife, Stress.Htol]) && !Joined().IsMatch(text) ? words.Contains("burn") || words.Contains("bi ") ? Stress.Htol : Stress.EarlyLife
            : named.Contains(Stress.Hast) && (named.Contains(Stress.UnbiasedHast) || Unbiased().IsMatch(words)) ? Stress.UnbiasedHast
            : named.Count != 1 || (named.First().IsOperatingLife() && NotOperating().IsMatch(words)) ? null
            : named.First();
    }

    /// <summary>As <see cref="In"/>, for text that need not be about a stress: there, TC7400 and "AC switch" are parts.</summary>
    public static Stress? MentionedIn(string text) => In(text.Length > 3 || text.Any(char.IsDigit) ? Everyday().Replace(text, "") : text);

    [GeneratedRegex(@"\b(tc|ac|bi)(?!\p{L})|\b(storage|steam)\b(?! life)(?<!temp\w* storage)", RegexOptions.IgnoreCase)]
    private static partial Regex Everyday();

    [GeneratedRegex(@"[^\p{L}0-9]+")]
    private static partial Regex Gaps();

    [GeneratedRegex(@"\b(un ?biased|no bias|without bias)\b")]
    private static partial Regex Unbiased();

    [GeneratedRegex(@"\b(un ?biased|no bias|humid|moist|rh\b|wet|shelf|intermittent)")]
    private static partial Regex NotOperating();

    [GeneratedRegex(@"[&+,]| and ")]
    private static partial Regex Joined();

    [GeneratedRegex("""
        \b(?:
          (?<UnbiasedHast>u\ ?hast|uhst|ufast|un\ ?biased\ ?hast)
        | (?<Hast>(?:b|biased)?\ ?hast|highly\ accelerated\ (?:temp\w*\ (?:and\ )?humidity\ )?stress)
        | (?<Thb>thbt?|t\ h\ b|thb\ life|h3trb|85\ ?c?\ 85(?:\ ?rh)?|(?:temp\w*\ ?(?:and\ )?)?humidity\ ?(?:with\ )?bias(?:ed)?(?:\ life)?|biased\ (?:humidity|moisture)(?:\ life)?)
        | (?<TemperatureCycle>t\ ?c|tct|tmcl|tcy|(?:temp(?:erature)?|thermal)\ ?cycl(?:es?|ing)|temperaturwechsel|温度サイクル|温度循环)
        | (?<PressurePot>autoclave|a\ ?c|aclv|pct|ppot|ppt|pressure\ ?(?:pot|cooker)|steam)
        | (?<HighTemperatureStorage>htsl?|(?:high\ ?temp\w*\ ?)?storage(?:\ life)?|bake)
        | (?<EarlyLife>elfr?|efr|elt|early\ ?(?:life|fail\w*)|infant\ (?:mortality|life)|burn\ ?in|b\ ?i)
        | (?<Htol>[dl]?htol|h\ t\ o\ l|ltol|dlt|olt|(?:high\ ?temp\w*\ ?)?(?:op|oper|operating|operation|operational|bias|biased|dynamic|static|inherent)\ ?life(?:\ ?test)?|life\ ?test|^life$|高温動作寿命)
        )(?![\p{L}])
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Names();
}
