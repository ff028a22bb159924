using Marten;
using Qmp.Http;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Technologies;

namespace Qmp.Imports;

/// <summary>All results in the clean file's form. With the exported models they give the same figures in an empty service.</summary>
internal static class ExportResults
{
    private static readonly Field[] Columns = [.. Enum.GetValues<Field>().Except([Field.JunctionC, Field.Conditions, Field.Cycles, Field.Ignore])];

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/exports/results", (IQuerySession session) => Results(session)).Produces<string>(200, "text/csv").WithSummary("All results, as a file that imports again");
        api.MapGet("/exports/technologies", (IQuerySession session) => ModelsAsync(session)).WithSummary("All technologies, each as the body that would define it");
        api.MapGet("/imports/template", Template).Produces<string>(200, "text/csv").WithSummary("A results file to fill in");
    }

    public static IResult Results(IQuerySession session) => new CsvFile("results.csv", [.. Columns.Select(Fields.Heading)], RowsAsync(session));

    /// <summary>Each has its whole catalogue, so it means the same under any later release's defaults.</summary>
    public static async Task<Page<TechnologyRequest>> ModelsAsync(IQuerySession session) => new([.. (await session.Query<Technology>().ToListAsync())
        .OrderBy(each => Names.Key(each.Name), StringComparer.Ordinal)
        .Select(each => (TechnologyRequest)(ReviseTechnology.AsItIs(each) with
        {
            Mechanisms = each.Model().Mechanisms.ToDictionary(entry => entry.Key, entry => new MechanismRequest(entry.Value.ActivationEnergyEv, entry.Value.PerVolt, entry.Value.AngstromsPerVolt)),
        }))]);

    public static IResult Template() => new CsvFile("results-template.csv",
        ["technology", "lot", "stress", "started", "units", "temperature_c", "rise_c", "voltage", "humidity_percent", "pressure_psig", "low_c", "high_c", "fab", "product", "package", "readpoint", "failed", "removed", "mechanism", "reason"],
        AsyncEnumerable.Empty<object?[]>());

    private static async IAsyncEnumerable<object?[]> RowsAsync(IQuerySession session)
    {
        var technologies = await session.TechnologyNamesAsync();
        var lots = session.AdvancedSql.StreamAsync<string>(
            $"""
            select d.data::text from {EventLog.Log.Schema}.mt_doc_lot d join {EventLog.Log.Schema}.mt_doc_technology t on t.id = d.technology_id where d.status_name <> 'voided'
            order by t.data->>'name', d.data->'details'->>'started', d.lot_key, d.data->>'stressName', d.data->'details'->'conditions'
            """, CancellationToken.None);
        await foreach (var json in lots)
        {
            var lot = System.Text.Json.JsonSerializer.Deserialize<Lot>(json, Json.Options)!;
            foreach (var reading in lot.Readings().DefaultIfEmpty())
            {
                yield return Array.ConvertAll(Columns, field => field.DescribesLot() ? LotCell(field, lot, technologies) : reading is null ? null : ResultCell(field, lot, reading));
            }
        }
    }

    private static object? LotCell(Field field, Lot lot, Dictionary<Guid, string> technologies) => field switch
    {
        Field.Technology => technologies[lot.TechnologyId],
        Field.Lot => lot.Details.Lot,
        Field.Stress => lot.StressName,
        Field.Started => lot.Details.Started,
        Field.Units => lot.Details.Units,
        Field.TemperatureC => lot.Details.Conditions.TemperatureC,
        Field.LowC => lot.Details.Conditions.LowC,
        Field.HighC => lot.Details.Conditions.HighC,
        Field.RiseC => lot.Details.Conditions.RiseC,
        Field.Voltage => lot.Details.Conditions.Voltage,
        Field.HumidityPercent => lot.Details.Conditions.HumidityPercent,
        Field.PressurePsig => lot.Details.Conditions.PressurePsig,
        Field.Fab => lot.Details.Fab,
        Field.Product => lot.Details.Product,
        Field.Package => lot.Details.Package,
        Field.DateCode => lot.Details.DateCode,
        Field.LotNote => lot.Details.Note,
        _ => lot.Status == LotStatus.Historic ? null : lot.StatusName,
    };

    private static object? ResultCell(Field field, Lot lot, Lots.Reading reading)
    {
        string? PerUnit(Func<FailedUnit, FailureCase, string?> text) => reading.Failures.Select(unit => text(unit, lot.Case(unit.Number))).ToList() is var texts && texts.Exists(each => each is not null)
            ? string.Join('|', texts.Select(each => each?.Replace("|", "\\|", StringComparison.Ordinal)))
            : null;
        return field switch
        {
            Field.Readpoint => reading.At,
            Field.Failed => reading.Failures.Count,
            Field.Removed => reading.Removed,
            Field.Mechanism => PerUnit((_, work) => work.Finding()),
            Field.ObservedOn => reading.ObservedOn,
            Field.Note => reading.Note,
            Field.Serials => PerUnit((unit, _) => unit.Serial),
            Field.Reason => PerUnit((_, work) => work.Analysis?.Reason),
            Field.RootCause => PerUnit((_, work) => work.Analysis?.RootCause),
            Field.CorrectiveAction => PerUnit((_, work) => work.Tracking.CorrectiveAction),
            _ => PerUnit((_, work) => work.Tracking.Lab),
        };
    }
}
