using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Qmp.Reliability;

namespace Qmp.Input;

/// <summary>The JSON that the API, the command line and the store all speak.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = Configure(new() { TypeInfoResolver = new DefaultJsonTypeInfoResolver() });

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Insert(0, new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new MonthConverter());
        return options;
    }

    /// <summary>Equality by content, which records lack once they hold a list.</summary>
    public static bool Same<T>(T one, T other) =>
        JsonSerializer.SerializeToUtf8Bytes(one, Options).AsSpan().SequenceEqual(JsonSerializer.SerializeToUtf8Bytes(other, Options));

    /// <summary>The fields in which two values differ, each as "units is 120, not 77".</summary>
    public static IEnumerable<Problem> Differences<T>(T recorded, T given)
    {
        var other = Leaves("", JsonSerializer.SerializeToElement(given, Options)).ToDictionary();
        var own = Leaves("", JsonSerializer.SerializeToElement(recorded, Options)).ToDictionary();
        return from field in own.Keys.Union(other.Keys)
               let values = (Recorded: own.GetValueOrDefault(field, "empty"), Given: other.GetValueOrDefault(field, "empty"))
               where values.Recorded != values.Given
               select new Problem(field, $"It is recorded as {Names.Shorten(values.Recorded)}, not {Names.Shorten(values.Given)}.");
    }

    private static IEnumerable<(string, string)> Leaves(string path, JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(each => Leaves(path.Length == 0 ? each.Name : $"{path}.{each.Name}", each.Value)),
        JsonValueKind.Array => element.EnumerateArray().SelectMany((each, index) => Leaves($"{path}[{index}]", each)),
        JsonValueKind.Null => [],
        JsonValueKind.String => [(path, $"'{element.GetString()}'")],
        _ => [(path, element.GetRawText())],
    };

    private sealed class MonthConverter : JsonConverter<Month>
    {
        public override Month Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Month.TryParse(reader.GetString(), out var month) ? month : throw new JsonException("Write a month as 2026-03.");

        public override void Write(Utf8JsonWriter writer, Month value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToString());
    }
}
