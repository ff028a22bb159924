using Microsoft.AspNetCore.Mvc;
using NodaTime.TimeZones;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Laboratory;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Laboratory;

internal sealed class LaboratoryPage : LabPage
{
    /// <summary>Those of places, so that a country's name finds them too.</summary>
    public static IReadOnlyList<Option> Zones { get; } =
    [
        new(LabZones.UtcName, "Coordinated Universal Time"),
        .. from place in TzdbDateTimeZoneSource.Default.ZoneLocations!
        orderby place.ZoneId
        select new Option(place.ZoneId, place.CountryName),
    ];

    public LabView Lab { get; private set; } = null!;

    public DateTimeOffset Now { get; private set; }

    public IReadOnlyList<HistoryEntry> History { get; private set; } = [];

    public bool IsDayHeld => Clock.Zones.TimeOf(Now).Date.ToDateOnly() != Now.Day();

    protected override Role Needs => Role.Admin;

    private LabClock Clock => Service<LabClock>();

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, ChangeTimeZone.Request request) => ChangeTimeZone.RunAsync(journal, request),
            receipt => ("/lab", Notices.OfCorrection(receipt))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        Lab = await ReadLab.ViewAsync(Session, Clock);
        Now = Clock.Now;
        History = await ReadLab.HistoryAsync(Session);
        return null;
    }
}
