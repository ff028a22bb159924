namespace Qmp.Foundation.Input;

/// <summary>Gathers the refusals of a request's rows, which are carried out all together or not at all.</summary>
/// <param name="list">The field that holds the rows.</param>
/// <param name="shared">The fields that the request gives once for all its rows.</param>
internal sealed class ListRefusals(string list, params string[] shared)
{
    private readonly List<Problem> problems = [];
    private RefusalKind kind = RefusalKind.Invalid;

    /// <summary>It is of the first refused row's kind.</summary>
    public Refusal? Refusal => problems.Count > 0 ? new(kind, [.. problems.Distinct()]) : null;

    public static string Place(string list, int row) => $"{list}[{row}]";

    public void Add(int row, Refusal refusal)
    {
        kind = problems.Count == 0 ? refusal.Kind : kind;
        problems.AddRange(refusal.Problems.Select(problem => problem with { Field = FieldOf(row, problem.Field) }));
    }

    private string FieldOf(int row, string field)
    {
        if (shared.Contains(field))
        {
            return field;
        }

        return field.Length == 0 ? Place(list, row) : $"{Place(list, row)}.{field}";
    }
}
