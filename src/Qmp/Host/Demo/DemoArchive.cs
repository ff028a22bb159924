using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Host.Demo;

/// <summary>
/// The simulated lab's earlier years, in which it entered a month's lots together once they had ended. That is one
/// write for a month, where living through it takes over a hundred.
/// </summary>
internal static class DemoArchive
{
    /// <summary>By then the month's last lot has been read, and its failures analysed.</summary>
    private const int MonthsUntilEntered = 3;

    private static readonly Preconditioning Preconditioning = new(
        SoakWindow.All.First(window => window is { Table: SoakTable.Jedec, Level: "3" }),
        BakeHours: 24,
        BakeC: 125,
        SoakHours: 193,
        SoakC: 30,
        SoakHumidityPercent: 60,
        Reflows: 3,
        PeakC: 260,
        ObservedOn: null
    );

    public static IEnumerable<DemoStep> Steps(IEnumerable<DemoLot> lots) =>
        from month in lots.GroupBy(lot => Month.Of(lot.Started))
        select DemoStep.Of(month.Key.Plus(MonthsUntilEntered).FirstDay, hour: 5, staff =>
            staff.Engineer.WriteAsync(Role.Engineer, work => EnterAsync(work, month))
        );

    private static async Task<Result<Receipt>> EnterAsync(UnitOfWork work, IGrouping<Month, DemoLot> lots)
    {
        var ids = (await work.Session.TechnologyNamesAsync()).ToDictionary(each => each.Value, each => each.Key);
        var entered = await EnteredAsync(work, lots.Key);
        foreach (var lot in lots)
        {
            var checks = new Checks();
            var details = lot.Request.Details(checks, work.Today);
            if (checks.Refusal is { } invalid)
            {
                return invalid;
            }

            var started = new LotStarted(ids[lot.Request.Technology!], details, Plan: lot.Plan);
            if (entered.Contains(details.Identity(started.TechnologyId)))
            {
                continue;
            }

            work.Start(work.NewId(), Events(lot).Prepend(started).Select(each => ((object)each, (Source?)null)));
        }

        return new Receipt();
    }

    /// <summary>
    /// The identities of the month's lots that are there already, as when an interrupted load goes on.
    /// </summary>
    private static async Task<HashSet<string>> EnteredAsync(UnitOfWork work, Month month)
    {
        var number = LotClaim.Number(month);
        var claims = work.Session.Query<LotClaim>().Where(claim => claim.MonthNumber == number);
        return [.. await claims.Select(claim => claim.Identity).ToListAsync()];
    }

    private static IEnumerable<ILotEvent> Events(DemoLot lot)
    {
        if (lot.IsPreconditioned)
        {
            yield return new LotPreconditioned(Preconditioning with { ObservedOn = lot.Started });
        }

        var numbered = 0;
        foreach (var (index, at) in lot.Readpoints.Index())
        {
            var rejects = lot.RejectsAt(index);
            List<FailedUnit> units =
            [
                .. rejects.Select((_, unit) => new FailedUnit(++numbered, lot.Serial(index, unit))),
            ];
            yield return new ReadpointRecorded(new(at, units, Removed: 0, lot.DayOf(at)));
            foreach (
                var analysed in rejects.Zip(units).SelectMany(each => Analysed(each.First, each.Second, lot.DayOf(at)))
            )
            {
                yield return analysed;
            }
        }

        yield return new LotCompleted(lot.DayOf(lot.Readpoints[^1]), Note: null);
    }

    private static IEnumerable<ILotEvent> Analysed(DemoReject reject, FailedUnit unit, DateOnly foundOn)
    {
        var found = reject.Analysis;
        var analysis = new Analysis(found.Mechanism, found.Discount, found.Reason, found.RootCause)
        {
            CorrectiveAction = found.CorrectiveAction,
            Lab = found.Lab,
            ObservedOn = foundOn.AddDays(reject.Days),
        };
        yield return new FailuresAnalysed([unit.Number], analysis);
        if (found.CorrectiveAction is not null)
        {
            yield return new FailureTracked(unit.Number, new(found.Lab, found.CorrectiveAction, ActionClosed: true));
        }
    }
}
