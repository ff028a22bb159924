using Qmp.EventLog;
using Qmp.Http;
using Qmp.Input;

namespace Qmp.Modules;

internal static class DefineModule
{
    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/modules", (Write<ModuleRequest> write) => write.Run(RunAsync)).Needs(Role.Engineer).WithSummary("Define a module");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, ModuleRequest request) => journal.WriteAsync(Role.Engineer, async entry =>
        await (await request.CheckAsync(entry.Session, new())).ThenAsync(definition => Module.All.DefineAsync(entry, definition)));
}
