namespace Qmp.Records.Laboratory;

internal static class LaboratoryFeature
{
    public static void Map(IEndpointRouteBuilder api)
    {
        var lab = api.MapGroup("").WithTags("Lab");
        ReadLab.Map(lab);
        ChangeTimeZone.Map(lab);
    }
}
