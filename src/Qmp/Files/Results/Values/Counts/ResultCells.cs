using System.Text.RegularExpressions;
using Qmp.Files.Sheets;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;

namespace Qmp.Files.Results;

/// <summary>
/// Reads a cell of results: <c>1</c>, <c>1/77</c>, <c>3/231/0</c>, <c>76 passed</c>, <c>0/77 x 3</c> or a list of
/// those. The whole cell must be understood.
/// </summary>
internal sealed partial class ResultCells(Column column, Numbers numbers, ResultOrders orders)
{
    private const int Longest = 1000;
    private const string Count = Counts.Pattern;
    private const string Time = $@"[0-9][0-9.,]* ?k?(?:{Durations.HourOrCycle})\b\.?";

    public static bool LooksLikeOne(string text) =>
        text.Length > 0 && (!text.AsSpan().ContainsAnyExceptInRange('0', '9') || Split(text) is not null);

    /// <summary>Whether the cell gives failures together with a sample, which little else does.</summary>
    public static bool IsPair(string text) =>
        text.AsSpan().ContainsAny('/', '／')
        && !Dates.LooksConverted(new(text))
        && Split(text) is [var first, ..]
        && first.Groups["n"].Captures.Count > 1;

    /// <summary>
    /// As <see cref="IsPair"/>, for a cell under any heading, where 3/25 is more likely a date and 0/1 a criterion.
    /// </summary>
    public static bool IsPlainlyOne(string text) => IsPair(text) && CanBeNoDate(NumbersIn(text));

    /// <summary>Whether the cell is a pair such as 0/77.</summary>
    public static bool IsCleanPair(string text) => IsPair(text) && NumbersIn(text) is [0, > 0];

    /// <summary>The numbers of the cell's first result, for a look at it before its order is known.</summary>
    public static int[] NumbersIn(string text) =>
        Split(text) is [var first, ..] ? [.. first.Groups["n"].Captures.Select(each => Digits(each.Value))] : [];

    public Result<ResultPart[]> Read(Cell cell)
    {
        var text = cell.Text;
        if (!Counts.Whole(text, column.Multiplier, numbers).Refused(out var count, out var notACount))
        {
            return new([column.Field == Field.Passed ? new(null) { Passed = count } : new(count)]);
        }

        if (text.Length <= Longest && ResultWords.SaysNoneFailed(Footnotes.Without(text)))
        {
            return new([new(0)]);
        }

        if (Dates.LooksConverted(cell))
        {
            return Refusal.Invalid(
                "",
                $"{CellText.Quoted(text)} is a date, not a result. "
                    + "Excel turns a result such as 1/77 into a date: format the column as text, and type it again."
            );
        }

        if (double.TryParse(text, out _) || notACount.Problems[0] is Asked || Footnotes.AsPowerOfTen(text) is not null)
        {
            return notACount;
        }

        return column.Multiplier == 1 && Split(text) is { } written ? Parts(text, written) : NotAResult(text);
    }

    private static Refusal NotAResult(string text) =>
        Refusal.Invalid(
            "",
            $"{CellText.Quoted(text)} is not a result. Give the number that failed, or a pair such as 1/77."
        );

    // A day is at most 31, and a year at least 1900.
    private static bool CanBeNoDate(int[] numbers) =>
        numbers switch
        {
            [0, > 9] or [> 9, 0] => true,
            [< 9, > 31 and < 1900] or [> 31 and < 1900, < 9] => true,
            [_, > 31, _] or [_, > 9, 0] => true,
            _ => false,
        };

    private static int Digits(string number)
    {
        var value = number.Where(char.IsAsciiDigit).Aggregate(0.0, (sum, digit) => sum * 10 + (digit - '0'));
        return (int)Math.Min(int.MaxValue, value);
    }

    /// <summary>The results that make up the whole of the text, or null.</summary>
    private static List<Match>? Split(string text)
    {
        if (text.Length > Longest || !text.Any(char.IsDigit))
        {
            return null;
        }

        var plain = Footnotes.Without(text.Replace('\n', ';').Replace('\r', ' '));
        var matches = Part().Matches(plain).ToList();
        return matches.Count > 0 && matches.Sum(match => match.Length) == plain.Length ? matches : null;
    }

    private static Counted? Said(Group word)
    {
        if (!word.Success)
        {
            return null;
        }

        return ResultWords.SaysNoneFailed(word.Value) ? Counted.Passed : Counted.Failed;
    }

    private static string? Text(Group group) => group.Success ? group.Value.Trim() : null;

    /// <summary>In <c>76 passed, 1 failed</c> the two are one result.</summary>
    private static ResultPart[] Joined(ResultPart[] parts, List<Match> written)
    {
        if (parts is not [{ Sample: null } first, { Sample: null } second])
        {
            return parts;
        }

        var areOfOneKind = (first.Failed is null) == (second.Failed is null);
        if (areOfOneKind)
        {
            return parts;
        }

        var failed = first.Failed is null ? second : first;
        var passed = first.Failed is null ? first : second;
        var areBothNamed = written.TrueForAll(match => match.Groups["word"].Success || match.Groups["before"].Success);
        return areBothNamed ? [failed with { Sample = failed.Failed + passed.Passed }] : [];
    }

    private Result<ResultPart[]> Parts(string text, List<Match> written)
    {
        var parts = new ResultPart[written.Count];
        for (var index = 0; index < parts.Length; index++)
        {
            if (PartOf(text, written[index]).Refused(out var part, out var refusal))
            {
                return refusal;
            }

            parts[index] = part;
        }

        var joined = Joined(parts, written);
        var areAlike = joined.DistinctBy(part => (part.Sample is null, part.Failed is null)).Count() == 1;
        return areAlike && !MayBeOneLot(text, joined) ? new Result<ResultPart[]>(joined) : NotAResult(text);
    }

    // In "1/77, 2 ESD" the second is no lot, and "1,5" is a fraction.
    private static bool MayBeOneLot(string text, ResultPart[] parts)
    {
        var areBareCounts = parts is [{ Sample: null }, _, ..];
        var hasRemark = Array.Exists(parts, part => part.Remark is not null);
        return areBareCounts && (hasRemark || text.Contains('+') || Fraction().IsMatch(text));
    }

    private Result<ResultPart> PartOf(string text, Match written)
    {
        List<int> counts = [];
        foreach (Capture number in written.Groups["n"].Captures)
        {
            if (numbers.Count(number.Value).Refused(out var count, out var notACount))
            {
                return notACount;
            }

            counts.Add(count);
        }

        var said = Said(written.Groups["word"]) ?? Said(written.Groups["before"]);
        var read =
            counts.Count == 1
                ? Single(counts[0], said)
                : orders.Read(text, counts, column, OrderSaid(written, counts, said));
        return read.Then(part => WithWords(text, part, written, isNamed: said is not null || counts.Count > 1));
    }

    private Result<ResultPart> Single(int count, Counted? said)
    {
        var arePasses = said == Counted.Passed || (said is null && column.Field == Field.Passed);

        // "0 (Pass)" is a verdict on no failures.
        return arePasses && (count > 0 || said is null)
            ? new ResultPart(null) { Passed = count }
            : new ResultPart(count);
    }

    /// <summary>The order that the cell's own words give, as in <c>76/77 passed</c> and <c>1F/76P</c>.</summary>
    private static ResultOrder? OrderSaid(Match written, List<int> counts, Counted? said)
    {
        if (counts is not [var first, var second])
        {
            return null;
        }

        // After 0/77, "pass" is the verdict.
        return (Said(written.Groups["inner"]), said) switch
        {
            (Counted.Failed, Counted.Passed) => ResultOrder.FailedPassed,
            (Counted.Passed, Counted.Failed) => ResultOrder.PassedFailed,
            (Counted.Failed, _) => ResultOrder.FailedSample,
            (Counted.Passed, _) => ResultOrder.PassedSample,
            (null, Counted.Passed) when first <= second && first * 2 > second => ResultOrder.PassedSample,
            _ => null,
        };
    }

    private Result<ResultPart> WithWords(string text, ResultPart part, Match written, bool isNamed)
    {
        var remark = Text(written.Groups["remark"]);
        if (remark is not null && IsDoubtful(remark, isNamed))
        {
            return Refusal.Invalid(
                "",
                $"In {CellText.Quoted(text)}, {CellText.Quoted(remark)} is not understood, and may change the count. "
                    + "Give the result alone, as 1/77."
            );
        }

        Duration? at = null;
        if (Text(written.Groups["at"]) is { } time)
        {
            if (Durations.Read(time, null, numbers).Refused(out var duration, out var refusal))
            {
                return refusal;
            }

            at = duration;
        }

        var described = part with { Remark = remark, Label = Text(written.Groups["label"]), At = at };
        return WithLots(text, described, written);
    }

    /// <param name="isNamed">Whether the cell says what its number counts.</param>
    private static bool IsDoubtful(string remark, bool isNamed)
    {
        if (FindingNames.AreUsual(remark) || FindingNames.PackageFindingIn(remark) is not null)
        {
            return false;
        }

        var isCountClear = isNamed || ResultWords.DescribeFailure(remark);
        return !isCountClear || ResultWords.MayChangeCounts(remark);
    }

    private static Result<ResultPart> WithLots(string text, ResultPart part, Match written)
    {
        var times = written.Groups["times"];
        var lots = written.Groups["lots"];
        if (times.Captures.Count + lots.Captures.Count + (part.Lots is null ? 0 : 1) > 1)
        {
            return NotAResult(text);
        }

        var isEach = written.Groups["each"].Success;
        if (!times.Success && !(isEach && lots.Success))
        {
            return part with
            {
                Lots = lots.Success ? Digits(lots.Value) : part.Lots,
                Basis = isEach ? SampleBasis.PerLot : part.Basis,
            };
        }

        var count = Digits(times.Success ? times.Value : lots.Value);
        if (part.Sample is not { } sample || count == 0 || (long)sample * count > LotDetails.MostUnits)
        {
            return NotAResult(text);
        }

        return part with
        {
            Failed = part.Failed * count,
            Passed = part.Passed * count,
            Sample = sample * count,
            Lots = count,
            Basis = SampleBasis.Total,
        };
    }

    [GeneratedRegex(@"^[0-9]+,[0-9]+\z")]
    private static partial Regex Fraction();

    [GeneratedRegex(
        $$"""
            \G\s*
            (?: (?<label>(?:lot|batch|run)\ ?\#?[\w.-]+)\s*(?:[:=-]\s*|\s) | (?<at>(?-x:{{Time}}))\s*[:=-]?\s* )?
            (?: (?<times>[0-9]{1,3})\s*(?:lots?\s*)?(?:[x*]|of(?=\s*[0-9]+/))\s*
                | (?<lots>[0-9]{1,3})\s*lots?\s*[,:]?\s* )?
            (?: (?<before>{{ResultWords.Failed}}|{{ResultWords.Passed}})\s*[:=,-]?\s* )?
            (?<open>\()?
            (?<n>(?-x:{{Count}}))
            (?: \s*{{Counts.Noun}}?\s*(?<inner>{{ResultWords.Failed}}|{{ResultWords.Passed}})?\s*
                (?:/|of|out\ of)\s*(?<n>(?-x:{{Count}})) ){0,2}
            (?![0-9]|\.[0-9])
            (?:\s*{{Counts.Noun}}(?!\p{L})\.?)?
            (?(open)\))
            (?:
                \s*[(,:-]?\s*(?<word>{{ResultWords.Failed}}|{{ResultWords.Passed}})(?!\p{L}|\s*[:=]\s*[0-9])\.?\)?
              | \s*\(?\s*(?:x|\*(?=\s*[0-9]+\s*lots))\s*(?<times>[0-9]{1,3})(?![0-9/])(?:\s*lots?)?\)?
              | \s*[(,]?\s*(?:(?:in|from|for)\s+)?(?<lots>[0-9]{1,3})\s*lots?\b\)?
              | \s*[(,]?\s*(?<each>each(?:\ lot)?|per\ lot|/\ ?lot)\b\)?
              | \s*\((?<label>(?:lot|batch|run)\ ?\#?[\w.-]+)\)
              | \s*(?:\(\s*|(?=@|at\b|after\b))(?:@|at|after)?\s*(?<at>(?-x:{{Time}}))\)?
            ){0,4}
            (?: \s*[(\[](?<remark>[^()\[\]]+)[)\]]
                | \s*[,:-]?\s+(?!and\b|lot\b|batch\b|run\b)(?<remark>\p{L}[^0-9;()]*?)(?=\s*(?:[;,+&]|\z)) )?
            \s*(?:\z|(?:[;,+&]|and\b)[\s;,]*|(?<=\s)(?=[0-9]+/|lot))
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Part();
}
