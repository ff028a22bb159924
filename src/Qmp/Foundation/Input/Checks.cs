using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Qmp.Reliability;

namespace Qmp.Foundation.Input;

/// <summary>
/// Gathers everything that is wrong with a request, so that the caller hears it all at once.
/// Each check passes an absent value through, and returns null for a bad one.
/// </summary>
internal sealed class Checks
{
    public const int NoteLength = 4000;
    private const int NameLength = 100;
    private const int MostProblems = 100;
    private const double KelvinAtZeroC = 273.15;

    private readonly List<Problem> problems = [];

    public IReadOnlyList<Problem> Problems => problems;

    /// <summary>Whether further problems go unlisted. A long list can have one in every item.</summary>
    public bool IsFull => problems.Count >= MostProblems;

    public Refusal? Refusal => problems.Count > 0 ? new(RefusalKind.Invalid, problems) : null;

    /// <summary>The value that <paramref name="make"/> gives, which is called only if every check has passed.</summary>
    public Result<T> Then<T>(Func<T> make) => Refusal is { } refusal ? refusal : new Result<T>(make());

    /// <summary>Notes a problem, unless its field has one already.</summary>
    public bool That(bool holds, string field, string otherwise)
    {
        if (!holds && !IsFull && !problems.Exists(problem => problem.Field == field))
        {
            problems.Add(new(field, otherwise));
        }

        return holds;
    }

    public bool That(
        bool holds,
        string field,
        [InterpolatedStringHandlerArgument(nameof(holds))] Complaint otherwise
    ) => holds || That(false, field, otherwise.ToString());

    public T Required<T>(string field, T? value)
        where T : struct => That(value.HasValue, field, "This is required.") ? value.GetValueOrDefault() : default;

    public string Required(string field, string? value) =>
        That(value is not null, field, "This is required.") ? value ?? "" : "";

    /// <summary>One line of text, trimmed. Blank is absent.</summary>
    public string? Name(string field, string? value) => Text(field, value, NameLength, "");

    /// <summary>The key by which a name is looked up.</summary>
    public string? NameKey(string field, string? value) => Name(field, value) is { } name ? Names.Key(name) : null;

    /// <summary>A list of names, without its blanks and repeats.</summary>
    public IReadOnlyList<string> DistinctNames(string field, IEnumerable<string>? values)
    {
        var names = (values ?? []).Select(value => Name(field, value)).OfType<string>();
        return [.. names.DistinctBy(Names.Key)];
    }

    /// <summary>The name of something that routes take by name or by id.</summary>
    public string DefinitionName(string? value)
    {
        That(!Guid.TryParse(value, out _), "name", "A name cannot have the form of an id.");
        return Required("name", Name("name", value));
    }

    /// <summary>Free text, which may have several lines. Blank is absent.</summary>
    public string? Note(string field, string? value) => Text(field, value, NoteLength, "\r\n\t");

    public string Reason(string? value)
    {
        That(!string.IsNullOrWhiteSpace(value), "reason", "Give a reason. It is kept beside the record.");
        return Note("reason", value) ?? "";
    }

    public double? Number(string field, double? value, double least, double most, string advice = "")
    {
        if (value is not { } number)
        {
            return null;
        }

        var inRange = number >= least && number <= most;
        var valid =
            That(double.IsFinite(number), field, "This must be a finite number.")
            && That(number >= 0 || least < 0, field, $"{number} is negative.")
            && That(inRange, field, $"{number} is outside {least:#,0.######} to {most:#,0.######}. {advice}");

        // Adding zero turns −0 into 0, which would otherwise be another identity.
        return valid ? number + 0.0 : null;
    }

    public int? Count(string field, int? value, int least, int most) => (int?)Number(field, value, least, most);

    public double? Celsius(string field, double? value, double least, double most)
    {
        var fromKelvin = value - KelvinAtZeroC;
        var mayBeKelvin = value > most && fromKelvin >= least && fromKelvin <= most;
        var advice = mayBeKelvin
            ? $"Temperatures are in °C: if this is kelvin, it is {fromKelvin:0.##} °C."
            : "Temperatures are in °C, not kelvin or Fahrenheit.";
        return Number(field, value, least, most, advice);
    }

    public Confidence? Confidence(string field, double? value)
    {
        if (value is not { } level)
        {
            return null;
        }

        var complaint = level is > 1 and < 100
            ? $"{level} is not a fraction. For {level} %, give {level / 100:0.########}."
            : $"{level} is not a confidence. Give a fraction from 0.01 to 0.999999, such as 0.6.";
        return That(level is >= 0.01 and <= 0.999999, field, complaint) ? Reliability.Confidence.Of(level) : null;
    }

    /// <summary>A date on which the lab saw something. One day's grace covers every time zone.</summary>
    public DateOnly? PastDate(string field, DateOnly? value, DateOnly today)
    {
        if (value is not { } date)
        {
            return null;
        }

        var valid =
            That(date.Year >= 1950, field, $"{date:O} is before 1950.")
            && That(date <= today.AddDays(1), field, $"{date:O} is in the future.");
        return valid ? date : null;
    }

    public T? Choice<T>(string field, string? value, string what)
        where T : struct, Enum =>
        OneOf(field, value, what, Names.Of<T>()) is { } name
            ? Enum.GetValues<T>().First(each => each.Name() == name)
            : null;

    public string? OneOf(string field, string? value, string what, IReadOnlyList<string> known)
    {
        var match = known.FirstOrDefault(name => name.Equals(value?.Trim(), StringComparison.OrdinalIgnoreCase));
        if (match is null && !string.IsNullOrWhiteSpace(value))
        {
            That(false, field, Names.Unknown(value, what, known));
        }

        return match;
    }

    public double? ParseNumber(string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var plain = TypedNumber.Plain(field, text);
        var parsed = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        var valid = parsed && double.IsFinite(number);
        var advice = plain.Contains(',') ? $" {TypedNumber.CommaAdvice}" : "";
        return That(valid, field, $"'{Names.Shorten(text)}' is not a number.{advice}") ? number : null;
    }

    public long? ParseWhole(string field, string? text, long least, long most)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var plain = TypedNumber.Plain(field, text);
        if (long.TryParse(plain, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most)
        {
            return number;
        }

        var range = most == long.MaxValue ? $"from {least} up" : $"from {least} to {most}";
        That(false, field, $"'{Names.Shorten(text)}' is not a whole number {range}.");
        return null;
    }

    public Month? ParseMonth(string field, string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var parsed = Month.TryParse(text.Trim(), out var month);
        return That(parsed, field, $"'{Names.Shorten(text)}' is not a month. Write it as 2026-03.") ? month : null;
    }

    public bool? ParseFlag(string field, string? text) =>
        OneOf(field, text, "value", ["true", "false"]) is { } flag ? flag == "true" : null;

    private string? Text(string field, string? value, int longest, string allowedControls)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            return null;
        }

        var text = value.Trim();
        var valid =
            That(!text.Contains('\0'), field, "This holds a NUL character, which cannot be stored.")
            && That(text.Length <= longest, field, $"This is {text.Length} characters long. The limit is {longest}.")
            && That(!HasControl(text, allowedControls), field, "This holds a line break or another control character.")
            && That(IsWellFormed(text), field, "This is not valid Unicode text.");
        return valid ? text : null;
    }

    private static bool HasControl(string text, string allowed) =>
        text.Any(each => char.IsControl(each) && !allowed.Contains(each));

    private static bool IsWellFormed(string text) =>
        !text.Contains('\uFFFE') && Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) == text;
}
