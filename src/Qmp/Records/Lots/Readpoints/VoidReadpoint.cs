using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

internal static class VoidReadpoint
{
    /// <param name="Drop">The ids of the readpoint's failures that have an analysis.</param>
    public sealed record Request([property: Required] string? Reason, IReadOnlyList<string>? Drop = null);

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/lots/{id}/readpoints/{at}/void", (string id, string at, Write<Request> write) =>
                write.Run((journal, request) => RunAsync(journal, id, at, request))
            )
            .Needs(Role.Engineer)
            .WithSummary("Void a readpoint");

    public static Task<Result<RecordReceipt>> RunAsync(Journal journal, string id, string at, Request request) =>
        LotWrites.DecideAsync(journal, Role.Engineer, id, (_, lot) => Decide(lot, at, request));

    public static bool IsVoided(Lot lot, double at) => lot.ReadingAt(at) is null && lot.VoidedAt.Contains(at);

    private static Result<ILotEvent?> Decide(Lot lot, string at, Request request)
    {
        var checks = new Checks();
        var reason = checks.Reason(request.Reason);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        if (checks.ParseNumber("at", at) is { } number && IsVoided(lot, number))
        {
            return LotWrites.NoChange;
        }

        if (CorrectReadpoint.Find(lot, at).Refused(out var recorded, out var unknown))
        {
            return unknown;
        }

        if (FailedUnits.Recount(lot, recorded, failed: 0, serials: null, request.Drop).Refusal is { } undropped)
        {
            return undropped;
        }

        return new ReadpointVoided(recorded.At, reason);
    }
}
