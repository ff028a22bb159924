using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.WaferLots;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.WaferLots;

internal sealed record TypedStress : StressRequest
{
    public bool? Ticked { get; init; }

    public static TypedStress Of(PlanRow row, bool ticked) =>
        new()
        {
            Ticked = ticked,
            Units = row.Units,
            PlannedReadpoints = row.Readpoints,
            TemperatureC = row.Conditions.TemperatureC,
            RiseC = row.Conditions.RiseC > 0 ? row.Conditions.RiseC : null,
            Voltage = row.Conditions.Voltage,
            HumidityPercent = row.Conditions.HumidityPercent,
            PressurePsig = row.Conditions.PressurePsig,
            LowC = row.Conditions.LowC,
            HighC = row.Conditions.HighC,
        };
}

internal sealed record WaferLotForm : WaferLotRequest
{
    /// <summary>By the stress's name.</summary>
    public IReadOnlyDictionary<string, TypedStress>? Rows { get; init; }

    public List<string> Ticked() => [.. Rows?.Where(row => row.Value.Ticked == true).Select(row => row.Key) ?? []];

    /// <summary>
    /// The API takes the plan's values for those left out. A field that someone has emptied must not.
    /// </summary>
    public Refusal? Blanks()
    {
        var checks = new Checks();
        checks.That(Ticked().Count > 0, "", "No stress is ticked.");
        foreach (var stress in Ticked())
        {
            var row = Rows![stress];
            var temperature = stress == Stress.TemperatureCycle.Name() ? "lowC" : "temperatureC";
            checks.Required(KeyedRows.Field(stress, "units"), row.Units);
            checks.Required(KeyedRows.Field(stress, temperature), row.TemperatureC ?? row.LowC);
        }

        return checks.Refusal;
    }

    public WaferLotRequest AsRequest() =>
        this with
        {
            Stresses = [.. Ticked().Select(stress => Rows![stress] with { Stress = stress })],
        };
}

/// <summary>One stress's line in the form.</summary>
/// <param name="Chambers">Those to offer.</param>
internal sealed record StressRow(PostForm Form, Stress Stress, bool IsPlanned, IReadOnlyList<Option> Chambers)
{
    public bool IsCycled => Stress == Stress.TemperatureCycle;

    /// <summary>A plan may give a dry stress a pressure too.</summary>
    public bool HasPressure => Stress.IsHumid() || Form.Values[Field("pressurePsig")].Length > 0;

    public string Field(string name) => KeyedRows.Field(Stress.Name(), name);
}
