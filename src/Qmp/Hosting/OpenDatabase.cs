using Marten;
using Qmp.Hosting.Database;

namespace Qmp.Hosting;

/// <summary>The records, for a command that runs beside the service or without it.</summary>
internal sealed class OpenDatabase(string connectionString, DataFolder? folder = null, EmbeddedPostgres? postgres = null) : IAsyncDisposable
{
    private readonly Lazy<DocumentStore> store = new(() => DocumentStore.For(options =>
    {
        Storage.Configure(options, connectionString);

        // The service runs the projections. Unless it is told so, Marten warns on standard output.
        options.Projections.AsyncMode = JasperFx.Events.Daemon.DaemonMode.ExternallyManaged;
    }));

    public string ConnectionString => connectionString;

    public IDocumentStore Store => store.Value;

    /// <summary>Uses a running service's PostgreSQL, or starts the folder's own for as long as it is needed.</summary>
    public static async Task<OpenDatabase> InFolderAsync(string path, bool mayBeNew, CancellationToken stopping)
    {
        if (EmbeddedPostgres.RunningConnectionString(path) is { } running)
        {
            return new(running);
        }

        if (!mayBeNew && !Directory.Exists(Path.Combine(path, "postgres")))
        {
            throw new SetupException($"{path} holds no Qmp records. Name the service's folder with --data, or its database with --database.");
        }

        var folder = DataFolder.Open(path);
        var postgres = await EmbeddedPostgres.StartAsync(folder, stopping);
        return new(postgres.ConnectionString, folder, postgres);
    }

    public async ValueTask DisposeAsync()
    {
        await (store.IsValueCreated ? store.Value.DisposeAsync() : default);
        await (postgres?.DisposeAsync() ?? default);
        folder?.Dispose();
    }
}
