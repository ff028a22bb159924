using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

/// <summary>What a request describes, once it has passed its checks.</summary>
internal sealed record CheckedLot(Technology Technology, LotDetails Details);

internal record LotRequest
{
    [Description("Its name or id.")]
    [Required]
    public string? Technology { get; init; }

    [Required]
    public string? Lot { get; init; }

    [Description(
        "early-life, htol, hast, temperature-cycle, thb, pressure-pot, unbiased-hast or high-temperature-storage."
    )]
    [Required]
    public string? Stress { get; init; }

    [Required]
    public DateOnly? Started { get; init; }

    [Required]
    public int? Units { get; init; }

    [Description("The ambient under stress. A temperature cycle has lowC and highC instead.")]
    public double? TemperatureC { get; init; }

    [Description("Self-heating of the junction, in use and under stress alike. 0 by default.")]
    public double? RiseC { get; init; }

    public double? Voltage { get; init; }

    public double? HumidityPercent { get; init; }

    public double? PressurePsig { get; init; }

    public double? LowC { get; init; }

    public double? HighC { get; init; }

    public string? Fab { get; init; }

    public string? Product { get; init; }

    public string? Package { get; init; }

    [Description("plastic, plastic-surface-mount or hermetic. That of the technology's plan by default.")]
    public string? PackageStyle { get; init; }

    public string? Chamber { get; init; }

    public string? DateCode { get; init; }

    public string? Note { get; init; }

    [Description("Where the lot is to be read, if not at its plan's readpoints.")]
    public IReadOnlyList<double>? PlannedReadpoints { get; init; }

    /// <summary>As much of a request as a row of a plan gives.</summary>
    public static LotRequest Of(PlanRow row) =>
        At<LotRequest>(row.Conditions) with
        {
            Stress = row.Stress.Name(),
            Units = row.Units,
            PlannedReadpoints = row.Readpoints,
        };

    /// <summary>The request that would start this lot as it now stands.</summary>
    public static T Of<T>(Lot lot, string technology)
        where T : LotRequest, new() =>
        At<T>(lot.Details.Conditions) with
        {
            Technology = technology,
            Lot = lot.Details.Lot,
            Stress = lot.Details.Stress.Name(),
            Started = lot.Details.Started,
            Units = lot.Details.Units,
            Fab = lot.Details.Fab,
            Product = lot.Details.Product,
            Package = lot.Details.Package,
            PackageStyle = lot.Details.PackageStyle?.Name(),
            Chamber = lot.Details.Chamber,
            DateCode = lot.Details.DateCode,
            Note = lot.Details.Note,
            PlannedReadpoints = lot.Details.PlannedReadpoints,
        };

    public async Task<Result<CheckedLot>> CheckAsync(UnitOfWork work, Checks checks)
    {
        var technology = await Technologies.Technology.All.FindAsync(work.Session, checks, "technology", Technology);
        checks.Required("technology", technology?.Name);
        var details = Details(checks, work.Today);
        return checks.Then(() => new CheckedLot(technology!, details));
    }

    /// <summary>All but the technology, which has to be looked up.</summary>
    public LotDetails Details(Checks checks, DateOnly today)
    {
        var stress = CheckStress(checks);
        var started = checks.Required("started", Started);
        var units = checks.Required("units", Units);
        var conditions = new Conditions(TemperatureC, RiseC ?? 0, Voltage, HumidityPercent, PressurePsig, LowC, HighC);
        var given = new LotDetails(Lot ?? "", stress, started, units, conditions)
        {
            Fab = Fab,
            Product = Product,
            Package = Package,
            PackageStyle = checks.Choice<PackageStyle>("packageStyle", PackageStyle, "style of package"),
            Chamber = Chamber,
            DateCode = DateCode,
            Note = Note,
            PlannedReadpoints = PlannedReadpoints,
        };
        return given.Checked(checks, today);
    }

    private Stress CheckStress(Checks checks)
    {
        var known = checks.Choice<Stress>("stress", Stress, "stress");
        checks.Required("stress", known);

        // An unknown stress is checked as the kind that its conditions suggest, so that it raises one problem and not
        // three.
        var suggested = LowC is null ? Lots.Stress.Thb : Lots.Stress.TemperatureCycle;
        return known ?? suggested;
    }

    private static T At<T>(Conditions conditions)
        where T : LotRequest, new() =>
        new()
        {
            TemperatureC = conditions.TemperatureC,
            RiseC = conditions.RiseC,
            Voltage = conditions.Voltage,
            HumidityPercent = conditions.HumidityPercent,
            PressurePsig = conditions.PressurePsig,
            LowC = conditions.LowC,
            HighC = conditions.HighC,
        };
}
