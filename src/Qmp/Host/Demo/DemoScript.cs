using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Work.Reports;

namespace Qmp.Host.Demo;

/// <summary>All that happens in the simulated lab.</summary>
internal static class DemoScript
{
    private const int Months = 36;

    /// <summary>
    /// The lots of these last months are recorded day by day, and earlier ones by <see cref="DemoArchive"/>.
    /// </summary>
    public const int MonthsLived = 5;

    public static IEnumerable<DemoStep> Steps(DateOnly today)
    {
        var present = Month.Of(today);
        var opening = present.Plus(-Months).FirstDay;
        var firstLived = present.Plus(-MonthsLived);
        var lots = DemoMonitor.Lots(present, Months).ToLookup(lot => lot.Started >= firstLived.FirstDay);
        return
        [
            .. DemoLine.All.Select(line => Definition(line, opening)),
            .. DemoArchive.Steps(lots[false]),
            .. lots[true].SelectMany(lot => lot.Steps()),
            .. DemoModules.ControllerBoard(present),
            .. MistypedCount(present.Plus(-3)),
            .. OvenFault(present.Plus(-7)),
            .. DemoLifeTest.Steps(present),
            .. DemoOven.Steps(today),
            // It goes out between the mistyped count and its correction.
            Report(present.Plus(-3)),
            .. DemoProgramme.Steps(firstLived.Plus(-1).FirstDay, today),
            .. DemoAlerts.Steps(today, MonthsLived),
            DemoAttachments.Micrograph(today),
            .. DemoModules.SramModules(present.Plus(-5).FirstDay),
        ];
    }

    private static DemoStep Definition(DemoLine line, DateOnly day) =>
        DemoStep.Of(day, hour: 7, staff => DefineTechnology.RunAsync(staff.Engineer, line.Technology));

    private static DemoStep Report(Month month) =>
        DemoStep.Of(month.FirstDay.AddDays(26), hour: 9, staff =>
            IssueReport.RunAsync(staff.Engineer, staff.Printer, new($"{month}"))
        );

    private static IEnumerable<DemoStep> MistypedCount(Month month)
    {
        var lot = ExtraLot("C-QUAL.7", month);
        var mistypedOn = lot.Started.AddDays(21);
        var correctedOn = lot.Started.AddDays(23);
        var correction = new CorrectReadpoint.Request
        {
            Failed = 0,
            Removed = 2,
            Reason = "The two units were pulled for construction analysis, and typed in the wrong column.",
        };
        return
        [
            .. lot.Steps(complete: false),
            DemoStep.Of(mistypedOn, DemoStep.ReadpointHour, staff =>
                RecordReadpoint.RunAsync(staff.Technician, lot.Id, new() { At = 500, Failed = 2 })
            ),
            DemoStep.Of(correctedOn, hour: 9, staff =>
                CorrectReadpoint.RunAsync(staff.Technician, lot.Id, "500", correction)
            ),
            lot.Completion(correctedOn),
        ];
    }

    private static IEnumerable<DemoStep> OvenFault(Month month)
    {
        const string reason = "The oven's controller failed and overshot.";
        var lot = ExtraLot("C-QUAL.6", month);
        return
        [
            .. lot.Steps(complete: false),
            DemoStep.Of(lot.Started.AddDays(12), hour: 9, staff =>
                ChangeLotStatus.AbortAsync(staff.Technician, lot.Id, new(reason))
            ),
            DemoAttachments.OvenChart(lot, lot.Started.AddDays(12)),
        ];
    }

    private static DemoLot ExtraLot(string name, Month month)
    {
        var request = new LotRequest
        {
            Technology = "CMOS 180",
            Lot = name,
            Stress = "htol",
            Started = month.FirstDay.AddDays(4),
            Units = 77,
            TemperatureC = 125,
            RiseC = 5,
            Voltage = 2.1,
            Fab = "Fab 1",
        };
        return new(request, readpoints: [168], rejects: []);
    }
}
