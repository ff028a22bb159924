using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

/// <summary>
/// What can be found of a unit that failed on a package stress, beside its technology's mechanisms. These have no
/// activation energy. A failure on operating life has to count in a FIT, so it can never be given one.
/// </summary>
internal static class PackageFindings
{
    /// <summary>Analyses store these names, so one may be added and none removed.</summary>
    public static IReadOnlyList<string> All { get; } =
    [
        "delamination",
        "bond-lift",
        "bond-cratering",
        "wire-break",
        "wire-sweep",
        "package-crack",
        "die-crack",
        "passivation-crack",
        "die-attach-failure",
        "solder-fatigue",
        "substrate-crack",
        "lead-corrosion",
        "tin-whisker",
        "seal-leak",
    ];

    /// <summary>The names that an analysis can give on this stress, those of packages first.</summary>
    public static IReadOnlyList<string> FindingsOn(this TechnologyModel model, Stress stress) =>
        stress.IsOperatingLife() ? model.FailureMechanisms() : [.. All.Union(model.FailureMechanisms())];

    /// <summary>Null unless the name is a package finding that this stress cannot take.</summary>
    public static string? WhyNot(string? name, TechnologyModel model, Stress stress)
    {
        var finding = name?.Trim().ToLowerInvariant() ?? "";
        var isBarred = All.Contains(finding) && !model.FindingsOn(stress).Contains(finding);
        return isBarred ? NeedsEnergy(finding) : null;
    }

    public static string NeedsEnergy(string finding) =>
        $"{finding} is a package finding, which has no activation energy, and a failure on operating life counts in "
        + $"a FIT. Name a mechanism such as assembly-defect, or add {finding} to the technology's mechanisms.";
}
