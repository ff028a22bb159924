using System.ComponentModel;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Records.Failures;

internal record AnalysisRequest
{
    [Description("A mechanism of the lot's technology, or on a package stress a package finding. Or give a discount.")]
    public string? Mechanism { get; init; }

    [Description("eos, esd, handling, test-error or retest-pass. It needs a reason.")]
    public string? Discount { get; init; }

    [Description("Why the failure is discounted, or why this replaces an earlier analysis.")]
    public string? Reason { get; init; }

    public string? RootCause { get; init; }

    [Description("It stays open until it is closed on the failure.")]
    public string? CorrectiveAction { get; init; }

    public string? Lab { get; init; }

    [Description("The day of the finding. Today by default.")]
    public DateOnly? ObservedOn { get; init; }

    /// <summary>The analysis exactly as it was sent.</summary>
    public Analysis Unchecked() => new(Mechanism, Discount, Reason, RootCause, CorrectiveAction, Lab, ObservedOn);

    /// <summary>The analysis, with no date unless one was given.</summary>
    public Result<Analysis> Checked(Lot lot, Technology technology, DateOnly today)
    {
        var checks = new Checks();
        var named = !string.IsNullOrWhiteSpace(Mechanism);
        var discounted = !string.IsNullOrWhiteSpace(Discount);
        checks.That(named || discounted, "mechanism", "Give a mechanism, or a discount with its reason.");
        checks.That(!(named && discounted), "mechanism", "Give a mechanism or a discount, not both.");
        checks.That(
            !Finding.IsDiscount(Mechanism?.Trim().ToLowerInvariant() ?? ""),
            "mechanism",
            $"{Names.Shorten(Mechanism ?? "")} is a discount. Give it as discount, with a reason."
        );
        var barred = PackageFindings.WhyNot(Mechanism, technology.Model(), lot.Details.Stress);
        checks.That(barred is null, "mechanism", $"{barred}");
        var mechanisms = technology.Model().FindingsOn(lot.Details.Stress);
        var analysis = new Analysis(
            checks.OneOf("mechanism", Mechanism, $"mechanism of {technology.Name}", mechanisms),
            checks.OneOf("discount", Discount, "discount", Finding.Discounts),
            discounted ? checks.Reason(Reason) : checks.Note("reason", Reason),
            checks.Note("rootCause", RootCause),
            checks.Note("correctiveAction", CorrectiveAction),
            checks.Name("lab", Lab),
            LotWrites.CheckObservedOn(checks, ObservedOn, lot.Details.Started, "the lot started", today)
        );
        return checks.Then(() => analysis);
    }
}
