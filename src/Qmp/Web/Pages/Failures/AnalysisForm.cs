using Qmp.Records.Lots;
using Qmp.Web.Pages.Forms;

namespace Qmp.Web.Pages.Failures;

/// <summary>The model of <c>_Analysis</c>.</summary>
internal sealed record AnalysisForm(PostForm Form, IReadOnlyList<string> Mechanisms)
{
    public string? Hint =>
        PackageFindings.All.All(Mechanisms.Contains)
            ? "Package findings are for package stresses, and enter no FIT."
            : null;
}
