using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;

namespace Qmp.Records.Laboratory;

internal static class ChangeTimeZone
{
    public sealed record Request(
        [property: Required, Description("An IANA name, such as Asia/Taipei, or UTC.")] string? TimeZone,
        string? Reason = null
    );

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPut("/lab", (Write<Request> write) => write.Run(RunAsync))
            .Needs(Role.Admin)
            .WithSummary("Set the lab's time zone")
            .WithDescription("It holds from now on. Every answer about an earlier time stays as it was.");

    public static async Task<Result<RecordReceipt>> RunAsync(Journal journal, Request request)
    {
        var receipt = await journal.WriteAsync(Role.Admin, work => DecideAsync(work, request));
        await journal.ReadZonesAsync();
        return receipt;
    }

    private static async Task<Result<RecordReceipt>> DecideAsync(UnitOfWork work, Request request)
    {
        if (Check(request).Refused(out var change, out var invalid))
        {
            return invalid;
        }

        var events = await Calendar.LockAndReadAsync(work);
        var zones = LabZones.Of(events);
        if (change.TimeZone == zones.Name)
        {
            return work.Change(Calendar.Stream, zones.Changes, next: null);
        }

        // A change eastward may bring the next month with it.
        var month = zones.With(change.TimeZone, work.Now).MonthOf(work.Now);
        var receipt = work.Change(Calendar.Stream, zones.Changes, change);
        work.Append(Calendar.Stream, Calendar.OpeningOf(month, events));
        return receipt;
    }

    private static Result<TimeZoneChanged> Check(Request request)
    {
        var checks = new Checks();
        var given = checks.Required("timeZone", checks.Name("timeZone", request.TimeZone)).Replace(' ', '_');
        var name = LabZones.Names.FirstOrDefault(each => each.Equals(given, StringComparison.OrdinalIgnoreCase));
        checks.That(name is not null, "timeZone", $"{Unknown(given)}");
        var reason = checks.Note("reason", request.Reason);
        return checks.Then(() => new TimeZoneChanged(name!, reason));
    }

    // Not the nearest of all names: EST for JST, or Etc/GMT+8 for GMT+8, lies on the other side of the world.
    private static string Unknown(string given)
    {
        var ofCity = LabZones.Names.FirstOrDefault(name =>
            !name.StartsWith("Etc/", StringComparison.Ordinal)
            && name.EndsWith($"/{given.Split('/')[^1]}", StringComparison.OrdinalIgnoreCase)
        );
        var advice = ofCity is null ? "Give its IANA name, such as Asia/Taipei." : $"Did you mean '{ofCity}'?";
        return $"'{Names.Shorten(given)}' is not a known time zone. {advice}";
    }
}
