using Qmp.Tests.Support;

namespace Qmp.Tests.Work.Search;

public sealed class SearchTests : ServiceTest
{
    // In every name of one test, and in no other test's.
    private readonly string stem = Lab.Unique("s");

    [Fact]
    public async Task Every_kind_is_found_with_its_page_and_an_exact_match_comes_first()
    {
        var technology = await Api.TechnologyAsync(new { name = $"{stem} tech" });
        var lot = await Api.LotAsync(
            technology,
            new
            {
                lot = $"{stem} lot",
                product = $"{stem}/part&1",
                chamber = $"Old {stem}",
            }
        );
        var failure = await FailAsync(lot, stem);
        var die = new
        {
            name = $"{stem}-die",
            quantity = 1,
            fit = 1,
        };
        var module = (await Api.PostAsync("modules", new { name = $"{stem} board", parts = new[] { die } })).Id;
        var chamber = (await Api.GetAsync($"chambers/Old {stem}")).Id;

        var found = (await Api.GetAsync($"search?q={stem.ToUpperInvariant()}")).List();

        Assert.Equal(
            [
                $"serial {failure} {stem} /failures/{failure}",
                $"technology {technology} {stem} tech /technologies/{technology}",
                $"module {module} {stem} board /modules/{module}",
                $"part-number {stem}/part&1 {stem}/part&1 /lots?product={stem}%2Fpart%261",
                $"lot {lot} {stem} lot /lots/{lot}",
                $"chamber {chamber} Old {stem} /chambers/{chamber}",
            ],
            found.Select(hit => $"{hit["kind"]} {hit["id"]} {hit["title"]} {hit["url"]}")
        );
        Assert.Equal($"module {stem} board", await FindAsync($"{stem}-die"));
        Assert.Equal($"lot {stem} lot", await FindAsync(lot.Replace("-", "")));

        await Api.PatchAsync($"technologies/{technology}", new { name = $"{stem} new", reason = "Renamed." });
        Assert.Equal($"technology {stem} new", await FindAsync($"{stem} tech"));
        await Api.PostAsync($"lots/{lot}/void", new { reason = "Never run." });
        Assert.Equal($"technology {stem} new, module {stem} board", await FindAsync(stem));
    }

    [Fact]
    public async Task What_is_typed_is_plain_text_in_any_case_and_spacing()
    {
        var technology = await Api.TechnologyAsync();
        foreach (var ending in new[] { "%1", "_1", "x1", @"\'?" })
        {
            await FailAsync(await Api.LotAsync(technology, new { lot = stem + ending }), stem + ending);
        }

        await FailAsync(await Api.LotAsync(technology), $"é  {stem}", $"a  b{stem}");

        foreach (var ending in new[] { "%1", "_1", @"\'?" })
        {
            Assert.Equal($"lot {stem}{ending}, serial {stem}{ending}", await FindAsync(stem + ending[0]));
        }

        Assert.Equal($"serial é  {stem}", await FindAsync($"É {stem}"));
        Assert.Equal($"serial a  b{stem}", await FindAsync($" A   B{stem}"));
        Assert.Equal("", await FindAsync(" "));
        (await Api.SendAsync("GET", "search?q=a%00")).IsRefusal(400, "q", "NUL");
    }

    [Fact]
    public async Task A_wafer_lot_leads_its_lots_and_a_part_that_was_never_stressed_leads_to_its_family()
    {
        var technology = await Api.TechnologyAsync();
        await Api.LotAsync(technology, new { lot = stem });
        await Api.LotAsync(technology, new { lot = stem, stress = "early-life" });
        var longer = await Api.LotAsync(technology, new { lot = $"{stem}0" });
        var family = new
        {
            name = Lab.Unique("F"),
            technology,
            representative = Lab.Unique("P"),
            partNumbers = new[] { $"Q{stem[2..]}*" },
        };
        await Api.PostAsync("families", family);

        Assert.Equal($"wafer-lot {stem}, lot {stem}, lot {stem}, lot {stem}0", await FindAsync(stem));
        var part = await Api.GetAsync($"search?q=Q{stem[2..]}-TR");
        Assert.Equal($"/families?partNumber=Q{stem[2..]}-TR", Assert.Single(part.List()).Text("url"));

        // The exact one is the last of thirty, and is not cut with the others.
        await FailAsync(longer, [.. Enumerable.Range(1, 29).Select(number => $"u{stem}{number}"), $"u{stem}"]);
        var serials = (await Api.GetAsync($"search?q=u{stem}")).List();
        Assert.Equal(20, serials.Count);
        Assert.Equal($"u{stem}", serials[0].Text("title"));
    }

    private async Task<string> FindAsync(string text)
    {
        var found = await Api.GetAsync($"search?q={Uri.EscapeDataString(text)}");
        return string.Join(", ", found.List().Select(hit => $"{hit["kind"]} {hit["title"]}"));
    }

    private async Task<string> FailAsync(string lot, params string[] serials)
    {
        var readpoint = new
        {
            at = 0,
            failed = serials.Length,
            serials,
        };
        return (await Api.PostAsync($"lots/{lot}/readpoints", readpoint)).Text("failures.0.id");
    }
}
