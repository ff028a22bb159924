using System.Text.RegularExpressions;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>Tells the API's problems to a person: with no field paths, and no ids.</summary>
internal static partial class ProblemWords
{
    /// <summary>What stands beside a field, or null. A list's items have their problems in the list's field.</summary>
    public static string? Beside(string field, IEnumerable<Problem> problems)
    {
        var own = problems.Where(problem => IsAbout(problem, field)).ToList();
        if (own.Find(problem => problem is not Disagreement) is { } first)
        {
            return Plain(first.Message);
        }

        return own.Count > 0 ? AlreadyRecorded(own.Cast<Disagreement>()) : null;
    }

    public static bool IsAbout(Problem problem, string field) =>
        problem.Field == field || (problem is Disagreement && ListOf(problem.Field) == field);

    public static string Of(Refusal refusal) => string.Join(' ', refusal.Problems.Select(Alone));

    /// <summary>A problem that has no field to stand beside.</summary>
    public static string Alone(Problem problem)
    {
        var message = problem is Disagreement differs ? AlreadyRecorded([differs]) : Plain(problem.Message);
        if (Path().IsMatch(problem.Field))
        {
            return $"{LabelOf(problem.Field)}: {message}";
        }

        // What is left is a header's name, a place in a file, or nothing.
        return problem.Field is "" or "If-Match" or "Idempotency-Key" ? message : $"{problem.Field}: {message}";
    }

    [GeneratedRegex(@"^[a-z][\w-]*(\[\d+\]|\.[\w-]+)*$")]
    private static partial Regex Path();

    [GeneratedRegex(@"^conditions\.|\[\d+\]$")]
    private static partial Regex NotInForms();

    [GeneratedRegex(@"\[(\d{1,9})\]")]
    private static partial Regex Index();

    [GeneratedRegex("(?<=[a-z])[A-Z](?=[a-z])")]
    private static partial Regex WordStart();

    [GeneratedRegex("(, as lot|^Lot) [0-9a-f-]{36}")]
    private static partial Regex LotId();

    private static string ListOf(string path) => NotInForms().Replace(path, "");

    private static string Plain(string message) => LotId().Replace(message, id => id.Index == 0 ? "Another lot" : "");

    private static string AlreadyRecorded(IEnumerable<Disagreement> differences)
    {
        var listed = differences.ToList();
        var recorded = string.Join(", ", listed.Select(each => each.Recorded).OfType<string>());
        if (listed.Exists(each => each.Field.EndsWith(']')))
        {
            return recorded.Length == 0 ? "The record has fewer of these, or none." : $"The record lists {recorded}.";
        }

        return recorded.Length == 0 ? "The record has nothing here." : $"The record has {recorded}.";
    }

    /// <summary><c>parts[0].wearOutYears</c> is "Parts 1, wear out years".</summary>
    private static string LabelOf(string path)
    {
        var counted = Index().Replace(path, index => $" {int.Parse(index.Groups[1].Value) + 1}");
        var words = WordStart().Replace(counted, first => $" {first.Value.ToLowerInvariant()}").Replace(".", ", ");
        return char.ToUpperInvariant(words[0]) + words[1..];
    }
}
