using JasperFx.Events.Projections;
using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Work.Alerts.Channels;

namespace Qmp.Work.Alerts;

internal static class AlertsFeature
{
    /// <summary>The events, besides those of lots and technologies, on which a verdict can turn.</summary>
    public static string[] Triggers { get; } =
    ["alert_settings_changed", "plan_changed", "module_defined", "module_revised"];

    public static void Store(StoreOptions options)
    {
        options.Events.MapEventType<AlertOpened>("alert_opened");
        options.Events.MapEventType<AlertUpdated>("alert_updated");
        options.Events.MapEventType<AlertAcknowledged>("alert_acknowledged");
        options.Events.MapEventType<AlertResolved>("alert_resolved");
        options.Events.MapEventType<AlertRearmed>("alert_rearmed");
        options.Events.MapEventType<AlertSettingsChanged>("alert_settings_changed");
        options.Events.MapEventType<SilenceStarted>("silence_started");
        options.Events.MapEventType<SilenceEnded>("silence_ended");
        options.Events.MapEventType<ChannelCreated>("channel_created");
        options.Events.MapEventType<ChannelChanged>("channel_changed");
        options.Events.MapEventType<DeliveryRequested>("delivery_requested");
        options
            .Schema.For<Alert>()
            .Duplicate(alert => alert.SortKey)
            .Duplicate(alert => alert.IsWatched)
            .Duplicate(alert => alert.ConditionKey);
        options
            .Schema.For<Delivery>()
            .Duplicate(each => each.SortKey)
            .Duplicate(each => each.ChannelId)
            .Duplicate(each => each.IsWaiting)
            .Duplicate(each => each.DueTicks);
        options.RegisterDocumentTypes([typeof(Channel), typeof(ChannelHealth), typeof(AlertRound)]);
        options.Project("alerts", new StreamView<Alert>(), ProjectionLifecycle.Inline, typeof(Alert));
        options.Project("silences", new StreamView<Silence>(), ProjectionLifecycle.Inline, typeof(Silence));
    }

    public static void Map(IEndpointRouteBuilder api)
    {
        var alerts = api.MapGroup("").WithTags("Alerts");
        ReadAlerts.Map(alerts);
        ReadEvidence.Map(alerts);
        HandleAlert.Map(alerts);
        ChangeAlertSettings.Map(alerts);
        Silences.Map(alerts);
        var channels = api.MapGroup("").WithTags("Channels").Needs(Role.Admin);
        ManageChannels.Map(channels);
        Deliveries.Map(channels);
    }
}
