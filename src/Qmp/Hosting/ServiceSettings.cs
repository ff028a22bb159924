using Qmp.Access;
using Qmp.EventLog;
using Qmp.Input;

namespace Qmp.Hosting;

/// <summary>What one run of the service is told.</summary>
internal sealed record ServiceSettings(string ConnectionString, string Urls, Serilog.ILogger Log)
{
    public const string UsualUrl = "http://127.0.0.1:5080";

    /// <summary>A key that is accepted with the admin role.</summary>
    public string? AdminKey { get; init; }

    /// <summary>The address at which people reach the service, where that is a proxy's.</summary>
    public Uri? PublicUrl { get; init; }

    public SingleSignOn? SingleSignOn { get; init; }

    public bool Demo { get; init; }

    public LabClock Clock { get; init; } = new();

    /// <summary>Set only to write Wolverine's generated code.</summary>
    public string? GeneratedCodeFolder { get; init; }

    /// <summary>These settings with those that environment variables give.</summary>
    public Result<ServiceSettings> With(Func<string, string?> environment)
    {
        var checks = new Checks();
        string? Read(string name) => environment(name)?.Trim() is { Length: > 0 } value ? value : null;
        Uri? publicUrl = null;
        checks.That(Read("QMP_PUBLIC_URL") is not { } url || (Uri.TryCreate(url, UriKind.Absolute, out publicUrl) && publicUrl is { Scheme: "http" or "https", PathAndQuery: "/" }),
            "QMP_PUBLIC_URL", "Give an address with no path, such as https://qmp.example.com.");
        var settings = this with
        {
            AdminKey = Read("QMP_ADMIN_KEY"),
            PublicUrl = publicUrl,
            SingleSignOn = SingleSignOn.From(Read, checks),
        };
        return checks.Then(() => settings);
    }
}
