using System.Text.Json;
using Microsoft.Extensions.Primitives;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>
/// A form's text by field name. Names are the API's, such as <c>parts[0].quantity</c>, so its problems find their
/// fields.
/// </summary>
internal sealed class FormValues(Dictionary<string, string> values)
{
    private const int MostRows = 5000;

    public IEnumerable<string> Names => values.Keys;

    public string this[string name] => values.GetValueOrDefault(name, "");

    /// <summary>A field that is sent several times, as ticked boxes are, has a line for each.</summary>
    public static FormValues Of(IEnumerable<KeyValuePair<string, StringValues>> sent) =>
        new(sent.ToDictionary(field => field.Key, field => string.Join('\n', field.Value.OfType<string>())));

    public static FormValues Of(object? request)
    {
        if (request is FormValues ready)
        {
            return ready;
        }

        Dictionary<string, string> fields = [];
        Flatten("", JsonSerializer.SerializeToElement(request, Json.Options), fields);
        return new(fields);
    }

    public FormValues Over(FormValues defaults)
    {
        var merged = values.Where(each => each.Value.Length > 0).ToDictionary();
        foreach (var name in defaults.Names)
        {
            merged.TryAdd(name, defaults[name]);
        }

        return new(merged);
    }

    /// <summary>How many rows a list such as <c>parts</c> has, up to the last that holds anything.</summary>
    public int Rows(string list)
    {
        var prefix = $"{list}[";
        var rows = 0;
        foreach (var (name, value) in values)
        {
            if (!name.StartsWith(prefix, StringComparison.Ordinal) || string.IsNullOrWhiteSpace(value))
            {
                continue;
            }

            var inBrackets = name[prefix.Length..].Split(']')[0];
            if (int.TryParse(inBrackets, out var index) && index is >= 0 and < MostRows)
            {
                rows = Math.Max(rows, index + 1);
            }
        }

        return rows;
    }

    private static void Flatten(string path, JsonElement element, Dictionary<string, string> fields)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var property in element.EnumerateObject())
                {
                    Flatten(path.Length == 0 ? property.Name : $"{path}.{property.Name}", property.Value, fields);
                }

                break;
            case JsonValueKind.Array:
                FlattenList(path, [.. element.EnumerateArray()], fields);
                break;
            case JsonValueKind.String:
                fields.Add(path, element.ToString());
                break;
            case JsonValueKind.Null:
                break;
            default:
                fields.Add(path, element.GetRawText());
                break;
        }
    }

    /// <summary>Objects take a row of fields each. Plain values share one field.</summary>
    private static void FlattenList(string path, List<JsonElement> items, Dictionary<string, string> fields)
    {
        if (items.Exists(item => item.ValueKind == JsonValueKind.Object))
        {
            foreach (var (index, item) in items.Index())
            {
                Flatten($"{path}[{index}]", item, fields);
            }

            return;
        }

        var separator = items.TrueForAll(item => item.ValueKind == JsonValueKind.Number) ? ", " : "\n";
        fields.Add(path, string.Join(separator, items));
    }
}
