using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Qmp.Foundation.EventLog;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages;

/// <summary>
/// Joins the date of "As it stood on" and a time on the lab's clocks into one timestamp in the address. A page then
/// has only <c>asOf</c> to read and to pass on.
/// </summary>
internal sealed class PastTime : IResourceFilter
{
    private const string DayField = "asOf";
    private const string TimeField = "asOfTime";

    /// <summary>Nothing beside a position or a timestamp, which needs no time.</summary>
    public static IHtmlContent Field(Fields controls) =>
        ChangeSpan.InputType(controls.Values[DayField]) == "date"
            ? controls.Input("time", TimeField, "At (optional)")
            : HtmlString.Empty;

    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        var request = context.HttpContext.Request;
        var time = request.Query[TimeField].ToString();
        if (!HttpMethods.IsGet(request.Method) || time.Length == 0)
        {
            return;
        }

        var clock = context.HttpContext.RequestServices.GetRequiredService<LabClock>();
        var day = request.Query[DayField].ToString();
        var query = new QueryBuilder(request.Query.Where(each => !IsOwn(each.Key)))
        {
            { DayField, Joined(day.Length == 0 ? $"{clock.Today:O}" : day, time, clock.Zones) },
        };
        context.Result = new LocalRedirectResult($"{request.Path}{query}");
    }

    public void OnResourceExecuted(ResourceExecutedContext context) { }

    private static bool IsOwn(string name) =>
        name.Equals(DayField, StringComparison.OrdinalIgnoreCase)
        || name.Equals(TimeField, StringComparison.OrdinalIgnoreCase);

    /// <summary>What cannot be read goes on in a form that the page refuses, with the cause.</summary>
    private static string Joined(string dayText, string timeText, LabZones zones)
    {
        var isDay = DateOnly.TryParseExact(dayText, "yyyy-MM-dd", out var day) && day.Year < DateOnly.MaxValue.Year;
        if (!isDay || !TimeOnly.TryParseExact(timeText, ["HH:mm", "HH:mm:ss"], out var time))
        {
            return $"{dayText} at {timeText}";
        }

        var local = zones.TimeOf(zones.MomentOf(day, time)).ToDateTimeOffset();
        return $"{local:yyyy-MM-dd'T'HH:mm:sszzz}";
    }
}
