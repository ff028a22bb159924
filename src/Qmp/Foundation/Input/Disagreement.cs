namespace Qmp.Foundation.Input;

/// <summary>A field in which a request differs from what is recorded.</summary>
internal sealed record Disagreement(string Field, string Message) : Problem(Field, Message)
{
    /// <summary>Null when nothing is recorded there.</summary>
    internal string? Recorded { get; init; }
}
