using Qmp.Foundation.EventLog;

namespace Qmp.Web.Pages;

/// <param name="Also">Another path under which the entry is the current one.</param>
internal sealed record MenuEntry(string Group, string Label, string Path, Role Needs = Role.Viewer, string? Also = null)
{
    private static readonly string[] DailyPaths =
    [
        "/overview",
        "/alerts",
        "/failures",
        "/bench",
        "/chambers",
        "/coverage",
    ];

    /// <summary>Its drawing in <see cref="Icons"/>.</summary>
    public string Icon { get; init; } = Path.TrimStart('/');

    /// <summary>Whether a tablet shows it while the menu is shut.</summary>
    public bool IsDaily => DailyPaths.Contains(Path);

    public bool IsCurrent(PathString path) =>
        path.StartsWithSegments(Path) || (Also is not null && path.StartsWithSegments(Also));
}

internal static class Navigation
{
    public static IReadOnlyList<MenuEntry> Menu { get; } =
    [
        new("Quality", "Overview", "/overview", Also: "/technologies"),
        new("Quality", "Alerts", "/alerts", Also: "/silences"),
        new("Quality", "Failure analysis", "/failures"),
        new("Quality", "Modules", "/modules"),
        new("Quality", "Reports", "/reports"),
        new("Quality", "Product families", "/families"),
        new("Lab", "Bench", "/bench"),
        new("Lab", "Chambers", "/chambers"),
        new("Lab", "Coverage", "/coverage"),
        new("Lab", "Lots", "/lots", Also: "/wafer-lots"),
        new("Lab", "Import and export", "/import"),
        new("Analysis", "Life data", "/life"),
        new("Analysis", "Calculators", "/calculators"),
        new("Admin", "People", "/people", Role.Admin),
        new("Admin", "Keys", "/keys", Role.Admin),
        new("Admin", "Channels", "/channels", Role.Admin),
        new("Admin", "Backups", "/backups", Role.Admin),
        new("Admin", "Lab settings", "/lab", Role.Admin, Also: "/clock"),
    ];

    public static IEnumerable<IGrouping<string, MenuEntry>> GroupsFor(Role role) =>
        Menu.Where(entry => role >= entry.Needs).GroupBy(entry => entry.Group);
}
