namespace Qmp.Foundation.Http;

/// <param name="BodyMegabytes">For any request. A JSON body has a lower limit of its own.</param>
/// <param name="RequestsPerSecond">From one address to one node.</param>
internal sealed record Limits(int BodyMegabytes = Limits.MostMegabytes, int RequestsPerSecond = 50_000)
{
    public const int MostMegabytes = 256;

    public int BodyBytes => BodyMegabytes << 20;
}
