using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Work.Alerts;

namespace Qmp.Web.Pages.Alerts;

/// <param name="Repeats">How many entries in a row said the same. This is the latest of them.</param>
internal sealed record AlertStoryLine(string Text, Stamp Recorded, int Repeats = 1)
{
    public string Note => Repeats > 1 ? $"{Repeats} updates, the last by {Show.Stamp(Recorded)}" : Show.Stamp(Recorded);
}

/// <summary>An alert's history in short. Each update repeats the message, so only its count is told.</summary>
internal static class AlertStory
{
    /// <summary>The newest first.</summary>
    public static List<AlertStoryLine> Of(AlertKind kind, IEnumerable<HistoryEntry> history, bool inFull)
    {
        List<AlertStoryLine> lines = [];
        foreach (var entry in history.Reverse())
        {
            var text = inFull ? entry.Summary : InShort(kind, entry);
            if (entry.Data is AlertUpdated && lines is [.., var later] && later.Text == text)
            {
                lines[^1] = later with { Repeats = later.Repeats + 1 };
                continue;
            }

            lines.Add(new(text, new(entry.By, entry.At)));
        }

        return lines;
    }

    private static string InShort(AlertKind kind, HistoryEntry entry)
    {
        if (entry.Seen() is not { } seen)
        {
            return entry.Summary;
        }

        // What follows the message is a note on a wrong clock, which must stay.
        var note = entry.Summary[
            (entry.Summary.IndexOf(seen.Message, StringComparison.Ordinal) + seen.Message.Length)..
        ];
        var verb = entry.Data is AlertOpened ? "Opened" : "Updated";
        return Count(kind, seen) is { } count ? $"{verb}: {count}.{note}" : $"{verb}.{note}";
    }

    private static string? Count(AlertKind kind, Observation seen) =>
        kind switch
        {
            AlertKind.ModuleMtbf => null,
            AlertKind.ReadpointOverdue => Show.Count(seen.Level, "late lot"),
            AlertKind.SampleMissed => Show.Count(seen.Level, "short sample"),
            _ => Show.Count(seen.Level, "failure"),
        };
}
