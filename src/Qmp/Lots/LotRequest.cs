using System.ComponentModel;
using Qmp.EventLog;
using Qmp.Input;
using Qmp.Technologies;

namespace Qmp.Lots;

internal record LotRequest
{
    [Description("Its name or id.")]
    public string? Technology { get; init; }

    public string? Lot { get; init; }

    [Description("early-life, htol, hast, temperature-cycle, thb, pressure-pot, unbiased-hast or high-temperature-storage.")]
    public string? Stress { get; init; }

    public DateOnly? Started { get; init; }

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

    public string? DateCode { get; init; }

    public string? Note { get; init; }

    [Description("Where the lot is to be read, if not at the usual readpoints of its stress.")]
    public IReadOnlyList<double>? PlannedReadpoints { get; init; }

    /// <summary>The request that would start this lot as it now stands.</summary>
    public static T Of<T>(Lot lot, string technology) where T : LotRequest, new() => new()
    {
        Technology = technology,
        Lot = lot.Details.Lot,
        Stress = lot.Details.Stress.Name(),
        Started = lot.Details.Started,
        Units = lot.Details.Units,
        TemperatureC = lot.Details.Conditions.TemperatureC,
        RiseC = lot.Details.Conditions.RiseC,
        Voltage = lot.Details.Conditions.Voltage,
        HumidityPercent = lot.Details.Conditions.HumidityPercent,
        PressurePsig = lot.Details.Conditions.PressurePsig,
        LowC = lot.Details.Conditions.LowC,
        HighC = lot.Details.Conditions.HighC,
        Fab = lot.Details.Fab,
        Product = lot.Details.Product,
        Package = lot.Details.Package,
        DateCode = lot.Details.DateCode,
        Note = lot.Details.Note,
        PlannedReadpoints = lot.Details.PlannedReadpoints,
    };

    public async Task<Result<(Technology Technology, LotDetails Details)>> CheckAsync(Entry entry, Checks checks)
    {
        var technology = await Technologies.Technology.All.FindAsync(entry.Session, checks, "technology", Technology);
        checks.Required("technology", technology?.Name);
        var known = checks.Choice<Stress>("stress", Stress, "stress");
        checks.Required("stress", known);

        // An unknown stress is checked as the kind that its conditions suggest, so that it raises one problem and not three.
        var stress = known ?? (LowC is not null ? Lots.Stress.TemperatureCycle : Lots.Stress.Thb);
        var details = new LotDetails(Lot ?? "", stress, checks.Required("started", Started), checks.Required("units", Units),
            new(TemperatureC, RiseC ?? 0, Voltage, HumidityPercent, PressurePsig, LowC, HighC))
        {
            Fab = Fab,
            Product = Product,
            Package = Package,
            DateCode = DateCode,
            Note = Note,
            PlannedReadpoints = PlannedReadpoints,
        }.Checked(checks, entry.Today);
        return checks.Then(() => (technology!, details));
    }
}
