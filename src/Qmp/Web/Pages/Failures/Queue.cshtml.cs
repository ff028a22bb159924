using Microsoft.AspNetCore.Mvc;
using Qmp.Foundation.Display;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Http;
using Qmp.Foundation.Input;
using Qmp.Records.Failures;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Web.Pages.Forms;
using Qmp.Web.Pages.Lots;

namespace Qmp.Web.Pages.Failures;

internal sealed class QueuePage : LabPage
{
    public static IReadOnlyList<Option> Views { get; } =
    [
        new("pending", "Waiting"),
        new("action", "Action open"),
        new("analysed", "Analysed"),
        new("discounted", "Discounted"),
        new("all", "All failures"),
    ];

    public string View => Query("status") ?? "pending";

    public bool ShowsWholeQueue => View == "pending" && !IsFiltered;

    public Page<FailureView> Failures { get; private set; } = new([]);

    public Refusal? BadFilter { get; private set; }

    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    /// <summary>Those that any listed failure can have. Package findings come first where all can have them.</summary>
    public IReadOnlyList<string> Mechanisms { get; private set; } = [];

    public override object? List => Failures.Items.Count > 0 ? Failures : null;

    private bool IsFiltered => Request.Query.Any(each => each.Key != "status" && each.Value != "");

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(
            (Journal journal, RecordAnalysis.ManyRequest request) => RecordAnalysis.RunAsync(journal, request),
            receipt => ($"/failures{Request.QueryString}", NoticeOf(receipt))
        );

    protected override async Task<Refusal?> LoadAsync()
    {
        var filter = new FailureFilter(
            Status: View is "all" or "action" ? null : View,
            Finding: Query("finding"),
            Lab: Query("lab"),
            CorrectiveActionStatus: View == "action" ? "open" : null
        );
        Technologies = await Choices.TechnologiesAsync(Session);
        BadFilter = await ReadFailures
            .ListAsync(Session, Today, ListPage.FilterOf(this), filter, Paged())
            .IntoAsync(failures => Failures = failures);
        Mechanisms = await ListedMechanismsAsync();
        return null;
    }

    private static string NoticeOf(RecordAnalysis.ManyReceipt receipt)
    {
        if (receipt.Analysed > 0)
        {
            var failures = Show.Count(receipt.Analysed, "failure");
            return $"The analysis is recorded for {failures}.";
        }

        return "Nothing was recorded, because each of these failures has or once had this analysis. "
            + "To bring back one that was voided, use the failure's own page.";
    }

    private async Task<IReadOnlyList<string>> ListedMechanismsAsync()
    {
        var ids = Failures.Items.Select(failure => failure.TechnologyId).Distinct();
        var technologies = await Session.LoadManyAsync<Technology>(ids);
        var mechanisms = technologies.SelectMany(technology => technology.Model().FailureMechanisms());
        var ofDies = mechanisms.Distinct().Order(StringComparer.Ordinal);
        var onLife = Failures.Items.Count(failure => failure.Stress.IsOperatingLife());
        if (onLife == Failures.Items.Count)
        {
            return [.. ofDies];
        }

        return onLife == 0 ? [.. PackageFindings.All.Union(ofDies)] : [.. ofDies.Union(PackageFindings.All)];
    }
}
