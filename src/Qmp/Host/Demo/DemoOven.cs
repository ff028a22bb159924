using Qmp.Records.Lots;

namespace Qmp.Host.Demo;

/// <summary>An oven that is to be opened today: twelve lots are due at 168 h, and two went in later.</summary>
internal static class DemoOven
{
    private const int DueLots = 12;
    private const int LaterLots = 2;

    public static IEnumerable<DemoStep> Steps(DateOnly today)
    {
        var lots = Enumerable.Range(1, DueLots + LaterLots).Select(number => LotOf(number, today)).ToList();
        var reject = new ReadpointRequest
        {
            At = 0,
            Failed = 1,
            Serials = ["SN-0412"],
            Note = "Standby current over its limit before stress.",
        };
        return
        [
            .. lots.SelectMany(lot => lot.Steps(complete: false)),
            DemoStep.Of(lots[0].Started, hour: 9, staff =>
                RecordReadpoint.RunAsync(staff.Technician, lots[0].Id, reject)
            ),
        ];
    }

    private static DemoLot LotOf(int number, DateOnly today)
    {
        var line = DemoLine.All[0];
        var htol = DemoMonitor.Plan(line).First(row => row.Stress == Stress.Htol);
        var request = LotRequest.Of(htol) with
        {
            Technology = line.Name,
            Lot = $"{line.Code}-RAMP.{number:00}",
            Started = today.AddDays(number <= DueLots ? -7 : -3),
            Fab = line.Fabs[number % line.Fabs.Length],
            Product = "QX1808",
            Package = line.Package,
            Chamber = "Oven 2",
        };
        return new(request, readpoints: [], rejects: []);
    }
}
