using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Reliability;
using Qmp.Web.Charts;
using Qmp.Work.Alerts;
using Qmp.Work.Alerts.Rules;

namespace Qmp.Web.Pages.Alerts;

internal sealed class DetailPage : LabPage
{
    private List<HistoryEntry> history = [];

    public AlertView Alert { get; private set; } = null!;

    public AlertEvidence? Evidence => ReadEvidence.Of(history);

    public bool LacksEvidence => Alert.Kind == AlertKind.Drift && Evidence is null;

    /// <summary>The message without its list of lots, which follow it as links.</summary>
    public string Sentence =>
        Alert.Lots.Count == 0 ? Alert.Message : Alert.Message.Replace(Situation.Naming(Alert.Lots), "");

    public IReadOnlyList<AlertStoryLine> Story => AlertStory.Of(Alert.Kind, history, IsHistoryFull);

    public bool CanSayMore => !IsHistoryFull && history.Exists(entry => entry.Data is AlertUpdated);

    public string PathLabel =>
        Alert.Kind switch
        {
            AlertKind.MaverickLot or AlertKind.PackageFailure => "Open the lot",
            AlertKind.AnalysisOverdue => "Open the failures",
            AlertKind.ReadpointOverdue => "Open the bench",
            AlertKind.SampleMissed => "Open the coverage",
            _ => "Open the figures",
        };

    /// <summary>For the same figure as the working that the alert leads to.</summary>
    public string? OutlookUrl =>
        Alert.Kind == AlertKind.TargetNotShown
            ? Alert.Path.Replace("/working?", "/outlook?", StringComparison.Ordinal)
            : null;

    private bool IsHistoryFull => Query("history") == "full";

    public static string Uncompared(DriftRecord drift)
    {
        var count = drift.Months.Where(drift.IsAlarming).Sum(month => month.Uncompared);
        return count == 0 ? "" : $"Left out: {Show.Count(count, "failure")} in a kind of test with no earlier hours.";
    }

    public string LotsUrl(Month month) => MonthLots.OnLifeTest(Alert.Technology!)(month);

    public ReasonCard ResolveCard() =>
        new(
            Form("Resolve"),
            "Resolve the alert",
            "It resolves by itself when its condition ends. Resolved by hand, it comes back only if things get worse.",
            Css: ""
        );

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, HandleAlert.Acknowledgement request) =>
                HandleAlert.AcknowledgeAsync(journal, Route("id"), request),
            receipt => ($"/alerts/{receipt.Id}", "The alert is acknowledged.")
        );

    public Task<IActionResult> OnPostResolveAsync() =>
        SubmitAsync(
            (Journal journal, ReasonRequest request) => HandleAlert.ResolveAsync(journal, Route("id"), request),
            receipt => ($"/alerts/{receipt.Id}", "The alert is resolved.")
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        var found = await ReadAlerts.ViewAsync(Session, Route("id"));
        if (found.Refused(out var alert, out var unknown))
        {
            return unknown;
        }

        Alert = alert;

        // An update that lands between the two reads must not put new evidence under the old sentence.
        var entries = await ReadAlerts.HistoryAsync(Session, alert.Id);
        history = [.. entries.Take(alert.Version)];
        return null;
    }
}
