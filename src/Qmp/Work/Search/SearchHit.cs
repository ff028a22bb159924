using Qmp.Foundation.Input;

namespace Qmp.Work.Search;

/// <summary>In the order in which matches that are equally close are listed.</summary>
internal enum SearchKind
{
    Technology,
    Chamber,
    Module,
    PartNumber,
    WaferLot,
    Lot,
    Serial,
}

/// <summary>How much of a name was typed, the closest first.</summary>
internal enum SearchMatch
{
    Exact,
    Start,
    Part,
}

/// <param name="Id">A serial's is its failure's, a wafer lot's that of one of its lots, a part number's itself.</param>
/// <param name="Url">The path of its page.</param>
/// <param name="Detail">Tells it from others of the same title.</param>
internal sealed record SearchHit(
    SearchKind Kind,
    string Id,
    string Title,
    string Url,
    SearchMatch Match,
    string? Detail = null
);

/// <summary>What was typed. It is all plain text: no character stands for others.</summary>
internal sealed record Sought(string Text)
{
    public const int MostOfAKind = 20;

    public string Key { get; } = Names.Key(Text);

    /// <summary>Null when the name does not hold it.</summary>
    public SearchMatch? In(string name)
    {
        var key = Names.Key(name);
        return key.IndexOf(Key, StringComparison.Ordinal) switch
        {
            < 0 => null,
            0 => key == Key ? SearchMatch.Exact : SearchMatch.Start,
            _ => SearchMatch.Part,
        };
    }
}
