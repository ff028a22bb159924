namespace Qmp.Work.Alerts.Rules;

/// <summary>
/// What a rule says of one condition: that it holds, or that it has clearly ended. Between the two an alert lingers,
/// which keeps it from flapping. Where data are missing a rule gives no verdict, and an alert stays as it is.
/// </summary>
/// <param name="Ended">Why it no longer holds.</param>
internal sealed record Verdict(Condition Condition, Observation? Holds, string? Ended)
{
    /// <summary>It opens no alert, and only brings the figures of an open one up to date.</summary>
    public bool IsLingering { get; private init; }

    public static Verdict Raise(Condition condition, Observation seen) => new(condition, seen, null);

    public static Verdict Linger(Condition condition, Observation seen) =>
        Raise(condition, seen) with
        {
            IsLingering = true,
        };

    public static Verdict Clear(Condition condition, string why) => new(condition, null, why);
}
