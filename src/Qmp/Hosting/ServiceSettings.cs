using Qmp.EventLog;

namespace Qmp.Hosting;

/// <summary>What one run of the service is told.</summary>
internal sealed record ServiceSettings(string ConnectionString, string Urls, Serilog.ILogger Log)
{
    public const string UsualUrl = "http://127.0.0.1:5080";

    /// <summary>A key that is accepted with the admin role.</summary>
    public string? AdminKey { get; init; }

    public bool Demo { get; init; }

    public LabClock Clock { get; init; } = new();

    /// <summary>Set only to write Wolverine's generated code.</summary>
    public string? GeneratedCodeFolder { get; init; }
}
