using Marten;
using Qmp.Http;

namespace Qmp.Access;

internal static class AccessFeature
{
    public static void AddAccess(this IServiceCollection services, string? adminKey)
    {
        services.AddAuthentication().AddScheme<KeyOptions, KeyAuthentication>(Rights.KeyScheme, options =>
            options.AdminKeyHash = adminKey is null ? null : Secrets.Hash(adminKey));
        services.AddAuthorization();
    }

    public static void Store(StoreOptions options)
    {
        options.Events.MapEventType<KeyCreated>("key_created");
        options.Events.MapEventType<KeyRevoked>("key_revoked");
        options.Schema.For<ApiKey>().Duplicate(key => key.Hash, configure: index => index.IsUnique = true);
    }

    public static void Map(IEndpointRouteBuilder api)
    {
        var keys = api.MapGroup("").WithTags("Keys");
        CreateKey.Map(keys);
        ListKeys.Map(keys);
        RevokeKey.Map(keys);
    }
}
