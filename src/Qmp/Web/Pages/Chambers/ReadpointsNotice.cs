using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Chambers;

namespace Qmp.Web.Pages.Chambers;

/// <summary>Says what one press recorded, and what it did not.</summary>
internal static class ReadpointsNotice
{
    // A notice travels in a cookie.
    private const int MostNamed = 12;
    private const int LongestName = 30;

    public static string Of(RecordReadpoints.Answer answer, int notTicked)
    {
        if (!answer.Recorded)
        {
            return "These readpoints had been recorded already. Nothing was recorded twice.";
        }

        var recorded = answer.Readpoints.Where(each => each.Recorded).ToList();
        string?[] sentences =
        [
            $"Recorded {Show.Count(recorded.Count, "readpoint")}.",
            Failures(recorded.FindAll(each => each.Failures.Count > 0)),
            Lots("Completed", recorded.Count(each => each.Completed)),
            Lots("Recorded before, and not again", answer.Readpoints.Count - recorded.Count),
            Lots("Not ticked, and so not recorded", notTicked),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static string? Lots(string what, int count) => count == 0 ? null : $"{what}: {Show.Count(count, "lot")}.";

    private static string Failures(List<RecordReadpoints.Outcome> failing)
    {
        if (failing.Count == 0)
        {
            return "No unit failed.";
        }

        var named = failing
            .Take(MostNamed)
            .Select(each => $"{each.Failures.Count} of {Names.Shorten(each.Lot, LongestName)}");
        var more = failing.Count > MostNamed ? " and more" : "";
        var units = Show.Count(failing.Sum(each => each.Failures.Count), "unit");
        return $"{units} failed: {string.Join(", ", named)}{more}.";
    }
}
