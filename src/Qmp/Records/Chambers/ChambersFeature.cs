namespace Qmp.Records.Chambers;

internal static class ChambersFeature
{
    public static void Map(IEndpointRouteBuilder api)
    {
        var chambers = api.MapGroup("").WithTags("Chambers");
        ReadChambers.Map(chambers);
        RecordReadpoints.Map(chambers);
    }
}
