using System.Text.RegularExpressions;

namespace Qmp.Foundation.Input;

/// <summary>Numbers as people type them, and as the pages print them: 1,000, −65, 1.40e7 or 168 h.</summary>
internal static partial class TypedNumber
{
    public const string CommaAdvice = "Write a decimal point, as in 1.5, and commas only between thousands.";

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // A field's name says its unit. Any other unit is left in place, so that 5 % is never taken for the fraction 5.
    private static readonly (Regex Field, Regex Unit)[] Units =
    [
        UnitOf(@"(^|\.)at|[rR]eadpoints", "h|cycles"),
        UnitOf("[hH]ours", "h"),
        UnitOf("[cC]ycles", "cycles"),
        UnitOf("[yY]ears", "years"),
        UnitOf("[uU]nits", "units"),
        UnitOf("(?<!Per)C", "°C"),
        UnitOf("[pP]ercent", "%( RH)?"),
        UnitOf("[vV]oltage", "V"),
        UnitOf("Ev", "eV"),
        UnitOf("Psig", "psig"),
        UnitOf("Angstroms", "Å"),
        UnitOf("[fF]it", "FIT"),
        UnitOf("[dD]pm", "DPM"),
    ];

    /// <summary>The number as a program writes it. What is no such number, as 1,5 or 0,125, keeps its comma.</summary>
    public static string Plain(string field, string text)
    {
        var number = WithoutUnit(field, FullWidth.Narrowed(text)).Trim().Replace('−', '-');
        number = PowerOfTen().Replace(number, power => $"e{Lowered(power.Groups[1].Value)}");
        return Thousands().Replace(number, grouped => Separator().Replace(grouped.Value, ""));
    }

    /// <summary>The numbers in "168, 500, 1,000". Null for "168,500", which can be one number or two.</summary>
    public static IReadOnlyList<string>? Split(string field, string text)
    {
        var items = ListSeparator()
            .Split(WithoutUnit(field, FullWidth.Narrowed(text)))
            .Where(item => item.Length > 0)
            .ToList();
        return items.TrueForAll(item => IsSurelyOne(item, items.Count)) ? items : null;
    }

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}([,\s])[0-9]{3}(\1[0-9]{3})*(?=(\.[0-9]+)?$)")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"[,\s]")]
    private static partial Regex Separator();

    [GeneratedRegex($@"\s*×\s*10(⁻?[{Superscripts}]+)$")]
    private static partial Regex PowerOfTen();

    [GeneratedRegex(@"[;\s]+|,(?![0-9])|(?<![0-9]),")]
    private static partial Regex ListSeparator();

    private static (Regex, Regex) UnitOf(string nameEnding, string unit) =>
        (new($"({nameEnding})$"), new($@"(?<=[0-9])\s*({unit})(?=[,;\s]|$)"));

    private static string WithoutUnit(string field, string text) =>
        Units.Where(each => each.Field.IsMatch(field)).Aggregate(text, (rest, each) => each.Unit.Replace(rest, ""));

    private static string Lowered(string exponent) =>
        string.Concat(exponent.Select(each => each == '⁻' ? '-' : (char)('0' + Superscripts.IndexOf(each))));

    // No number begins with 0, and whoever parts their other numbers with spaces does not run these two together.
    private static bool IsSurelyOne(string item, int itemsInList) =>
        item.Split(',') switch
        {
            [var only] => only.Length == 1 || !only.StartsWith("00", StringComparison.Ordinal),
            [var thousands, var rest] => rest.StartsWith('0') || (thousands.Length == 1 && itemsInList > 1),
            _ => false,
        };
}
