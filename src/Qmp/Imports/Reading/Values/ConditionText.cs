using System.Text.RegularExpressions;
using Qmp.Input;
using Qmp.Lots;

namespace Qmp.Imports.Reading;

/// <summary>The conditions that one cell states, such as <c>Ta=130C RH=85%</c> or <c>–65°C to +150°C</c>.</summary>
internal sealed partial class ConditionText
{
    private const string Number = @"[0-9]+(?:[.,][0-9]+)?";
    private const string Signed = $@"(?<![\w.]|[a-z]{{2}}-)(?:[+-] ?)?{Number}";
    private const string Degrees = @"(?:(?:°|deg(?:rees?)?\.?|o(?=c))? ?(?<scale>c|celsius|f|k|kelvin)(?![a-z])|°|deg(?:rees?)?\b)";
    private const string Is = @"\s*[=:]?\s*";
    private const double AtmospherePsi = 14.696;
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;

    private readonly Numbers numbers;
    private readonly string? headingUnit;
    private string rest;

    private ConditionText(string text, string? headingUnit, Numbers numbers) => (rest, this.headingUnit, this.numbers) = (text, headingUnit, numbers);

    public List<(Field Field, double Value)> Values { get; } = [];

    /// <summary>The length of the test, as in <c>125C, 1000 h</c>.</summary>
    public Duration? Duration { get; private set; }

    /// <summary>What gave no condition, such as <c>Vcc max</c>.</summary>
    public string? Note { get; private set; }

    public string? Problem { get; private set; }

    public static ConditionText Read(string text, Field field, string? headingUnit, Stress stress, Numbers numbers)
    {
        var read = new ConditionText(Typed.Fold(text), headingUnit, numbers);
        if (text.Length > Checks.NoteLength)
        {
            read.Problem = $"This is {text.Length} characters long. The limit is {Checks.NoteLength}.";
            return read;
        }

        read.rest = Tolerance().Replace(read.rest, "").Trim();
        if (Bare().Match(read.rest) is { Success: true } bare && (field != Field.HumidityPercent || !bare.Groups["scale"].Success))
        {
            var own = field == Field.Conditions ? Field.TemperatureC : field;
            if (!bare.Groups["degrees"].Success || own is Field.TemperatureC or Field.JunctionC or Field.RiseC or Field.LowC or Field.HighC)
            {
                read.Add(own, bare.Groups["n"].Value, bare.Groups["scale"].Success ? bare.Groups["scale"].Value : headingUnit);
                return read;
            }
        }

        read.TakeAll(field, stress);
        var note = Leftovers().Replace(read.rest, " ").Trim(' ', ',', ';', '/', '@', '&');
        read.Note = note.Any(char.IsLetterOrDigit) ? note : null;
        if (read.Values.Count == 0 && field is not (Field.Conditions or Field.Voltage or Field.PressurePsig) && (read.Note is null || text.Any(char.IsDigit) || field == Field.RiseC))
        {
            read.Problem ??= $"{Typed.Quoted(text)} is not a number.";
        }

        return read;
    }

    private void TakeAll(Field field, Stress stress)
    {
        Take(Length(), match =>
        {
            Duration = Durations.Read(match.Groups["n"].Value, null, numbers).Refused(out var length, out var refusal) ? null : length;
            Problem ??= refusal?.ToString();
        });

        if (stress == Stress.TemperatureCycle)
        {
            Take(Range(), match =>
            {
                var scale = match.Groups["scale"].Success ? match.Groups["scale"].Value : headingUnit;
                var ends = match.Groups["n"].Captures.Select(end => Convert(Field.LowC, end.Value, scale)).Order().ToList();
                Values.AddRange((Field.LowC, ends[0]), (Field.HighC, ends[1]));
            });
        }
        else if (Span().IsMatch(rest))
        {
            Problem = $"{Typed.Quoted(rest)} is a range, but {stress.Title()} has one temperature.";
        }

        if (stress.IsHumid())
        {
            Take(HeatAndHumidity(), match =>
            {
                Add(Field.TemperatureC, match.Groups["n"].Value, "c");
                Add(Field.HumidityPercent, match.Groups["rh"].Value, null);
            });
        }

        Take(Rise(), match => Add(Field.RiseC, match));
        Take(Junction(), match => Add(Field.JunctionC, match));
        Take(Ambient(), match => Add(field is Field.JunctionC or Field.RiseC or Field.LowC or Field.HighC ? field : Field.TemperatureC, match));
        Take(stress.IsHumid() || field == Field.HumidityPercent ? AnyPercent() : Humidity(), match => Add(Field.HumidityPercent, match));
        Take(Pressure(), match => Add(Field.PressurePsig, match));

        // Of several supplies, nothing says which one stresses the oxide. They stay in the note.
        if (Volts().Matches(rest).DistinctBy(match => match.Groups["n"].Value).Count() == 1 && !Supplies().IsMatch(rest))
        {
            Take(Volts(), match => Add(Field.Voltage, match));
        }
    }

    private void Take(Regex pattern, Action<Match> use) => rest = pattern.Replace(rest, match =>
    {
        use(match);
        return " ";
    });

    private void Add(Field field, Match match) => Add(field, match.Groups["n"].Value, match.Groups["scale"].Success ? match.Groups["scale"].Value : null);

    private void Add(Field field, string number, string? unit) => Values.Add((field, Convert(field, number, unit)));

    private double Convert(Field field, string number, string? unit)
    {
        if (numbers.Read(number, NumberUse.Measure).Refused(out var value, out var refusal))
        {
            Problem ??= refusal.ToString();
        }

        var isTemperature = field is Field.TemperatureC or Field.JunctionC or Field.LowC or Field.HighC;
        double? converted = (field, unit?.ToLowerInvariant()) switch
        {
            (Field.RiseC, "f") => value / 1.8,
            (_, "f") when isTemperature => (value - 32) / 1.8,
            (_, "k" or "kelvin") when isTemperature => value - 273.15,
            (Field.Voltage, "mv") => value / 1000,
            (Field.Voltage, "kv") => value * 1000,
            (Field.PressurePsig, "psia") => value - AtmospherePsi,
            _ => null,
        };
        return converted is { } inOurUnit ? Math.Round(inOurUnit, 9) : value;
    }

    [GeneratedRegex($@"^(?<n>[+-]? ?[0-9.,]*[0-9]\.?(e[+-]?[0-9]+)?)(?<degrees> ?{Degrees})?\z", AnyCase)]
    private static partial Regex Bare();

    [GeneratedRegex($@"\s?(±|\+/?-) ?{Number}|(?<=[0-9c]) ?\(?\+{Number}/-[0-9](?![0-9])\)?", AnyCase)]
    private static partial Regex Tolerance();

    [GeneratedRegex($@"(?<![\w.])(?<n>[0-9]+([.,][0-9]{{3}}|\.[0-9]+)? ?k?({Durations.HourOrCycle}))\b(?! ?(/ ?(h|hr|hour|day|cycle)\b|per\b|dwell|soak))", AnyCase)]
    private static partial Regex Length();

    [GeneratedRegex($@"(\bta?{Is})?(?<n>{Signed}) ?{Degrees}? ?(to|bis|/|~|\.{{2,3}}|…|<-+>|<=>|↔|⇔|->|→|-|,|and|(?=\+)) ?(?<n>([+-] ?)?{Number})(?![0-9]| ?(min|sec|v\b|%)) ?{Degrees}?", AnyCase)]
    private static partial Regex Range();

    [GeneratedRegex($@"{Signed} ?(to|~|-) ?\+?{Number} ?{Degrees}|{Signed} ?/ ?\+?{Number} ?{Degrees}", AnyCase)]
    private static partial Regex Span();

    [GeneratedRegex($@"(?<![\w.])(?<n>{Number}) ?(°? ?c)? ?/ ?(?<rh>{Number})(?![0-9.]| ?(v|psi|atm|kpa|bar))( ?%)?( ?r\.?h\.?)?", AnyCase)]
    private static partial Regex HeatAndHumidity();

    [GeneratedRegex($@"(\b(rise|self[ -]?heating|dtj?)|Δtj?){Is}(?<n>\+?{Number}) ?{Degrees}?|(?<n>{Signed}) ?{Degrees} (rise|self[ -]?heating)\b", AnyCase)]
    private static partial Regex Rise();

    [GeneratedRegex($@"\b(t_?j|junction( temp\w*)?){Is}(?<n>[+-]?{Number}) ?{Degrees}?|(?<n>{Signed}) ?{Degrees} ?\(?(tj|junction)\b(?!{Is}[0-9])\)?", AnyCase)]
    private static partial Regex Junction();

    [GeneratedRegex($@"\b(t_?a|tamb|t(?= ?[=:])|temp(erature)?\.?|ambient){Is}(?<n>[+-]?{Number}) ?{Degrees}?|(?<n>{Signed})(?! ?k(?!elvin)\W*(ohm|Ω)) ?{Degrees}", AnyCase)]
    private static partial Regex Ambient();

    [GeneratedRegex($@"\b(r\.?h\.?|humidity){Is}(?<n>{Number})( ?%)?|(?<n>{Signed}) ?%? ?r\.?h\b\.?|(?<![\w.+])(?<n>[5-9][0-9]|100) ?%(?= *($|[,;/]))", AnyCase)]
    private static partial Regex Humidity();

    [GeneratedRegex($@"(?<n>{Signed}) ?%? ?(r\.?h\b\.?|humidity)(?! ?[=:])|\b(r\.?h\.?|humidity){Is}(?<n>{Number})( ?%)?|(?<![\w.+])(?<n>-?{Number}) ?%(?! ?(of|v[a-z]|duty|rated))", AnyCase)]
    private static partial Regex AnyPercent();

    [GeneratedRegex($@"(\bp{Is})?(?<n>{Signed}) ?(?<scale>psi[ag]?)\b", AnyCase)]
    private static partial Regex Pressure();

    [GeneratedRegex($@"(\b(v[a-z]{{0,6}}|bias){Is})?(?<n>{Signed}) ?(?<scale>[mk]?v)(dc|olts?)?\b|\b(v(cc|dd|bias|stress|oltage)?|bias)\s*[=:]\s*(?<n>{Number})(?![0-9.,]*\s*(x|\*|%|v[a-z]))|\bv(cc|dd) ?(?<n>{Number})(?= *($|[;/]|, ))", AnyCase)]
    private static partial Regex Volts();

    [GeneratedRegex(@"[0-9] ?[/~-] ?[0-9.]+ ?v\b|\bv(cc|dd|nom|max) ?\+ ?[0-9]", AnyCase)]
    private static partial Regex Supplies();

    [GeneratedRegex(@"\(\s*\)|\s[\s,;/]+")]
    private static partial Regex Leftovers();
}
