using System.Net.Sockets;
using Marten;
using Npgsql;
using Qmp.Foundation.Access;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Host.Database;
using Qmp.Host.Demo;
using Qmp.Host.Operations;

namespace Qmp.Host.Wiring;

/// <summary>
/// Starts the service, does what must come before its first request, and tells the operator where it is.
/// </summary>
internal static class StartUp
{
    public static async Task OpenAsync(
        WebApplication app,
        TextWriter output,
        string? dataFolder,
        CancellationToken stopping
    )
    {
        var settings = app.Services.GetRequiredService<ServiceSettings>();
        var store = app.Services.GetRequiredService<IDocumentStore>();
        await StartAsync(app, settings, stopping);

        var listening = ListeningUrl(app);
        var root = settings.PublicUrl?.GetLeftPart(UriPartial.Authority) ?? listening;
        app.Services.GetRequiredService<ServiceAddress>().Root = root;

        var readiness = app.Services.GetRequiredService<Readiness>();
        readiness.IsSimulated = settings.Demo || await DemoLoader.IsDemoAsync(store);
        if (settings.Demo)
        {
            await new DemoStart(app, output).RunAsync(stopping);
        }

        var journal = new Journal(store, settings.Clock, Caller.Service);
        await Calendar.OpenMonthAsync(journal);
        var firstKey = settings.AdminKey is null ? await FirstKey.MakeAsync(journal) : null;
        var firstAdmin = await PasswordLink.ForFirstAdminAsync(journal);

        var banner = new Banner(listening, root, readiness.IsSimulated, dataFolder, firstAdmin, firstKey);
        await output.WriteLineAsync(string.Join('\n', banner.Lines()));
        readiness.IsOpen = true;
    }

    /// <summary>The first address, with a wildcard made into one that a browser can open.</summary>
    private static string ListeningUrl(WebApplication app) =>
        app
            .Urls.First()
            .Replace("://0.0.0.0", "://127.0.0.1", StringComparison.Ordinal)
            .Replace("://[::]", "://127.0.0.1", StringComparison.Ordinal);

    private static async Task StartAsync(WebApplication app, ServiceSettings settings, CancellationToken stopping)
    {
        try
        {
            // Marten and Wolverine change the schema as they start, so nodes start one at a time.
            await using var held = await MaintenanceLock.TakeAsync(
                settings.ConnectionString,
                () => settings.Log.Warning(MaintenanceLock.Waiting),
                stopping
            );
            if (await StorageFormat.CheckAsync(held.Connection, stopping) is { } newer)
            {
                throw new SetupException(newer.ToString());
            }

            await StorageFormat.RecordAsync(held.Connection, stopping);
            await new Mending(app, settings, held).RunAsync(stopping);
            await app.StartAsync(stopping);
        }
        catch (NpgsqlException error)
        {
            throw new SetupException($"The database cannot be used: {error.Message}");
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new SetupException($"{error.Message.TrimEnd('.')}. Choose another address with --urls.");
        }
    }
}
