using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;

namespace Qmp.Access;

internal static class RevokeKey
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapDelete("/keys/{id}", (string id, HttpContext context) => RunAsync(context.JournalFor(context.User.AsCaller()), id).Answer())
            .Needs(Role.Admin).WithSummary("Revoke a key, at once");

    public static Task<Result<Receipt>> RunAsync(Journal journal, string id) => journal.WriteAsync<Receipt>(Role.Admin, async entry =>
    {
        if (!Guid.TryParse(id, out var keyId) || await entry.LockAsync<ApiKey>(keyId) is not { } key)
        {
            return Refusal.NotFound("There is no key with this id.");
        }

        entry.Append(key.Id, key.Revoked is null ? new KeyRevoked() : null);
        entry.Replace(key, key with { Revoked = key.Revoked ?? new(entry.Caller.Name, entry.Now) });
        return new Receipt();
    });
}
