using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Plans;

namespace Qmp.Host.Demo;

internal static class DemoProgramme
{
    public static IEnumerable<DemoStep> Steps(DateOnly plannedOn, DateOnly today)
    {
        foreach (var line in DemoLine.All)
        {
            yield return new(plannedOn, Hour: 7, staff => SetUpAsync(staff, line));
        }

        var chamber = DemoMonitor.ChamberOf(Stress.Thb);
        var outage = new RecordOutage.Request(chamber, Lots: null, Hours: 20, "The water supply failed overnight.");
        yield return DemoStep.Of(today.AddDays(-1), hour: 6, staff => RecordOutage.RunAsync(staff.Technician, outage));
    }

    /// <summary>Gives a line its plan and its family. Asking for a value stops the load at a refusal.</summary>
    private static async Task SetUpAsync(Staff staff, DemoLine line)
    {
        var plan = new ChangePlan.Request(
            PackageStyle: PackageStyle.PlasticSurfaceMount.Name(),
            Fabs: line.Fabs,
            Rows: DemoMonitor.Plan(line).Select(PlanRowRequest.Of).ToList()
        );
        var planned = await ChangePlan.RunAsync(staff.Engineer, line.Name, plan);
        _ = planned.Value;

        var series = line.Product[..4];
        var family = new Families.Request($"{series} series", line.Name, line.Product, PartNumbers: [$"{series}*"]);
        var defined = await Families.DefineAsync(staff.Engineer, family);
        _ = defined.Value;
    }
}
