using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Qmp.EventLog;

namespace Qmp.Access;

internal sealed record KeyCreated(string Name, Role Role);

internal sealed record KeyRevoked;

/// <summary>A machine's key. It is a document and no projection, because not even its hash belongs in the event log.</summary>
internal sealed record ApiKey(Guid Id, string Name, Role Role, string Hash, Stamp Created)
{
    public Stamp? Revoked { get; init; }

    public Caller AsCaller() => new(Id.ToString(), $"key:{Name}", Role);
}

internal static class Secrets
{
    public static string New(string prefix) => prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>A plain hash is enough for 256 random bits, which nobody can guess at any speed.</summary>
    public static string Hash(string secret) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
