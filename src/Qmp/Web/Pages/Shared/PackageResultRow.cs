using Qmp.Figures.Programme;
using Qmp.Foundation.Display;
using Qmp.Records.Lots;

namespace Qmp.Web.Pages;

/// <summary>A row of <c>_PackageResults</c>.</summary>
/// <param name="Stress">Empty in all but the first row of a stress.</param>
internal sealed record PackageResultRow(string Stress, string Package, PackageTally Tally)
{
    public string Pending => Tally.PendingFailures > 0 ? $"{Tally.PendingFailures} pending" : "";

    /// <summary>A row for each package, below one for their total unless there is just one package.</summary>
    public static List<PackageResultRow> Of(StressResult result)
    {
        var stress = result.Stress.Title();
        List<PackageResultRow> packages = [.. result.Packages.Select(OfPackage)];
        return packages switch
        {
            [] => [new(stress, Show.None, result)],
            [var only] => [only with { Stress = stress }],
            _ => [new(stress, "All packages", result), .. packages],
        };
    }

    private static PackageResultRow OfPackage(PackageShare share) => new("", share.Package ?? "Not named", share);
}
