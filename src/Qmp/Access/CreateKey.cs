using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;

namespace Qmp.Access;

internal static class CreateKey
{
    public sealed record Request(string? Name, string? Role);

    /// <param name="Key">Shown this once. A repeat of the request gives null.</param>
    public sealed record Answer(Guid Id, string Name, Role Role, string? Key) : Receipt
    {
        public override Receipt ForRepeats() => this with { Key = null };
    }

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/keys", (Write<Request> write) => write.Run(RunAsync)).Needs(Role.Admin).WithSummary("Make a key");

    public static Task<Result<Answer>> RunAsync(Journal journal, Request request) => journal.WriteAsync(Role.Admin, entry =>
    {
        var checks = new Checks();
        var name = checks.Required("name", checks.Name("name", request.Name));
        var role = checks.Required("role", checks.Choice<Role>("role", request.Role, "role"));
        return Task.FromResult(checks.Then(() => Record(entry, name, role)));
    });

    public static Answer Record(Entry entry, string name, Role role)
    {
        var (id, secret) = (entry.NewId(), Secrets.New("qmp_"));
        entry.Start(id, new KeyCreated(name, role));
        entry.Session.Insert(new ApiKey(id, name, role, Secrets.Hash(secret), new(entry.Caller.Name, entry.Now)));
        return new(id, name, role, secret);
    }
}
