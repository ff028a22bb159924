using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>
/// A form's rows that are named by what they are about, such as <c>rows.htol.units</c>, so that what was typed can
/// never land in another row. The ticked ones become a request's list.
/// </summary>
internal static class KeyedRows
{
    private const string Prefix = "rows.";

    public static string Field(object key, string field) => $"{Prefix}{key}.{field}";

    public static IEnumerable<string> KeysIn(FormValues values) =>
        values
            .Names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => name.Split('.')[1])
            .Distinct();

    /// <summary>Moves each problem from its place in the request's list to its field in the form.</summary>
    /// <param name="keys">Those of the rows that were sent, in their order.</param>
    /// <param name="fieldOf">The form's field for a row's key and the request's field. Null leaves a problem out.</param>
    public static Refusal Placed(
        Refusal refusal,
        string list,
        IReadOnlyList<string> keys,
        Func<string, string, string?> fieldOf
    )
    {
        return refusal with { Problems = [.. refusal.Problems.Select(Moved).OfType<Problem>()] };

        Problem? Moved(Problem problem)
        {
            foreach (var (index, key) in keys.Index())
            {
                var place = ListRefusals.Place(list, index);
                if (problem.Field.StartsWith(place, StringComparison.Ordinal))
                {
                    var field = fieldOf(key, problem.Field[place.Length..].TrimStart('.'));
                    return field is null ? null : problem with { Field = field };
                }
            }

            return problem;
        }
    }
}
