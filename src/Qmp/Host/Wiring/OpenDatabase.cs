using System.Diagnostics;
using JasperFx;
using JasperFx.Events.Daemon;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Host.Database;
using Qmp.Host.Operations;

namespace Qmp.Host.Wiring;

/// <summary>The records, for a command that runs beside the service or without it.</summary>
internal sealed class OpenDatabase(
    string connectionString,
    DataFolder? folder = null,
    EmbeddedPostgres? postgres = null
) : IAsyncDisposable
{
    private static readonly TimeSpan LongestStart = TimeSpan.FromSeconds(10);

    private readonly Lazy<DocumentStore> store = new(() => Build(connectionString, _ => { }));

    public string ConnectionString => connectionString;

    public IDocumentStore Store => store.Value;

    /// <summary>Uses a running service's PostgreSQL, or starts the folder's own for as long as it is needed.</summary>
    public static async Task<OpenDatabase> InFolderAsync(string path, bool mayBeNew, CancellationToken stopping)
    {
        if (await RunningAsync(path, stopping) is { } running)
        {
            return new(running);
        }

        if (!mayBeNew && !Directory.Exists(Path.Combine(path, "postgres")))
        {
            throw new SetupException(
                $"{path} holds no Qmp records. "
                    + "Name the service's folder with --data, or its database with --database."
            );
        }

        if (new Cluster(path).LackOfSpace is { } full && DataFolder.IsInUse(path))
        {
            throw new SetupException(full);
        }

        var folder = DataFolder.Open(path);
        var postgres = await EmbeddedPostgres.StartAsync(folder, stopping);
        return new(postgres.ConnectionString, folder, postgres);
    }

    /// <summary>Refuses a newer program's records, and a database with none unless it may be new.</summary>
    public async Task CheckAsync(bool mayBeNew, CancellationToken stopping)
    {
        await using var connection = await Store.ConnectAsync(stopping);
        if (await StorageFormat.CheckAsync(connection, stopping) is { } newer)
        {
            throw new SetupException(newer.ToString());
        }

        if (!mayBeNew && !await EventTable.ExistsAsync(connection, stopping))
        {
            throw new SetupException($"The database {connection.Database} holds no Qmp records.");
        }
    }

    public Task<MaintenanceLock> HoldAsync(TextWriter error, CancellationToken stopping) =>
        MaintenanceLock.TakeAsync(connectionString, () => error.WriteLine(MaintenanceLock.Waiting), stopping);

    /// <summary>
    /// A second store on the same events, whose documents lie in tables that its user makes in another schema.
    /// </summary>
    public DocumentStore StoreIn(string schema)
    {
        return Build(connectionString, options =>
        {
            options.DatabaseSchemaName = schema;
            options.Events.DatabaseSchemaName = Log.Schema;
            options.AutoCreateSchemaObjects = AutoCreate.None;
        });
    }

    public async ValueTask DisposeAsync()
    {
        if (store.IsValueCreated)
        {
            await store.Value.DisposeAsync();
        }

        if (postgres is not null)
        {
            await postgres.DisposeAsync();
        }

        folder?.Dispose();
    }

    private static DocumentStore Build(string connectionString, Action<StoreOptions> adjust) =>
        DocumentStore.For(options =>
        {
            Storage.Configure(options, connectionString);

            // The service runs the projections. Unless it is told so, Marten warns on standard output.
            options.Projections.AsyncMode = DaemonMode.ExternallyManaged;
            adjust(options);
        });

    /// <summary>A service that holds the folder may be starting its PostgreSQL, as after a crash of that.</summary>
    private static async Task<string?> RunningAsync(string path, CancellationToken stopping)
    {
        for (var waited = Stopwatch.StartNew(); ; await Task.Delay(200, stopping))
        {
            var running = EmbeddedPostgres.RunningConnectionString(path);
            var isComing =
                running is null && Directory.Exists(Path.Combine(path, "postgres")) && DataFolder.IsInUse(path);
            if (!isComing || waited.Elapsed > LongestStart)
            {
                return running;
            }
        }
    }
}
