using JasperFx.Events;

namespace Qmp.Foundation.EventLog;

/// <summary>What a caller may do. Each role includes those before it.</summary>
internal enum Role
{
    Viewer,
    Technician,
    Engineer,
    Admin,
}

/// <summary>The authenticated person or machine behind a write.</summary>
/// <param name="Id">Tells apart two callers of one name, such as a key and its replacement.</param>
/// <param name="Name">The author, as histories show it.</param>
internal sealed record Caller(string Id, string Name, Role Role)
{
    /// <summary>The header of an event that holds its author's <see cref="Id"/>.</summary>
    public const string Header = "caller";

    /// <summary>Qmp itself, for what it records unasked.</summary>
    public static Caller Service { get; } = new("qmp", "qmp", Role.Admin);

    /// <summary>The version of the record that the caller last saw, if it said.</summary>
    public long? SeenVersion { get; init; }

    public Idempotency? Idempotency { get; init; }

    public bool Wrote(IEvent recorded) => recorded.Headers?.GetValueOrDefault(Header)?.ToString() == Id;
}

/// <summary>The caller's name for one attempt at a write, and a hash of what it sent.</summary>
internal sealed record Idempotency(string Key, string Fingerprint);
