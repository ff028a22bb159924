using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Work.Monitoring;

internal static class ConfirmClock
{
    private static readonly TimeSpan Tolerance = TimeSpan.FromMinutes(5);

    public sealed record Request(
        [property: Required, Description("The present time, by a clock that you trust.")] DateTimeOffset? Now
    );

    public static void Map(IEndpointRouteBuilder api)
    {
        var clock = api.MapGroup("").WithTags("Clock").Needs(Role.Admin);
        clock
            .MapGet("/clock", (IClockKeeper keeper) => new Answer<ClockView>(keeper.Look()))
            .WithSummary("Read the service's clock, and any doubts about it");
        clock
            .MapPost("/clock/confirm", (IClockKeeper keeper, Write<Request> write) =>
                write.Run((journal, request) => RunAsync(journal, keeper, request))
            )
            .WithSummary("Say that the service's clock is right, and correct any record dated later");
    }

    /// <summary>The caller states the time, so that nobody vouches for a clock that they have not seen.</summary>
    public static async Task<Result<Receipt>> RunAsync(Journal journal, IClockKeeper keeper, Request request)
    {
        var checks = new Checks();
        var stated = checks.Required("now", request.Now);
        if ((journal.Lacks(Role.Admin) ?? checks.Refusal) is { } refusal)
        {
            return refusal;
        }

        var shown = keeper.Look().Now;
        if ((shown - stated).Duration() > Tolerance)
        {
            return Refusal.Conflict("now", $"The service's clock says {Show.Time(shown)}, not {Show.Time(stated)}.");
        }

        return await keeper.ConfirmAsync(journal);
    }
}
