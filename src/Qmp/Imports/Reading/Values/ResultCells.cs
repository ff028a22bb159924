using System.Text.RegularExpressions;
using Qmp.Input;

namespace Qmp.Imports.Reading;

/// <param name="Sample">The units tested, where the cell gives them.</param>
/// <param name="Remark">What follows the numbers, such as a mechanism or a footnote's mark.</param>
internal readonly record struct ResultCell(int Failed, int? Sample, string Remark);

/// <summary>Reads results written as a count, as <c>1/77</c> or as <c>77/1</c>.</summary>
internal static partial class ResultCells
{
    public static bool LooksLikeOne(string text) => text.Length > 0 && (!text.AsSpan().ContainsAnyExceptInRange('0', '9') || Shape(text).Success);

    public static bool IsPair(string text) => text.AsSpan().ContainsAny('/', '／') && Shape(text).Groups["second"].Success;

    /// <summary>Whether the cell says that the readpoint is still to come.</summary>
    public static bool IsAwaited(string text) => text.Length > 1 && !char.IsAsciiDigit(text[0])
        && Typed.Key(text) is "tbd" or "pending" or "running" or "inprogress" or "inprocess" or "ongoing" or "ontest" or "wip" or "nottested" or "notread" or "nt" or "planned";

    /// <summary>The order that a pair shows beyond doubt: the failures are the number that is much the smaller.</summary>
    public static ResultOrder? OrderShownBy(string text) =>
        IsPair(text) && Shape(text).Groups is var parts ? Clear(Digits(parts["first"].Value), Digits(parts["second"].Value)) : null;

    /// <param name="stated">The order that an option or the heading gives.</param>
    /// <param name="usual">The order of the sheet's other pairs, if they agree.</param>
    public static Result<ResultCell> Read(Cell cell, Numbers numbers, ResultOrder? stated, Func<ResultOrder?> usual)
    {
        if (!cell.Text.AsSpan().ContainsAnyExceptInRange('0', '9'))
        {
            return numbers.Count(cell.Text).Map(count => new ResultCell(count, null, ""));
        }

        var match = Shape(cell.Text);
        if ((!match.Success || match.Groups["remark"].Length > 0 && !match.Groups["second"].Success) && Dates.LooksConverted(cell))
        {
            return Refusal.Invalid("", $"{Typed.Quoted(cell.Text)} is a date, not a result. Excel turns a result such as 1/77 into a date: format the column as text, and type it again.");
        }

        if (!match.Success)
        {
            return Typed.Key(cell.Text) is "pass" or "passed" or "allpass" or "ok" or "nil" ? new ResultCell(0, null, "")
                : !double.TryParse(cell.Text, out _) ? Refusal.Invalid("", $"{Typed.Quoted(cell.Text)} is not a result. Give the number that failed, or a pair such as 1/77.")
                : numbers.Count(cell.Text).Map(count => new ResultCell(count, null, ""));
        }

        var remark = match.Groups["remark"].Value.Trim();
        return numbers.Count(match.Groups["first"].Value).Then(first => match.Groups["second"] is { Success: true } written
            ? numbers.Count(written.Value).Then(second => Pair(cell.Text, first, second, stated ?? Clear(first, second) ?? usual(), remark))
            : new ResultCell(first, null, remark));
    }

    private static Result<ResultCell> Pair(string text, int first, int second, ResultOrder? order, string remark)
    {
        var (failed, sample) = order switch
        {
            ResultOrder.SampleFailed => (second, first),
            ResultOrder.PassedSample => (second - first, second),
            ResultOrder.SamplePassed => (first - second, first),
            ResultOrder.PassedFailed => (second, first + second),
            ResultOrder.FailedPassed => (first, first + second),
            _ => (first, second),
        };
        return order is null && first + second > 0
            ? Refusal.Invalid("", $"{Typed.Quoted(text)} could count the units that failed or those that passed. Give --result-order, such as failed-sample, sample-failed or passed-sample.")
            : failed < 0 || failed > sample
            ? Refusal.Invalid("", $"{Typed.Quoted(text)}, read as {order?.Name()}, has more units failed or passed than were tested. Correct it, or give --result-order.")
            : new ResultCell(failed, sample, remark);
    }

    private static ResultOrder? Clear(double first, double second) => first * 2 < second ? ResultOrder.FailedSample : second * 2 < first ? ResultOrder.SampleFailed : null;

    private static double Digits(string number) => number.Where(char.IsAsciiDigit).Aggregate(0.0, (sum, digit) => sum * 10 + (digit - '0'));

    private static Match Shape(string text) => text.Length <= 200 ? Written().Match(Typed.Fold(text)) : Match.Empty;

    [GeneratedRegex($@"^(?<first>{Numbers.Pattern})(?:\s*(?:/|of|out of)\s*(?<second>{Numbers.Pattern}))?(?:\s*(?:pcs|ea|units?)\b)?(?<remark>\s*[*†‡¹²³(\[].*|\s+\p{{L}}.*)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Written();
}
