namespace Qmp.Foundation.Http;

/// <summary>Set once the demo or first keys are in place, so that nobody is sent to a half-made service.</summary>
internal sealed class Readiness
{
    public bool IsOpen { get; set; }

    /// <summary>Whether the database holds the demo.</summary>
    public bool IsSimulated { get; set; }

    /// <summary>The share of the demo that has been loaded, once that has begun.</summary>
    public double? DemoLoaded { get; set; }
}
