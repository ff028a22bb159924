namespace Qmp.Imports.Reading;

/// <summary>Recognises a table's headings, on one row or on two.</summary>
internal static class HeadingRows
{
    /// <summary>The headings that begin at <paramref name="top"/>, and whether <paramref name="next"/> is part of them.</summary>
    public static (string[] Headings, bool TakesNext) At(Row top, Row? next, ReadingOptions options)
    {
        var own = Array.ConvertAll(top.Cells, cell => cell.Text);
        if (next is not { } below || below.Cells.Length > FileLimits.Columns || !IsSecondRow(top, below))
        {
            return (own, false);
        }

        var joined = new string[Math.Max(top.Cells.Length, below.Cells.Length)];
        var group = "";
        for (var index = 0; index < joined.Length; index++)
        {
            // A heading that spans several columns stands only above the first.
            var (upper, lower) = (top[index].Text, below[index].Own.Text);
            group = upper.Length > 0 || lower.Length == 0 ? upper : group;
            joined[index] = lower.Length == 0 ? upper
                : new[] { $"{group} {lower}".Trim(), IsUnit(lower) ? upper : lower, upper }.FirstOrDefault(each => Headings.Understand(each) is not null) ?? $"{upper} {lower}".Trim();
        }

        var (both, lowerAlone) = (new Layout(joined, options), new Layout(Array.ConvertAll(below.Cells, cell => cell.Text), options));
        return both.IsTable && (both.Understood > lowerAlone.Understood || both.Results.Length > lowerAlone.Results.Length) ? (joined, true) : (own, false);
    }

    private static bool IsSecondRow(Row top, Row below)
    {
        var filled = Enumerable.Range(0, below.Cells.Length).Where(index => !below[index].Own.IsBlank).ToList();
        var numbers = filled.FindAll(index => char.IsAsciiDigit(below[index].Text[0]));

        // Numbers are readpoints if they spread under a spanning heading, and the first heading has no value beneath it.
        return numbers.Count > 0
            ? numbers.TrueForAll(index => Headings.Understand(below[index].Text) is not null) && numbers.Exists(index => top[index].IsBlank) && below[top.FirstFilled].Own.IsBlank
            : filled.Count(index => Headings.Understand(below[index].Text) is not null || IsUnit(below[index].Text)) * 2 > filled.Count;
    }

    private static bool IsUnit(string text) => text is ['(' or '[', ..] or "%" or "-" || Typed.Key(text) is "c" or "degc" or "k" or "v" or "mv" or "h" or "pcs" or "ea";
}
