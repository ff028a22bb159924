using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Foundation.Display;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Work.Agenda;

namespace Qmp.Web.Pages.Technologies;

internal sealed class OverviewPage : LabPage
{
    /// <summary>With more, the table would leave the first screen.</summary>
    private const int UsualLines = 8;

    public IReadOnlyList<OverviewRow> Rows { get; private set; } = [];

    public IReadOnlyList<AgendaItem> Agenda { get; private set; } = [];

    /// <summary>Null once the lab is set up.</summary>
    public Checklist? Checklist { get; private set; }

    public int LinesLeftOut => Query("today") == "all" ? 0 : Math.Max(0, Agenda.Count - UsualLines);

    public IEnumerable<AgendaLine> AgendaLines =>
        Agenda.SkipLast(LinesLeftOut).Select(item => new AgendaLine(item, Today));

    public override object? List => Rows.Count > 0 ? new Page<object>([.. Rows.Select(CsvRow)]) : null;

    public string Evidence()
    {
        var lots = Rows.Sum(row => row.Rates.Sample.Lots);
        var hours = Rows.Sum(row => row.Rates.Sample.DeviceHours);
        return $"{Show.Count(lots, "operating-life lot")}, {Show.Figure(hours)} device-hours";
    }

    /// <summary>What the cautions in the table mean.</summary>
    public string Cautions()
    {
        var figures = Rows.SelectMany(row => RateWords.Periods.Select(row.Rates.For));
        var codes = figures.SelectMany(figure => figure.Warnings).Select(warning => warning.Code).Distinct();
        return string.Join(' ', codes.Select(OverviewLine.Cautions.GetValueOrDefault).OfType<string>());
    }

    protected override async Task<Refusal?> LoadAsync()
    {
        await CatchUpAsync();
        Rows = await Snapshots.ReadAsync(null, Service<Overview>().ReadAsync);
        Agenda = await ReadAgenda.ReadAsync(Session, Today);

        var technologyIds = Rows.Select(row => row.Rates.TechnologyId).ToList();
        var taken = await FirstSteps.ReadAsync(Session, technologyIds);
        Guid? technology = technologyIds is [var first, ..] ? first : null;
        Checklist = taken.AreDone ? null : Checklist.Of(technology, taken, Caller.Role);
        return null;
    }

    private static object CsvRow(OverviewRow row) =>
        new
        {
            row.Rates.Technology,
            row.Rates.Month,
            row.Rates.Window,
            row.Rates.Confidence,
            row.Rates.UseTemperatureC,
            EarlyLife = BriefFigure.Of(row.Rates.EarlyLife),
            InherentLife = BriefFigure.Of(row.Rates.InherentLife),
            Overall = BriefFigure.Of(row.Rates.Overall),
            row.PendingAnalyses,
            row.Rates.Position,
        };
}
