using System.Text.RegularExpressions;

namespace Qmp.Imports.Reading;

/// <summary>Works out what one heading means.</summary>
internal static partial class Headings
{
    private const int Longest = 100;

    private static readonly Field[] Measured = [Field.Readpoint, Field.Voltage, Field.HumidityPercent, Field.PressurePsig, Field.Units, Field.TemperatureC];

    public static Column? Understand(string heading)
    {
        if (heading.Length is 0 or > Longest)
        {
            return null;
        }

        var text = Typed.Fold(heading).ToLowerInvariant();
        return Durations.IsTimeZero(Typed.Key(text)) ? new(Field.Failed, Certainty.Usual) { At = new(0, null) } : OfReadpoint(text) ?? OfField(text);
    }

    private static Column? OfField(string text)
    {
        var bare = Bracketed().Replace(text, " ");
        var bracketed = Bracketed().Match(text).Value.Trim('(', ')', '[', ']');
        var unit = UnitIn(Words(bracketed));
        var column = OfPair(bare) ?? OfWords(Words(bare)) ?? (unit is null ? OfWords(Words(text)) : null);
        return column?.Field switch
        {
            null => null,
            Field.Failed => column with { Order = column.Order ?? OfPair(bracketed)?.Order, IsCumulative = text.Contains("cum") } is var failed
                && (text.Contains('%') || Words(bracketed).Any(word => word is "ppm" or "dpm" or "fit")) ? null : failed,
            Field.PressurePsig when (unit ?? column.Unit) is "kpa" or "atm" or "bar" => null,
            Field.TemperatureC when Words(bracketed) is ["tj" or "junction", ..] => column with { Field = Field.JunctionC, Unit = unit },
            _ when Words(bracketed).Any(word => word is "use" or "field" or "equivalent" or "device") => null,
            _ => column with { Unit = unit ?? column.Unit },
        };
    }

    private static Column? OfWords(List<string> words)
    {
        if (Lookup(words) is { } whole)
        {
            return words is ["days" or "weeks"] ? whole with { Unit = words[0] } : whole;
        }

        var plain = words.FindAll(word => word is not ("no" or "nr" or "num" or "number" or "numbers" or "of" or "id" or "name" or "type" or "count" or "in" or "deg" or "degrees" or "cum" or "cumulative"));
        var column = Lookup(plain)
            ?? (plain.Count > 1 && UnitIn(plain[^1..]) is { } unit && Lookup(plain[..^1]) is { } measured && Measures(unit, measured.Field)
                ? measured with { Unit = unit, Certainty = Certainty.Usual }
                : null)
            ?? Glued(string.Concat(words));

        // "Failure type" and "Sample ID" count nothing, and "Test no." and "Lot count" name nothing.
        bool Ends(params string[] endings) => endings.Any(ending => string.Concat(words).EndsWith(ending, StringComparison.Ordinal));
        return column?.Field switch
        {
            Field.Failed when Ends("type", "name") => new(Field.Mechanism, Certainty.Loose),
            Field.Failed or Field.Units or Field.Removed when Ends("id", "type", "name") => null,
            Field.Stress when Ends("id", "no", "nr", "num", "number", "count") => null,
            Field.Lot or Field.Product when Ends("count") => Ends("devicecount", "partcount") ? new(Field.Units, Certainty.Usual) : null,
            _ => column,
        };
    }

    // LotID and TempC have no gap to split at.
    private static Column? Glued(string key) => GluedEnding().Match(key) is { Success: true } match && Lookup([match.Groups[1].Value]) is { Certainty: > Certainty.Loose } column
        && (!match.Groups[2].Success || Measures(match.Groups[2].Value, column.Field))
            ? column with { Certainty = Certainty.Usual, Unit = UnitIn([match.Groups[2].Value]) }
            : null;

    private static Column? Lookup(List<string> words) => string.Concat(words) switch
    {
        var key when HeadingWords.Exact.TryGetValue(key, out var field) => new(field, Certainty.Exact),
        var key when HeadingWords.Usual.TryGetValue(key, out var field) => new(field, Certainty.Usual),
        var key when HeadingWords.Loose.TryGetValue(key, out var field) => new(field, Certainty.Loose),
        _ => null,
    };

    /// <summary>A heading such as "Rej/SS", which gives the order of the pairs below it.</summary>
    private static Column? OfPair(string text)
    {
        static char Half(string half) => Words(half).Any(HeadingWords.Passed.Contains) ? 'p'
            : Typed.Key(half) is "total" or "s" ? 's'
            : OfWords(Words(half))?.Field switch { Field.Failed => 'f', Field.Units => 's', _ => '?' };

        ResultOrder? order = text.Split('/') is not [var first, var second] ? null : (Half(first), Half(second)) switch
        {
            ('f', 's') => ResultOrder.FailedSample,
            ('s', 'f') => ResultOrder.SampleFailed,
            ('p', 's') => ResultOrder.PassedSample,
            ('s', 'p') => ResultOrder.SamplePassed,
            ('p', 'f') => ResultOrder.PassedFailed,
            ('f', 'p') => ResultOrder.FailedPassed,
            _ => null,
        };
        return order is null ? null : new(Field.Failed, order <= ResultOrder.SampleFailed ? Certainty.Usual : Certainty.Loose) { Order = order };
    }

    /// <summary>A heading such as "168 h", "Rej @ 500 cyc" or "168h SS". There, 1.000 and 1,000 are both a thousand.</summary>
    private static Column? OfReadpoint(string text)
    {
        if (text.AsSpan().ContainsAny('%', '°') || Time().Matches(text) is not [var time]
            || Durations.Read(time.Groups["time"].Value, null, new(() => time.Value.Contains('.') ? DecimalMark.Comma : DecimalMark.Point, null)).Refused(out var at, out _))
        {
            return null;
        }

        var rest = Filler().Replace(text.Remove(time.Index, time.Length), " ");
        var column = Typed.Key(rest).Length == 0 ? new(Field.Failed, Certainty.Usual) : OfField(rest) ?? OfField(rest.Replace('(', ' ').Replace(')', ' '));
        var unit = Durations.Unit(column?.Unit ?? "") ?? new(1, column?.Field == Field.Cycles ? true : null);
        at = at.IsCycles is null ? unit with { Amount = at.Amount * unit.Amount } : at;
        return column?.Field switch
        {
            Field.Readpoint or Field.Cycles => new(Field.Failed, Certainty.Usual) { At = at },
            Field.Started or Field.ObservedOn when at.IsCycles is not null => new(Field.ObservedOn, Certainty.Usual) { At = at },
            Field.Failed or Field.Units or Field.Removed or Field.Mechanism => column with { At = at },
            _ => null,
        };
    }

    private static bool Measures(string unit, Field field) => field switch
    {
        Field.Readpoint or Field.Cycles => Durations.Unit(unit) is not null,
        Field.Voltage => unit is "v" or "mv" or "kv" or "volts",
        Field.HumidityPercent => unit is "rh" or "pct" or "percent",
        Field.PressurePsig => unit is "psi" or "psig" or "psia",
        Field.Units => unit is "pcs" or "ea",
        _ => field.IsCondition() && unit is "c" or "f" or "k" or "kelvin" or "celsius",
    };

    private static string? UnitIn(List<string> words) => words.Select(word => word switch { "degc" or "oc" => "c", "degf" or "fahrenheit" => "f", "degk" => "k", _ => word })
        .FirstOrDefault(word => word is "kpa" or "atm" or "bar" || Array.Exists(Measured, field => Measures(word, field)));

    private static List<string> Words(string text) => [.. Word().Matches(text).Select(match => Typed.Key(match.Value))];

    [GeneratedRegex(@"[\p{L}\p{M}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"[(\[][^)\]]*[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(.{3,}?)(?:no|nr|id|num|number|name|type|count|(?:deg)?([cfkvh]|hrs|hours))\z")]
    private static partial Regex GluedEnding();

    [GeneratedRegex($@"(?<time>{Numbers.Pattern}(?:[ -]?(?:k?(?:{Durations.HourOrCycle})|days?|weeks?|wks?|k)(?!\p{{L}}))?)")]
    private static partial Regex Time();

    [GeneratedRegex(@"(?<!\p{L})(?:at|after|post|t|r|read)(?!\p{L}| ?point| ?out)|[@_=]")]
    private static partial Regex Filler();
}
