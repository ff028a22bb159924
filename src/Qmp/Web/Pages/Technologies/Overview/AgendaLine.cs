using Qmp.Foundation.Display;
using Qmp.Work.Agenda;

namespace Qmp.Web.Pages.Technologies;

/// <summary>One line under Today.</summary>
internal sealed record AgendaLine(AgendaItem Item, DateOnly Today)
{
    public string Subject => Item.Subject ?? "Bench";

    public string Css =>
        Item.Urgency switch
        {
            Urgency.Grave => "bad",
            Urgency.Late => "warn",
            _ => "",
        };

    public string Age =>
        Item switch
        {
            { Urgency: Urgency.Acknowledged } => "acknowledged",
            { Since: { } day } when day < Today => Show.Count(Today.DayNumber - day.DayNumber, "day"),
            { Since: not null } => "new",
            _ => "",
        };
}
