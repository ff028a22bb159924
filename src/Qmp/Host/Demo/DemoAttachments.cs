using System.Text;
using Marten;
using Qmp.Records.Attachments;
using Qmp.Records.Lots;

namespace Qmp.Host.Demo;

/// <summary>The simulated lab's files. Each says in its name and in itself that it is simulated.</summary>
internal static class DemoAttachments
{
    /// <summary>On the failure that heads the analysis queue.</summary>
    public static DemoStep Micrograph(DateOnly today) => new(today.AddDays(-1), Hour: 16, async staff =>
        {
            await using var session = staff.Engineer.QuerySession();
            var pending = session.Query<FailureRow>().Where(row => row.StatusName == "pending");
            if (await pending.OrderBy(row => row.SortKey).FirstOrDefaultAsync() is { } oldest)
            {
                var owner = new FailureId(oldest.LotId, oldest.Unit.Number).AsOwner();
                await AttachAsync(staff, owner, "simulated-micrograph.bmp", DemoMicrograph.Draw());
            }
        });

    /// <summary>The log of an oven that overshot in the night before <paramref name="day"/>.</summary>
    public static DemoStep OvenChart(DemoLot lot, DateOnly day) => new(day, Hour: 12, async staff =>
        {
            int[] celsius = [125, 125, 126, 125, 131, 148, 163, 171, 96];
            var rows = celsius.Select((degrees, hour) => $"{day:O} {hour:00}:00,125,{degrees},simulated\n");
            var csv = $"time,set_c,measured_c,source\n{string.Concat(rows)}";

            await using var session = staff.Engineer.QuerySession();
            var owner = await LotAttachments.OwnerAsync(session, lot.Id);
            await AttachAsync(staff, owner.Value, "simulated-oven-log.csv", Encoding.UTF8.GetBytes(csv));
        });

    private static async Task AttachAsync(Staff staff, AttachmentOwner owner, string name, byte[] bytes)
    {
        var received = await ReceivedFile.ReadAsync(name, new MemoryStream(bytes), CancellationToken.None);
        await using var file = received.Value;
        _ = (await AttachFile.RunAsync(staff.Engineer, owner, file)).Value;
    }
}
