using System.Text.Json;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Pages.Forms;

namespace Qmp.Pages.Lots;

/// <param name="Presets">For a new lot: what each stress fills in.</param>
internal sealed record LotForm(PostForm Form, IReadOnlyList<Option> Technologies, string? Presets = null)
{
    public static string UsualPresets { get; } = JsonSerializer.Serialize(Enum.GetValues<Stress>().ToDictionary(stress => stress.Name(), stress =>
    {
        var (units, plannedReadpoints, at) = Usual.For(stress);
        return new { units, plannedReadpoints, at.TemperatureC, at.Voltage, at.HumidityPercent, at.PressurePsig, at.LowC, at.HighC };
    }), Json.Options);

    /// <summary>A condition for a field that only some stresses have.</summary>
    public static string When(Func<Stress, bool> applies) => $"stress={string.Join('|', Enum.GetValues<Stress>().Where(applies).Select(stress => stress.Name()))}";
}
