using System.Text.Json.Serialization;
using JasperFx.Events;
using Marten;
using Qmp.Foundation.Input;
using Weasel.Core;

namespace Qmp.Foundation.EventLog;

internal static class EventLogFeature
{
    public static void Store(StoreOptions options)
    {
        options.DatabaseSchemaName = Log.Schema;
        options.UseSystemTextJsonForSerialization(EnumStorage.AsString, Casing.CamelCase, json =>
            Json.Configure(json).DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull
        );
        options.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;
        options.Events.MetadataConfig.UserNameEnabled = true;
        options.Events.MetadataConfig.HeadersEnabled = true;
        Retries.Configure(options);

        // A projection that stops is seen. One that skips an event gives a wrong figure that looks right.
        options.Projections.Errors.SkipApplyErrors = false;
        options.Projections.Errors.SkipSerializationErrors = false;
        options.Projections.Errors.SkipUnknownEvents = false;
        options.Projections.Wakeup = new AppendSignal();
        options.Projections.FastPollingTime = TimeSpan.FromMilliseconds(100);
        options.Projections.SlowPollingTime = TimeSpan.FromMilliseconds(250);

        options.Events.MapEventType<MonthOpened>("month_opened");
        options.Events.MapEventType<ImportFinished>(Staging.FinishedType);
        options.Events.MapEventType<ImportAbandoned>("import_abandoned");
        options.Events.MapEventType<ClockCorrected>("clock_corrected");
        options.Events.MapEventType<ClockDoubted>("clock_doubted");
        options.Events.MapEventType<ClockConfirmed>(ClockConfirmed.StoredName);
        options.Events.MapEventType<TimeZoneChanged>(TimeZoneChanged.StoredName);
        options.Schema.For<KeptReceipt>();
        options.Schema.For<ProjectionVersion>();
    }
}
