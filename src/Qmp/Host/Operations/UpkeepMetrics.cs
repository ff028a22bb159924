using Prometheus;

namespace Qmp.Host.Operations;

/// <summary>The disk and the backups, as this node sees them.</summary>
internal static class UpkeepMetrics
{
    public static void Add(MetricFactory gauges, IServiceProvider services)
    {
        var disk = services.GetRequiredService<DiskWatch>();
        gauges.Set("qmp_disk_free_bytes", "Free space on the database's disk.", disk.FreeBytes);
        if (services.GetRequiredService<BackupKeeper>().Standing is not { } backups)
        {
            return;
        }

        gauges.Set(
            "qmp_backup_last_good_timestamp_seconds",
            "When the last good backup was begun. 0 if there is none.",
            backups.LastGood?.Started.ToUnixTimeSeconds() ?? 0
        );
        gauges.Set("qmp_backup_failed", "1 when the last backup failed, or is lost.", backups.HasFailed ? 1 : 0);
    }
}
