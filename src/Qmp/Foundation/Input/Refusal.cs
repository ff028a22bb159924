namespace Qmp.Foundation.Input;

/// <summary>One thing wrong with a request.</summary>
/// <param name="Field">
/// The field as the caller named it, or a place in a file. Empty for the request as a whole.
/// </param>
/// <param name="Message">The cause, as a sentence that can stand beside the field.</param>
internal record Problem(string Field, string Message)
{
    public override string ToString() => Field.Length == 0 ? Message : $"{Field}: {Message}";
}

internal enum RefusalKind
{
    Invalid,
    Forbidden,
    NotFound,
    Conflict,

    /// <summary>The caller's version of the record is no longer the current one.</summary>
    Stale,
    TooLarge,
    Throttled,
    Unavailable,
}

/// <summary>Why a request was not carried out. Nothing has been recorded.</summary>
internal sealed record Refusal(RefusalKind Kind, IReadOnlyList<Problem> Problems)
{
    public static Refusal Invalid(string field, string message) => Of(RefusalKind.Invalid, field, message);

    public static Refusal Conflict(string field, string message) => Of(RefusalKind.Conflict, field, message);

    public static Refusal NotFound(string message) => Of(RefusalKind.NotFound, "", message);

    public static Refusal Of(RefusalKind kind, string field, string message) => new(kind, [new(field, message)]);

    /// <summary>Without the fields' names, for a page that marks the fields themselves.</summary>
    public string Causes() => string.Join(' ', Problems.Select(problem => problem.Message).Distinct());

    public override string ToString() => string.Join(' ', Problems);
}
