using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Host.Demo;

/// <summary>
/// The monthly lots of every stress.
/// Chance is seeded by the months before the present, so the demo tells the same story on any day.
/// </summary>
internal static class DemoMonitor
{
    private const int Seed = 11;
    private const int SeedStride = 7919;

    /// <summary>The surface-mount plan, with each line's own supply, and HTOL read three times.</summary>
    public static IEnumerable<PlanRow> Plan(DemoLine line)
    {
        var plan = MonitorPlan.From(PlanBasis.Monitor, PackageStyle.PlasticSurfaceMount, lowPower: false, fabs: []);
        return plan.Rows.Select(row => row.Stress.IsOperatingLife() ? OperatingLifeRow(row, line) : row);
    }

    public static string ChamberOf(Stress stress) => stress.IsOperatingLife() ? "Oven 1" : $"{stress.Title()} 1";

    public static IEnumerable<DemoLot> Lots(Month present, int months) =>
        from monthsBack in Enumerable.Range(0, months + 1)
        from site in Sites()
        from row in Plan(site.Line)
        let sample = new Sample(monthsBack, site, row)
        where !sample.WasForgotten
        select LotOf(sample, present);

    private static PlanRow OperatingLifeRow(PlanRow row, DemoLine line) =>
        row with
        {
            Conditions = row.Conditions with { RiseC = 5, Voltage = line.StressVoltage },
            Readpoints = row.Stress == Stress.Htol ? [168, 500, 1000] : row.Readpoints,
        };

    private static List<Site> Sites()
    {
        List<Site> sites = [];
        foreach (var line in DemoLine.All)
        {
            foreach (var fab in line.Fabs)
            {
                sites.Add(new(sites.Count, line, fab));
            }
        }

        return sites;
    }

    private static DemoLot LotOf(Sample sample, Month present)
    {
        var (monthsBack, site, row) = sample;
        var line = site.Line;
        var week = site.Index % 3;
        var started = present.Plus(-monthsBack).FirstDay.AddDays(1 + 7 * week);
        var request = LotRequest.Of(row) with
        {
            Technology = line.Name,
            Lot = $"{line.Code}{started:yyMM}.{site.Fab[^1]}",
            Started = started,
            Units = sample.CameUpShort ? 42 : row.Units,
            Fab = site.Fab,
            Product = line.Product,
            Package = line.Package,
            Chamber = ChamberOf(row.Stress),
            DateCode = DateCodeOf(started.AddDays(-21)),
        };
        var rejects = new DemoRejects(line, row, new Random(Seed + SeedStride * sample.Number)).Draw(monthsBack);
        return new(request, [.. row.Readpoints], rejects)
        {
            IsPreconditioned = row.Stress is Stress.TemperatureCycle or Stress.Thb,
            Plan = new(PackageStyle.PlasticSurfaceMount, row),
        };
    }

    private static string DateCodeOf(DateOnly assembled)
    {
        var week = (assembled.DayOfYear + 6) / 7;
        return $"{assembled:yy}{week:00}";
    }

    /// <summary>A line at one of its fabs.</summary>
    private sealed record Site(int Index, DemoLine Line, string Fab);

    /// <summary>The lot that a site owes for one month and stress.</summary>
    private sealed record Sample(int MonthsBack, Site Site, PlanRow Row)
    {
        public int Number => MonthsBack * 100 + Site.Index * 10 + (int)Row.Stress;

        public bool WasForgotten => MonthsBack == 1 && Site.Index == 4 && Row.Stress == Stress.PressurePot;

        public bool CameUpShort => MonthsBack == 3 && Site.Index == 1 && Row.Stress == Stress.Hast;
    }
}
