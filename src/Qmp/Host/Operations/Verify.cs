using System.Data;
using Marten;
using Npgsql;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Records.Attachments;
using Qmp.Records.Technologies;
using SessionOptions = Marten.Services.SessionOptions;

namespace Qmp.Host.Operations;

/// <param name="Projected">The position that the stored figures reflect.</param>
internal sealed record Verification(
    long Events,
    long Head,
    long Projected,
    int Technologies,
    int Modules,
    IReadOnlyList<string> Differences
);

/// <summary>
/// Recomputes the views and figures from the events, in one snapshot, and compares them with what is stored. It changes
/// nothing.
/// </summary>
internal static class Verify
{
    /// <summary>
    /// The schema in which the second store must keep its documents: PostgreSQL's for temporary tables.
    /// </summary>
    public const string ScratchSchema = DocumentTables.ScratchSchema;

    public static async Task<Verification> RunAsync(
        IDocumentStore store,
        IDocumentStore scratch,
        Action<string, double?> progress,
        CancellationToken stopping
    )
    {
        await using var connection = await store.ConnectAsync(stopping);
        await using var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, stopping);
        await using var stored = store.QuerySession(SessionOptions.ForTransaction(transaction));
        await using var recomputed = scratch.QuerySession(SessionOptions.ForTransaction(transaction));
        var projected = await ExposureProjection.PositionAsync(stored);
        await DocumentTables.CreateScratchAsync(store, connection, ProjectedDocuments(store), stopping);
        var (events, head) = await new LogReplay(scratch, transaction).RunAsync(projected, progress, stopping);

        progress("Comparing", null);
        List<string> differences = [];
        if (await Marks.ReadAsync(store, connection, stopping) is { AreAhead: true } marks)
        {
            differences.Add(marks.Describe());
        }

        differences.AddRange(await CompareDocumentsAsync(store, connection, stopping));
        differences.AddRange(await AttachmentAudit.DamagedAsync(stored, recomputed, stopping));

        var at = await PastMoments.AtAsync(stored, projected);
        var direct = Snapshot.FromEvents(recomputed, at);
        var technologies = await direct.AllAsync<Technology>();
        var modules = await direct.AllAsync<Module>();
        var audit = new FigureAudit(served: new Snapshot(stored, at, projected), direct);
        differences.AddRange(await audit.DifferencesAsync(technologies, modules));
        return new(events, head, projected, technologies.Count, modules.Count, differences);
    }

    private static IEnumerable<Type> ProjectedDocuments(IDocumentStore store) =>
        Projections.Of(store).SelectMany(projection => projection.Documents);

    private static async Task<List<string>> CompareDocumentsAsync(
        IDocumentStore store,
        NpgsqlConnection connection,
        CancellationToken stopping
    )
    {
        List<string> differences = [];
        foreach (var document in ProjectedDocuments(store))
        {
            var mismatches = await DocumentTables.CompareWithScratchAsync(store, connection, document, stopping);
            differences.AddRange(mismatches.Select(each => $"{document.Name} {each.Id} {Fault(each)}."));
        }

        return differences;
    }

    private static string Fault(DocumentMismatch mismatch) =>
        mismatch switch
        {
            { IsStored: false } => "is missing",
            { IsInScratch: false } => "follows from no event",
            _ => "differs from its events",
        };
}
