using Qmp.Foundation.Display;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

/// <summary>What is startling about a step in a lot's life other than a readpoint. Pages ask about these.</summary>
internal static class LotDoubts
{
    public static IReadOnlyList<string> OfCompletion(Lot lot)
    {
        var unread = NextReadpoint.Unread(lot).Select(next => Show.Exact(next.At)).ToList();
        if (unread.Count == 0 || lot.Readpoints.IsEmpty)
        {
            return [];
        }

        var places = $"{string.Join(" or ", unread)} {lot.Details.Stress.Unit()}";
        return [$"The lot has not been read at {places}. If its stress ended early, abort it instead."];
    }

    public static IReadOnlyList<string> OfPreconditioning(Lot lot, DateOnly doneOn, int rejects)
    {
        var started = lot.Details.Started;
        var isLate = doneOn > started || lot.Readings().Any(each => each.At > 0 && each.ObservedOn <= doneOn);
        var late =
            $"Preconditioning comes before the stress. This is dated {Show.Date(doneOn)}, "
            + $"and the stress began on {Show.Date(started)}.";
        string?[] doubts = [isLate ? late : null, ReadpointDoubts.MostFailed(lot, at: 0, rejects)];
        return [.. doubts.OfType<string>()];
    }

    /// <summary>Another start, stress or sample can make the readpoints that are recorded doubtful.</summary>
    public static IReadOnlyList<string> OfCorrection(Lot lot, LotRequest request)
    {
        var details = lot.Details with
        {
            Started = request.Started is { Year: < 9000 } started ? started : lot.Details.Started,
            Units = request.Units ?? lot.Details.Units,
            Stress = new Checks().Choice<Stress>("stress", request.Stress, "stress") ?? lot.Details.Stress,
        };
        return ReadpointDoubts.OfCorrection(lot, lot with { Details = details });
    }
}
