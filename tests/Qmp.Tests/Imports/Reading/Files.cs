using System.Text;
using Qmp.Imports.Reading;
using Qmp.Input;

namespace Qmp.Tests.Imports.Reading;

/// <summary>Reads a file whose lines are parted by <c>¶</c>, and spells out its lots in one line.</summary>
internal static class Files
{
    public static ReadingOptions Usual { get; } = new(new(2026, 6, 30));

    public static ResultsFile Read(string text, ReadingOptions? options = null) => ResultsReader.Read(Encoding.UTF8.GetBytes(text.Replace('¶', '\n')), options ?? Usual);

    public static FileLot Lot(string text, ReadingOptions? options = null) => Assert.Single(Read(text, options).Accepted.Value);

    public static string Refusal(string text, ReadingOptions? options = null) => Assert.IsType<Refusal>(Read(text, options).Refusal).ToString();

    /// <summary>Such as <c>EE8 W1 htol 125 °C: 77 168:0 500:1-2</c>, where 1 failed at 500 h and 2 were removed.</summary>
    public static string Lots(this ResultsFile file) =>
        string.Join(" / ", file.Accepted.Value.Select(lot => $"{lot.Technology} {lot.Details.Lot} {lot.Details.Stress.Name()} {lot.Details.Conditions}: {lot.Counts()}"));

    public static string Counts(this FileLot lot) =>
        string.Join(' ', lot.Readpoints.Select(each => $"{each.At}:{each.Failed}{(each.Removed > 0 ? $"-{each.Removed}" : "")}").Prepend($"{lot.Details.Units}"));

    public static void Mentions(this string message, string words) => Assert.All(words.Split('|'), word => Assert.Contains(word, message));
}
