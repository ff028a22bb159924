using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Qmp.Foundation.Input;

namespace Qmp.Web.Pages.Forms;

/// <summary>Turns a form into the request that the API would have been sent. A blank field is an absent one.</summary>
internal sealed class FormReader(FormValues form)
{
    private readonly Checks checks = new();

    public static Result<T> Read<T>(FormValues form)
    {
        var reader = new FormReader(form);
        var json = reader.ReadNode(typeof(T), "") ?? new JsonObject();
        return reader.checks.Refusal ?? StrictJson.Read<T>(JsonSerializer.SerializeToUtf8Bytes(json));
    }

    private static void AddIfGiven(JsonObject parent, string name, JsonNode? value)
    {
        if (value is not null)
        {
            parent.Add(name, value);
        }
    }

    private IEnumerable<string> NamesUnder(string prefix) =>
        form.Names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));

    private JsonNode? ReadNode(Type type, string path)
    {
        var shape = Json.Options.GetTypeInfo(Nullable.GetUnderlyingType(type) ?? type);
        var prefix = path.Length == 0 ? "" : $"{path}.";
        return shape.Kind switch
        {
            JsonTypeInfoKind.Object => ReadObject(shape, prefix),
            JsonTypeInfoKind.Dictionary => ReadDictionary(shape.ElementType!, prefix),
            JsonTypeInfoKind.Enumerable => ReadList(shape.ElementType!, path),
            JsonTypeInfoKind.None => ReadValue(shape.Type, path, form[path]),
            _ => null,
        };
    }

    private JsonObject? ReadObject(JsonTypeInfo shape, string prefix)
    {
        if (!NamesUnder(prefix).Any())
        {
            return null;
        }

        JsonObject json = [];
        foreach (var property in shape.Properties)
        {
            AddIfGiven(json, property.Name, ReadNode(property.PropertyType, prefix + property.Name));
        }

        return json.Count > 0 ? json : null;
    }

    private JsonObject? ReadDictionary(Type valueType, string prefix)
    {
        var keys = NamesUnder(prefix).Select(name => name[prefix.Length..].Split('.')[0]).Distinct();
        JsonObject json = [];
        foreach (var key in keys)
        {
            AddIfGiven(json, key, ReadNode(valueType, prefix + key));
        }

        return json.Count > 0 ? json : null;
    }

    private JsonArray? ReadList(Type itemType, string path)
    {
        var hasRows = Json.Options.GetTypeInfo(itemType).Kind == JsonTypeInfoKind.Object;
        var items = hasRows ? ReadRows(itemType, path) : ReadValues(itemType, path);
        return items.Length > 0 ? new JsonArray(items) : null;
    }

    private JsonNode[] ReadRows(Type rowType, string path)
    {
        var indexes = Enumerable.Range(0, form.Rows(path));
        return [.. indexes.Select(index => ReadNode(rowType, $"{path}[{index}]") ?? new JsonObject())];
    }

    /// <summary>Reads a list that is typed into one field.</summary>
    private JsonNode[] ReadValues(Type itemType, string path)
    {
        var items = itemType == typeof(string) ? TextsIn(path) : NumbersIn(path);
        return [.. items.Select(text => ReadValue(itemType, path, text)).OfType<JsonNode>()];
    }

    /// <summary>A name may hold a comma, so each has a line. Serial numbers come as people list them.</summary>
    private IReadOnlyList<string> TextsIn(string path) =>
        path.Split('.')[^1] == "serials"
            ? SerialList.Split(form[path])
            : form[path].Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private IReadOnlyList<string> NumbersIn(string path)
    {
        var numbers = TypedNumber.Split(path, form[path]);
        checks.That(
            numbers is not null,
            path,
            "This can be read in two ways. Separate the numbers with a comma and a space, as in 168, 500, 1000."
        );
        return numbers ?? [];
    }

    private JsonValue? ReadValue(Type type, string path, string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (type == typeof(bool))
        {
            return JsonValue.Create(checks.ParseFlag(path, text));
        }

        if (type == typeof(double) || type == typeof(int) || type == typeof(long))
        {
            return ReadNumber(type, path, text);
        }

        return JsonValue.Create(text.ReplaceLineEndings("\n"));
    }

    private JsonValue? ReadNumber(Type type, string path, string text)
    {
        if (checks.ParseNumber(path, text) is not { } number)
        {
            return null;
        }

        if (type == typeof(double))
        {
            return JsonValue.Create(number);
        }

        var isWhole = checks.That(
            double.IsInteger(number) && Math.Abs(number) <= int.MaxValue,
            path,
            string.Create(CultureInfo.InvariantCulture, $"{number} is not a whole number in range.")
        );
        return isWhole ? JsonValue.Create((int)number) : null;
    }
}
