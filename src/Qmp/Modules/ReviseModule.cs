using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;

namespace Qmp.Modules;

internal static class ReviseModule
{
    public sealed record Request : ModuleRequest
    {
        public string? Reason { get; init; }
    }

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPatch("/modules/{id}", (string id, Write<Request> write) => write.Patch((journal, edit) => RunAsync(journal, id, edit)))
            .Needs(Role.Engineer).WithSummary("Revise a module").WithDescription("Give the fields that change, and a reason. `parts` and `interconnect` are replaced whole. Null clears a field.");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, string id, Edit<Request> edit) => journal.WriteAsync(Role.Engineer, entry =>
        Module.All.ReviseAsync(entry, id, module => edit(ModuleRequest.Of<Request>(module.Current(), technology => technology.ToString())).ThenAsync(async request =>
        {
            var checks = new Checks();
            var reason = checks.Reason(request.Reason);
            return (await request.CheckAsync(entry.Session, checks)).Map(definition => (definition, reason));
        })));
}
