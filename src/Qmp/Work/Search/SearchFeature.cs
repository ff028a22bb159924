namespace Qmp.Work.Search;

internal static class SearchFeature
{
    public static void Map(IEndpointRouteBuilder api) => SearchRecords.Map(api.MapGroup("").WithTags("Search"));
}
