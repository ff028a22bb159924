using Marten;
using Qmp.Figures.Rates;
using Qmp.Foundation.EventLog;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages;

/// <summary>The two dates of a "Why did it move?" page.</summary>
internal static class ChangeSpan
{
    private const int UsualMonthsBack = 3;
    private const int DateLength = 10;

    /// <summary>
    /// Three months back, but no earlier than the end of the subject's first day, or than its first event on that day
    /// itself.
    /// </summary>
    public static async Task<string> UsualStartAsync(IQuerySession session, Guid subject, DateOnly today)
    {
        var first = (await session.Events.FetchStreamAsync(subject, version: 1))[0];
        var firstDay = Stamp.Of(first).Day();
        if (firstDay >= today)
        {
            return $"{first.Sequence}";
        }

        var usual = today.AddMonths(-UsualMonthsBack);
        var start = firstDay > usual ? firstDay : usual;
        return $"{start:O}";
    }

    /// <summary>A position is no date to show. The field stays blank, which asks for the same start again.</summary>
    public static string? DateOf(string usualStart) => usualStart.Contains('-') ? usualStart : null;

    public static string? StartHint(Fields controls, string usualStart) =>
        controls.Values["from"].Length == 0 && DateOf(usualStart) is null ? "Since it was defined." : null;

    public static ChangeQuery QueryOf(LabPage page, string usualStart) =>
        new(page.Query("from") ?? usualStart, page.PastDate("to"));

    /// <summary>A date has a picker. A position or a timestamp is shown as text.</summary>
    public static string InputType(string? value) => value is null or { Length: 0 or DateLength } ? "date" : "text";
}
