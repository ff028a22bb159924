using JasperFx;
using JasperFx.CodeGeneration;
using JasperFx.Events.Daemon;
using Marten;
using Npgsql;
using Qmp.Figures.Modules;
using Qmp.Figures.Rates;
using Qmp.Foundation.Access;
using Qmp.Foundation.EventLog;
using Qmp.Host.Demo;
using Qmp.Host.Operations;
using Qmp.Records.Attachments;
using Qmp.Records.Lots;
using Qmp.Records.Plans;
using Qmp.Records.Technologies;
using Qmp.Work.Alerts;
using Qmp.Work.Alerts.Channels;
using Qmp.Work.Imports;
using Qmp.Work.Reports;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Marten;

namespace Qmp.Host.Wiring;

/// <summary>Wires Marten and Wolverine to the one database.</summary>
internal static class Storage
{
    private const int UsualPoolSize = 40;
    private const int LeastConnections = 2;
    private const int PreparedStatements = 64;
    private const int DeliveriesAtOnce = 16;

    public static void Configure(StoreOptions options, string connectionString)
    {
        options.Connection(Tuned(connectionString));
        options.DisableNpgsqlLogging = true;
        options.AutoCreateSchemaObjects = AutoCreate.CreateOrUpdate;
        EventLogFeature.Store(options);
        AccessFeature.Store(options);
        TechnologiesFeature.Store(options);
        AttachmentsFeature.Store(options);
        LotsFeature.Store(options);
        RatesFeature.Store(options);
        ModulesFeature.Store(options);
        PlansFeature.Store(options);
        AlertsFeature.Store(options);
        ImportsFeature.Store(options);
        ReportsFeature.Store(options);
        options.Schema.For<BackupMemory>();
        options.Schema.For<DemoMark>();
    }

    public static void AddStorage(this WebApplicationBuilder builder, ServiceSettings settings)
    {
        var services = builder.Services;
        services
            .AddMarten(options => ConfigureForService(options, settings))
            .UseLightweightSessions()
            .ApplyAllDatabaseChangesOnStartup()
            .IntegrateWithWolverine()
            .AddAsyncDaemon(settings.MayHavePeers ? DaemonMode.HotCold : DaemonMode.Solo);
        builder.Host.UseWolverine(options => ConfigureMessages(options, settings), ExtensionDiscovery.ManualOnly);

        services.AddHostedService<ProjectionWatch>();
        services.AddSingleton<Announcer>();
        services.AddHostedService(provider => provider.GetRequiredService<Announcer>());
        services.ConfigureMarten(
            (provider, options) => options.Projections.AsyncListeners.Add(provider.GetRequiredService<Announcer>())
        );
    }

    private static string Tuned(string connectionString)
    {
        var connection = new NpgsqlConnectionStringBuilder(connectionString)
        {
            MaxAutoPrepare = PreparedStatements,

            // Nothing is left on a pooled session, so the seven statements that would reset it are saved.
            NoResetOnClose = true,
        };
        if (!connectionString.Contains("Pool Size", StringComparison.OrdinalIgnoreCase))
        {
            connection.MaxPoolSize = UsualPoolSize;
        }

        return connection.ConnectionString;
    }

    private static void ConfigureForService(StoreOptions options, ServiceSettings settings)
    {
        var node = $"{MaintenanceLock.ServiceName} {Environment.ProcessId}@{Environment.MachineName}";
        var named = new NpgsqlConnectionStringBuilder(settings.ConnectionString) { ApplicationName = node };

        // A rebuild knows a running node by its connections, and Npgsql would now and then close all of a quiet pool's.
        named.MinPoolSize = Math.Min(named.MaxPoolSize, Math.Max(named.MinPoolSize, LeastConnections));
        Configure(options, named.ConnectionString);
        options.Projections.LeadershipPollingTime = settings.MayHavePeers ? 2000 : 500;
        options.Projections.AgentPauseTime = TimeSpan.FromSeconds(1);
        options.Projections.HealthCheckPollingTime = TimeSpan.FromSeconds(1);

        // A transaction's lock would keep its snapshot for months, and no old row could be vacuumed.
        options.Events.UseAdvisoryLockTransaction = false;
    }

    private static void ConfigureMessages(WolverineOptions options, ServiceSettings settings)
    {
        options.ApplicationAssembly = typeof(Storage).Assembly;
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        if (settings.GeneratedCodeFolder is { } folder)
        {
            options.CodeGeneration.GeneratedCodeOutputPath = folder;
        }

        ConfigureDurability(options.Durability, settings.MayHavePeers);
        options.MultipleHandlerBehavior = MultipleHandlerBehavior.Separated;
        options.Policies.UseDurableLocalQueues();
        options.LocalQueueFor<DeliverToChannel>().MaximumParallelMessages(DeliveriesAtOnce);
        options
            .OnAnyException()
            .RetryWithCooldown(TimeSpan.FromMilliseconds(100), TimeSpan.FromSeconds(1))
            .Then.ScheduleRetry(TimeSpan.FromSeconds(5), TimeSpan.FromSeconds(30), TimeSpan.FromMinutes(5));
    }

    private static void ConfigureDurability(DurabilitySettings durability, bool mayHavePeers)
    {
        durability.Mode = mayHavePeers ? DurabilityMode.Balanced : DurabilityMode.Solo;
        durability.MessageIdentity = MessageIdentity.IdAndDestination;
        durability.NodeAssignmentHealthCheckTracingEnabled = false;

        // Far shorter than Wolverine's own, so that a lost node's work is taken over within seconds.
        durability.FirstHealthCheckExecution = TimeSpan.FromMilliseconds(500);
        durability.HealthCheckPollingTime = TimeSpan.FromSeconds(2);
        durability.CheckAssignmentPeriod = TimeSpan.FromSeconds(2);
        durability.OrphanedMessageSweepPollingTime = TimeSpan.FromSeconds(2);
        durability.StaleNodeTimeout = TimeSpan.FromSeconds(10);
        durability.ScheduledJobFirstExecution = TimeSpan.FromSeconds(1);
        durability.ScheduledJobPollingTime = TimeSpan.FromSeconds(1);
    }
}
