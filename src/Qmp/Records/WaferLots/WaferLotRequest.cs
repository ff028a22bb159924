using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Qmp.Records.Lots;

namespace Qmp.Records.WaferLots;

/// <summary>One stress of a wafer lot. A row that gives no condition at all runs at the plan's.</summary>
internal record StressRequest
{
    [Required]
    public string? Stress { get; init; }

    [Description("The plan's by default.")]
    public int? Units { get; init; }

    [Description("The conditions are the plan's if none of them is given.")]
    public double? TemperatureC { get; init; }

    public double? RiseC { get; init; }

    public double? Voltage { get; init; }

    public double? HumidityPercent { get; init; }

    public double? PressurePsig { get; init; }

    public double? LowC { get; init; }

    public double? HighC { get; init; }

    [Description("The plan's by default.")]
    public IReadOnlyList<double>? PlannedReadpoints { get; init; }

    public string? Chamber { get; init; }

    /// <param name="planned">Null for a stress that is not in the plan.</param>
    public LotRequest Over(PlanRow? planned)
    {
        var usual = planned is null ? new LotRequest() : LotRequest.Of(planned);
        var given = new LotRequest
        {
            TemperatureC = TemperatureC,
            RiseC = RiseC,
            Voltage = Voltage,
            HumidityPercent = HumidityPercent,
            PressurePsig = PressurePsig,
            LowC = LowC,
            HighC = HighC,
        };
        var conditions = given == new LotRequest() ? usual : given;
        return conditions with
        {
            Stress = Stress,
            Units = Units ?? usual.Units,
            PlannedReadpoints = PlannedReadpoints ?? usual.PlannedReadpoints,
            Chamber = Chamber,
        };
    }
}

internal record WaferLotRequest
{
    /// <summary>The fields that hold for every stress.</summary>
    public static readonly string[] SharedFields =
    [
        "technology",
        "lot",
        "started",
        "fab",
        "product",
        "package",
        "packageStyle",
        "dateCode",
        "note",
    ];

    [Description("Its name or id.")]
    [Required]
    public string? Technology { get; init; }

    [Required]
    public string? Lot { get; init; }

    [Required]
    public DateOnly? Started { get; init; }

    public string? Fab { get; init; }

    public string? Product { get; init; }

    public string? Package { get; init; }

    [Description("plastic, plastic-surface-mount or hermetic. That of the technology's plan by default.")]
    public string? PackageStyle { get; init; }

    public string? DateCode { get; init; }

    public string? Note { get; init; }

    [Description("Every stress of the technology's plan by default.")]
    public IReadOnlyList<StressRequest>? Stresses { get; init; }

    public LotRequest On(LotRequest stress) =>
        stress with
        {
            Technology = Technology,
            Lot = Lot,
            Started = Started,
            Fab = Fab,
            Product = Product,
            Package = Package,
            PackageStyle = PackageStyle,
            DateCode = DateCode,
            Note = Note,
        };
}
