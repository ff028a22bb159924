using System.Collections.Frozen;
using System.Text.Json;
using Qmp.Imports.Reading;
using Qmp.Input;

namespace Qmp.Life;

internal enum LifeColumn
{
    From,
    To,
    Count,
    TemperatureC,
}

/// <summary>The headings of a life file.</summary>
/// <param name="Row">The number of their row.</param>
internal sealed record LifeColumns(int Row, int Width, IReadOnlyDictionary<LifeColumn, int> Places)
{
    private const int RowsSearched = 200;

    private static readonly FrozenDictionary<string, LifeColumn> Meanings = Typed.Table(
        (LifeColumn.From, "from fromh fromhr fromhrs fromhours start lower left lastseenworking"),
        (LifeColumn.To, "to toh tohr tohrs tohours end upper right firstseenfailed"),
        (LifeColumn.Count, "count counts n units quantity qty freq frequency weight"),
        (LifeColumn.TemperatureC, "temperaturec temperature temperaturedegc temp tempc tempdegc tj tjc junctiontemperature junctiontemperaturec"));

    public static bool IsHeading(string text) => Meanings.ContainsKey(Typed.Key(text));

    public static string Heading(LifeColumn column) => JsonNamingPolicy.CamelCase.ConvertName(column.ToString());

    /// <summary>The first row that has both times' headings, or null.</summary>
    public static LifeColumns? Find(Sheet sheet, Remarks remarks)
    {
        foreach (var row in sheet.Rows.Take(RowsSearched))
        {
            var known = row.Cells.Index().Where(each => IsHeading(each.Item.Text)).ToLookup(each => Meanings[Typed.Key(each.Item.Text)], each => each.Index);
            if (!known.Contains(LifeColumn.From) || !known.Contains(LifeColumn.To))
            {
                continue;
            }

            var place = new SourceRow(sheet.Name, row.Number);
            foreach (var twice in known.Where(column => column.Count() > 1))
            {
                remarks.Refuse(place, null, $"{string.Join(" and ", twice.Select(index => Typed.Quoted(row[index].Text)))} both stand for {Heading(twice.Key)}. Keep one.");
            }

            // Left out, a misspelt count or temperature would give another fit that looks as sound.
            foreach (var other in row.Cells.Where(cell => !cell.IsBlank && !IsHeading(cell.Text)).Select(cell => cell.Text))
            {
                if ((!known.Contains(LifeColumn.Count) && MayBeCount(other)) || (!known.Contains(LifeColumn.TemperatureC) && MayBeTemperature(other)))
                {
                    remarks.Refuse(place, null, $"{Typed.Quoted(other)} is not understood. Head it count, or temperatureC and give it in °C; or take the column out.");
                }

                remarks.Notice($"The column '{Names.Shorten(other)}' was left out.");
            }

            return new(row.Number, row.Width, known.ToDictionary(column => column.Key, column => column.First()));
        }

        return null;
    }

    public bool IsRepeatedBy(Row row) => Places.All(place => row[place.Value].Text is [> '9', ..] text && Meanings.TryGetValue(Typed.Key(text), out var meaning) && meaning == place.Key);

    /// <summary>A number may be a unit's own, and failed may be a yes or no, so neither is taken for the count unasked.</summary>
    private static bool MayBeCount(string heading) => Resembles(heading, "count") || Typed.Key(heading) is "number" or "failed" or "fails" or "failures" or "devices" or "parts" or "samples";

    private static bool MayBeTemperature(string heading) => Resembles(heading, "temperature") || Typed.Key(heading) is "ta" or "tjk" || heading.AsSpan().ContainsAny('°', '℃');

    private static bool Resembles(string heading, string word) =>
        Typed.Key(heading).Contains(word[..4], StringComparison.Ordinal) || Fastenshtein.Levenshtein.Distance(Typed.Key(heading), word) <= 2;
}
