namespace Qmp.Reliability;

/// <summary>A named value from a handbook's table.</summary>
/// <param name="Name">What the row stands for.</param>
/// <param name="Value">Its value, in the unit of the table.</param>
public sealed record HandbookValue(string Name, double Value);
