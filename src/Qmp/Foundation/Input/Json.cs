using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Qmp.Reliability;

namespace Qmp.Foundation.Input;

/// <summary>The JSON that the API, the command line and the store all speak.</summary>
internal static class Json
{
    private const string Empty = "empty";

    public static JsonSerializerOptions Options { get; } =
        Configure(new() { TypeInfoResolver = new DefaultJsonTypeInfoResolver() });

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.NumberHandling = JsonNumberHandling.Strict;
        var enumsByName = new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);
        options.Converters.Insert(0, enumsByName);
        options.Converters.Add(new MonthConverter());
        return options;
    }

    /// <summary>Equality by content, which records lack once they hold a list.</summary>
    public static bool Same<T>(T one, T other)
    {
        var first = JsonSerializer.SerializeToUtf8Bytes(one, Options);
        var second = JsonSerializer.SerializeToUtf8Bytes(other, Options);
        return first.AsSpan().SequenceEqual(second);
    }

    /// <summary>The fields in which a request differs from what is recorded.</summary>
    public static IEnumerable<Problem> Differences<T>(T recorded, T given) =>
        Compare(recorded, given)
            .Select(each => new Disagreement(each.Field, $"It is recorded as {each.Old}, not {each.New}.")
            {
                Recorded = each.Old == Empty ? null : each.Old,
            });

    /// <summary>What changed, as "units 120 → 77, fab empty → 'Fab 2'".</summary>
    public static string Changes<T>(T before, T after) =>
        string.Join(", ", Compare(before, after).Select(each => $"{each.Field} {each.Old} → {each.New}"));

    private static IEnumerable<Difference> Compare<T>(T one, T other)
    {
        var before = ValuesByField(one);
        var after = ValuesByField(other);
        return from field in before.Keys.Union(after.Keys)
            let oldValue = before.GetValueOrDefault(field, Empty)
            let newValue = after.GetValueOrDefault(field, Empty)
            where oldValue != newValue
            select new Difference(field, Names.Shorten(oldValue), Names.Shorten(newValue));
    }

    private static Dictionary<string, string> ValuesByField<T>(T value) =>
        Leaves("", JsonSerializer.SerializeToElement(value, Options))
            .ToDictionary(leaf => leaf.Path, leaf => leaf.Text);

    private static IEnumerable<Leaf> Leaves(string path, JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .SelectMany(each => Leaves(path.Length == 0 ? each.Name : $"{path}.{each.Name}", each.Value)),
            JsonValueKind.Array => element
                .EnumerateArray()
                .SelectMany((each, index) => Leaves($"{path}[{index}]", each)),
            JsonValueKind.Null => [],
            JsonValueKind.String => [new(path, $"'{element.GetString()}'")],
            _ => [new(path, element.GetRawText())],
        };

    private sealed record Leaf(string Path, string Text);

    private sealed record Difference(string Field, string Old, string New);

    private sealed class MonthConverter : JsonConverter<Month>
    {
        public override Month Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Month.TryParse(reader.GetString(), out var month)
                ? month
                : throw new JsonException("Write a month as 2026-03.");

        public override void Write(Utf8JsonWriter writer, Month value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
