using System.Text;
using System.Text.Json;
using Qmp.Imports.Reading;
using Qmp.Input;

namespace Qmp.Tests.Imports.Reading;

public sealed class CleanFileTests
{
    private static readonly string[] Oddities =
    [
        "", " ", "0", "007", "1.000", "1.5", "5.", "-1", "1e3", "398", "20000", "99999", "1/77", "Total", "Sum1", "All1", "tot2", "Note1", "Lot1", "Mar-25", "Jan-77", "x1", "ee8", "W1", "w1", "n/a", "-", "\"W1\"",
        "htol", "hast", "HTOL", "thb", "pressure-pot", "high-temperature-storage", "temperature-cycle", "2025-01-14", "1925-01-14", "2099-01-01", "eos", "pending", "eos|eos", "no-failure", "Ü1", "a;b", "168", "48",
    ];

    [Fact]
    public void Whatever_the_quick_way_reads_the_full_reader_reads_alike()
    {
        var (chance, quick) = (new Random(7), 0);
        for (var run = 0; run < 1500; run++)
        {
            var rows = Rows(chance).ToList();
            for (var changes = run % 3; changes > 0; changes--)
            {
                var (first, column, odd) = (chance.Next(rows.Count), chance.Next(12), Oddities[chance.Next(Oddities.Length)]);
                rows.FindAll(row => row == rows[first] || (run % 2 == 0 && row[1] == rows[first][1])).ForEach(row => row[column] = odd);
            }

            var text = string.Join(run % 5 == 0 ? "\r\n" : "\n", rows.Select(row => string.Join(',', row)).Prepend("technology,lot,stress,started,units,temperature_c,rise_c,voltage,readpoint,failed,removed,mechanism"));
            var options = new ReadingOptions(new(2026, 3, 14)) { NeedsDates = run % 4 == 0, NeedsNames = run % 4 == 0 };
            if (CleanFile.Read(Encoding.UTF8.GetBytes(text), options) is { } read)
            {
                quick++;
                Assert.True(Shown(read) == Shown(ResultsReader.ReadInFull(Encoding.UTF8.GetBytes(text), options)), $"{text}\n{Shown(read)}\n{Shown(ResultsReader.ReadInFull(Encoding.UTF8.GetBytes(text), options))}");
            }
        }

        Assert.InRange(quick, 500, 1200);
    }

    private static string Shown(ResultsFile file) => JsonSerializer.Serialize(
        new { file.Refusal, file.Notices, Columns = file.Tables.SelectMany(table => table.Columns).Select(column => $"{column} {column.Meaning}"), file.Lots }, Json.Options);

    private static IEnumerable<string[]> Rows(Random chance) =>
        from lot in Enumerable.Range(1, chance.Next(1, 4))
        let described = $"{chance.GetItems(["EE8", "CS90"], 1)[0]},W{lot}.1,{chance.GetItems(["htol", "early-life", "hast"], 1)[0]},2025-0{lot}-1{chance.Next(9)},120,125,{chance.GetItems(["", "5"], 1)[0]},{chance.GetItems(["", "5.5"], 1)[0]}"
        from at in new[] { 0, 168, 500, 1000 }.Skip(chance.Next(4))
        select $"{described},{at},{chance.GetItems(["0,0,", "0,2,", "1,0,", "2,0,oxide-defect", "2,1,eos|pending"], 1)[0]}".Split(',');
}
