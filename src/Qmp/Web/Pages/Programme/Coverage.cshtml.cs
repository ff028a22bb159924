using Qmp.Figures.Programme;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;
using Qmp.Reliability;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Programme;

internal sealed class CoveragePage : LabPage
{
    public IReadOnlyList<CoverageCell> Cells { get; private set; } = [];

    public CoverageBoard Board => new(Cells, Month.Of(Today), mayStart: Can(Role.Technician));

    public Refusal? BadControl { get; private set; }

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    public override object? List => Cells.Count > 0 ? new Page<CoverageCell>(Cells) : null;

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await TechnologiesAsync();
        var read = Snapshots.ReadAsync(null, snapshot =>
            Coverage.ReadAsync(snapshot, new(Query("technology"), Query("month"), Query("months")))
        );
        BadControl = await read.IntoAsync(cells => Cells = cells);
        return null;
    }

    /// <summary>An alert's link gives its technology by id, which outlasts a change of name.</summary>
    private async Task<IReadOnlyList<Option>> TechnologiesAsync()
    {
        var options = await Choices.TechnologiesAsync(Session);
        if (!Guid.TryParse(Query("technology"), out var id))
        {
            return options;
        }

        var name = (await Session.TechnologyNamesAsync()).GetValueOrDefault(id);
        return [.. options.Select(option => option.Value == name ? option with { Value = $"{id}" } : option)];
    }
}
