using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Work.Search;

namespace Qmp.Web.Pages.Search;

internal sealed class ResultsPage : LabPage
{
    private const int MostSuggestions = 8;

    public SearchResults Results { get; private set; } = SearchResults.None;

    public Refusal? BadText { get; private set; }

    public bool FoundNothing => Query("q") is not null && BadText is null;

    public static string KindOf(SearchHit hit) => Show.Words(hit.Kind.Name());

    /// <summary>One exact match goes straight to its page, unless the whole list was asked for.</summary>
    public override async Task<IActionResult> OnGetAsync()
    {
        var shown = await ShowAsync();
        return Results.Sole is { } sole && Query("all") is null ? LocalRedirect(sole.Url) : shown;
    }

    /// <summary>For the box's script, to which the API is closed: that takes keys, and no cookies.</summary>
    public async Task<IActionResult> OnGetSuggestAsync()
    {
        await LoadAsync();
        var suggestions = Results
            .Hits.Take(MostSuggestions)
            .Select(hit => new Suggestion(hit.Title, KindOf(hit), hit.Detail, hit.Url));
        return new JsonResult(suggestions, Json.Options);
    }

    protected override async Task<Refusal?> LoadAsync()
    {
        BadText = await SearchRecords
            .RunAsync(Session, Service<LabelIndex>(), Query("q"))
            .IntoAsync(results => Results = results);
        return null;
    }

    private sealed record Suggestion(string Title, string Kind, string? Detail, string Url);
}
