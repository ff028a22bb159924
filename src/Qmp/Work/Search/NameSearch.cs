using Marten;
using Qmp.Figures.Modules;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;
using Qmp.Records.Lots;
using Qmp.Records.Plans;
using Qmp.Records.Technologies;

namespace Qmp.Work.Search;

/// <summary>The kinds of which a lab has few enough to look through them all.</summary>
internal static class NameSearch
{
    public static IEnumerable<SearchHit> Technologies(Sought sought, IEnumerable<Technology> technologies) =>
        technologies
            .OrderBy(technology => technology.Name, StringComparer.OrdinalIgnoreCase)
            .Select(technology => ByName(sought, SearchKind.Technology, "technologies", technology))
            .OfType<SearchHit>();

    public static IEnumerable<SearchHit> Chambers(Sought sought, IEnumerable<LotLabel> chambers) =>
        from chamber in chambers
        let match = sought.In(chamber.Name)
        where match is not null
        let id = Chamber.IdOf(chamber.Name)
        select new SearchHit(SearchKind.Chamber, $"{id}", chamber.Name, $"/chambers/{id}", match.Value);

    public static async Task<IEnumerable<SearchHit>> ModulesAsync(IQuerySession session, Sought sought)
    {
        var modules = await session.Query<Module>().ToListAsync();
        return modules
            .OrderBy(module => module.Name, StringComparer.OrdinalIgnoreCase)
            .Select(module => ByName(sought, SearchKind.Module, "modules", module) ?? ByPart(sought, module))
            .OfType<SearchHit>();
    }

    /// <summary>A part that has been stressed leads to its lots, and any other to the family that holds it.</summary>
    public static async Task<IEnumerable<SearchHit>> PartNumbersAsync(
        IQuerySession session,
        Sought sought,
        IEnumerable<LotLabel> products,
        IReadOnlyDictionary<Guid, string> technologies
    )
    {
        var stressed =
            from product in products
            let match = sought.In(product.Name)
            where match is not null
            select PartNumber(product.Name, "/lots?product=", match.Value, "Its lots");
        var families = (await session.Query<Family>().ToListAsync()).Select(family => family.Current());
        var held = families.SelectMany(family => HeldBy(family, sought, technologies[family.TechnologyId]));
        return stressed.Concat(held).DistinctBy(hit => Names.Key(hit.Id));
    }

    private static List<SearchHit> HeldBy(FamilyDefinition family, Sought sought, string technology)
    {
        const string Page = "/families?partNumber=";
        var detail = $"In the family {family.Name} · {technology}";
        var listed =
            from part in family.PartNumbers.Prepend(family.Representative)
            let match = sought.In(part)
            where match is not null
            select PartNumber(part, Page, match.Value, detail);
        if (listed.ToList() is [_, ..] hits)
        {
            return hits;
        }

        // QX18* holds whatever begins so, which may as well be a lot's name. So that is no exact match.
        return family.Holds(sought.Text) ? [PartNumber(sought.Text, Page, SearchMatch.Part, detail)] : [];
    }

    private static SearchHit PartNumber(string part, string page, SearchMatch match, string detail) =>
        new(SearchKind.PartNumber, part, part, page + Uri.EscapeDataString(part), match, detail);

    /// <summary>A former name still leads to its owner.</summary>
    private static SearchHit? ByName<T>(Sought sought, SearchKind kind, string pages, Defined<T> defined)
        where T : INamed
    {
        var names = defined.Revisions.Reverse().Select(revision => revision.Definition.Name);
        if (names.Where(name => sought.In(name) is not null).MinBy(sought.In) is not { } closest)
        {
            return null;
        }

        var detail = closest == defined.Name ? null : $"Formerly {closest}";
        return new(kind, $"{defined.Id}", defined.Name, $"/{pages}/{defined.Id}", sought.In(closest)!.Value, detail);
    }

    private static SearchHit? ByPart(Sought sought, Module module)
    {
        if (module.Current().Parts.FirstOrDefault(part => sought.In(part.Name) is not null) is not { } found)
        {
            return null;
        }

        var url = $"/modules/{module.Id}";
        return new(SearchKind.Module, $"{module.Id}", module.Name, url, SearchMatch.Part, $"Has the part {found.Name}");
    }
}
