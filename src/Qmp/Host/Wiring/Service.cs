using Qmp.Figures.Life;
using Qmp.Figures.Modules;
using Qmp.Figures.Programme;
using Qmp.Figures.Rates;
using Qmp.Foundation.Access;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Host.Operations;
using Qmp.Records.Attachments;
using Qmp.Records.Chambers;
using Qmp.Records.Failures;
using Qmp.Records.Laboratory;
using Qmp.Records.Lots;
using Qmp.Records.Plans;
using Qmp.Records.Technologies;
using Qmp.Records.WaferLots;
using Qmp.Web.Pages;
using Qmp.Work.Agenda;
using Qmp.Work.Alerts;
using Qmp.Work.Alerts.Channels;
using Qmp.Work.Imports;
using Qmp.Work.Imports.Large;
using Qmp.Work.Monitoring;
using Qmp.Work.Reports;
using Qmp.Work.Search;
using Serilog;

namespace Qmp.Host.Wiring;

/// <summary>Puts the features together as one web application.</summary>
internal static class Service
{
    public static WebApplication Build(ServiceSettings settings)
    {
        // The tool runs in its caller's directory, whose files are none of its business.
        var builder = WebApplication.CreateSlimBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(Service).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,
            }
        );
        builder.WebHost.UseUrls(settings.Urls).UseKestrelHttpsConfiguration();
        builder.Logging.ClearProviders();
        AddServices(builder, settings);

        var app = builder.Build();
        UseMiddleware(app, settings);
        app.MapHealth();
        Metrics.Map(app);
        app.MapReference();
        app.MapPages();
        MapApi(app);
        return app;
    }

    private static void AddServices(WebApplicationBuilder builder, ServiceSettings settings)
    {
        builder.Services.AddSerilog(settings.Log);
        builder.AddStorage(settings);
        builder
            .Services.AddSingleton(settings)
            .AddSingleton(settings.Clock)
            .AddSingleton<LabelIndex>()
            .AddSingleton<Snapshots>()
            .AddSingleton<Overview>()
            .AddSingleton<ICheckup, ImportCheckup>()
            .AddSingleton<ServiceAddress>()
            .AddSingleton(settings.Outbound)
            .AddSingleton<ICheckup, ChannelCheckup>()
            .AddSingleton<ReportPrinter>();
        builder.Services.ConfigureHttpJsonOptions(options => Json.Configure(options.SerializerOptions));
        builder.Services.AddAccess(settings.AdminKey, settings.SingleSignOn);
        builder.Services.AddPages();
        builder.Services.AddReference();
        builder.Services.AddHealth(settings);
        ClockWatch.AddTo(builder.Services, settings);
        builder.Services.AddUpkeep(settings);
        builder.Services.AddLimits(settings.Limits);
        if (settings.Traces)
        {
            builder.Services.AddTracing();
        }
    }

    private static void UseMiddleware(WebApplication app, ServiceSettings settings)
    {
        app.UseProxy(settings.PublicUrl);
        ClockWatch.UseIn(app, settings.Clock);
        app.UseFaultAnswers();
        app.UseLimits(settings.Limits);
        app.UseReadinessGate();
        app.UseStatusCodePages(Faults.ExplainAsync);
        app.UsePageHeaders();
        app.UseAuthentication();
        app.UseAuthorization();
    }

    private static void MapApi(WebApplication app)
    {
        var api = app.MapGroup("/api/v1")
            .Needs(Role.Viewer)
            .AddEndpointFilter(QueryGuard.CheckAsync)
            .AddEndpointFilter(StaleReads.GuardAsync);
        TechnologiesFeature.Map(api);
        LotsFeature.Map(api);
        FailuresFeature.Map(api);
        AttachmentsFeature.Map(api);
        LaboratoryFeature.Map(api);
        RatesFeature.Map(api);
        ModulesFeature.Map(api);
        PlansFeature.Map(api);
        ProgrammeFeature.Map(api);
        AlertsFeature.Map(api);
        ReadAgenda.Map(api);
        ImportsFeature.Map(api);
        LifeFeature.Map(api);
        ReportsFeature.Map(api);
        AccessFeature.Map(api);
        ConfirmClock.Map(api);
        BackupsFeature.Map(api);
        ChambersFeature.Map(api);
        WaferLotsFeature.Map(api);
        SearchFeature.Map(api);
    }
}
