using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <summary>Gathers a file's problems and notices, so that the user hears them all at once.</summary>
internal sealed class Remarks
{
    private readonly List<(SourceRow Row, Problem Problem)> problems = [];
    private readonly HashSet<Problem> listed = [];
    private readonly OrderedDictionary<string, (Problem First, int Count)> notices = [];
    private int unlisted;

    /// <summary>The problems of tables that were left out, which count only if nothing else could be read.</summary>
    public Remarks Aside => field ??= new();

    /// <summary>Set when reading cannot go on.</summary>
    public Refusal? Fatal { get; private set; }

    /// <summary>How often a problem was raised. A step has failed if this grew during it.</summary>
    public int Raised { get; private set; }

    public Refusal? Refusal => Fatal ?? (Raised == 0 ? null : new(RefusalKind.Invalid,
    [
        .. problems.GroupBy(each => each.Row.Sheet).SelectMany(sheet => sheet.OrderBy(each => each.Row.Number)).Select(each => each.Problem),
        .. unlisted > 0 ? [new Problem("", $"There are {unlisted:N0} more problems.")] : Array.Empty<Problem>(),
    ]));

    public IReadOnlyList<Problem> Notices =>
        [.. notices.Values.Select(each => each.Count == 1 ? each.First : each.First with { Field = $"{each.First.Field} and {each.Count - 1:N0} more" })];

    public void Stop(Refusal refusal) => Fatal ??= refusal;

    public void Refuse(SourceRow row, Column? column, string message)
    {
        Raised++;
        if (problems.Count == FileLimits.ProblemsListed)
        {
            unlisted++;
        }
        else if (new Problem(Place(row, column), message) is var problem && listed.Add(problem))
        {
            problems.Add((row, problem));
        }
    }

    public void Refuse(string message) => Refuse(default, null, message);

    /// <summary>The value, or its type's default once its refusal is noted against the cell.</summary>
    public T? Take<T>(Result<T> result, SourceRow row, Column? column)
    {
        if (result.Refused(out var value, out var refusal))
        {
            Refuse(row, column, refusal.ToString());
        }

        return value;
    }

    /// <summary>Notes what <paramref name="checks"/> found against one cell.</summary>
    public void Take(Checks checks, SourceRow row, Column? column)
    {
        foreach (var problem in checks.Problems)
        {
            Refuse(row, column, problem.Message);
        }
    }

    /// <summary>Notices of one <paramref name="kind"/> are shown as the first of them, with a count.</summary>
    public void Notice(SourceRow row, Column? column, string message, string? kind = null)
    {
        if (notices.TryGetValue(kind ?? message, out var seen))
        {
            notices[kind ?? message] = (seen.First, seen.Count + 1);
        }
        else if (notices.Count < FileLimits.ProblemsListed)
        {
            notices[kind ?? message] = (new(Place(row, column), message), 1);
        }
    }

    public void Notice(string message) => Notice(default, null, message);

    private static string Place(SourceRow row, Column? column) => row.Number == 0 ? "" : column is null ? row.ToString() : $"{row}, {column}";
}
