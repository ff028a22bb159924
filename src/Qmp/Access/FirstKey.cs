using Marten;
using Qmp.EventLog;

namespace Qmp.Access;

internal static class FirstKey
{
    /// <summary>Makes an admin key and gives it, unless a key has ever been made.</summary>
    public static async Task<string?> MakeAsync(Journal journal) => (await journal.WriteAsync<CreateKey.Answer>(Role.Admin, async entry =>
    {
        await entry.LockAsync("first key");
        return await entry.Session.Query<ApiKey>().AnyAsync() ? new(Guid.Empty, "", Role.Admin, null) : CreateKey.Record(entry, "first-admin", Role.Admin);
    })).Value.Key;
}
