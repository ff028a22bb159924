namespace Qmp.Records.WaferLots;

internal static class WaferLotsFeature
{
    public static void Map(IEndpointRouteBuilder api)
    {
        var waferLots = api.MapGroup("").WithTags("Lots");
        StartWaferLot.Map(waferLots);
        ReadWaferLot.Map(waferLots);
    }
}
