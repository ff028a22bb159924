using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>A time under stress, in hours or cycles.</summary>
/// <param name="IsCycles">Null when no unit was written.</param>
internal readonly record struct Duration(double Amount, bool? IsCycles);

internal static partial class Durations
{
    public const string HourOrCycle = "hours?|hrs?|h|std|stunden|時間|小时|小時|시간|cycles?|cycs?|cyl?s?|zyklen";

    private static readonly FrozenDictionary<string, Duration> Units = Typed.Table<Duration>(
        (new(1, false), "h hr hrs hour hours std stunden heures 時間 小时 小時 시간"),
        (new(24, false), "d day days"),
        (new(168, false), "wk wks week weeks"),
        (new(1 / 60.0, false), "min mins minute minutes"),
        (new(1, true), "cy cys cyl cyc cycs cycle cycles zyklen"));

    /// <summary>What one of <paramref name="unit"/> amounts to. It may begin with k for a thousand.</summary>
    public static Duration? Unit(string unit) =>
        Units.TryGetValue(unit, out var one) ? one
        : unit is "k" ? new(1000, null)
        : unit is ['k', .. var rest] && Units.TryGetValue(rest, out one) ? one with { Amount = one.Amount * 1000 }
        : null;

    /// <param name="headingUnit">The unit of a bare number.</param>
    public static Result<Duration> Read(string text, string? headingUnit, Numbers numbers)
    {
        var (number, unit) = (text, "");
        if (text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            if (IsTimeZero(Typed.Key(text)))
            {
                return new Duration(0, null);
            }

            var match = text.Length <= 60 ? WithUnit().Match(Typed.Fold(text)) : Match.Empty;
            (number, unit) = match.Success ? (match.Groups[1].Value, match.Groups[2].Value.ToLowerInvariant()) : (text, "");
        }

        var one = unit.Length == 0 ? new((Unit(headingUnit ?? "") ?? new(1, null)).Amount, null) : unit is "c" or "x" ? new(1, true) : Unit(unit);
        return one is not { } scale ? Refusal.Invalid("", $"{Typed.Quoted(text)} is not a number of hours or cycles.")
            : numbers.Read(number, NumberUse.Time).Refused(out var amount, out var refusal) ? refusal
            : scale with { Amount = amount * scale.Amount };
    }

    public static bool IsTimeZero(string key) => key is "t0" or "timezero" or "initial" or "prestress" or "postprecon" or "afterprecon" or "precon";

    [GeneratedRegex(@"^(.*[0-9])[ -]*(\p{L}+)\.?\z")]
    private static partial Regex WithUnit();
}
