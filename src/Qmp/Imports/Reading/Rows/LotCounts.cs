namespace Qmp.Imports.Reading;

/// <summary>Follows a lot's units from readpoint to readpoint, to find its starting count and the units that were removed.</summary>
internal sealed class LotCounts(ReadingOptions options, Remarks remarks)
{
    /// <summary>The starting count and the readpoints in order, or null if they do not add up.</summary>
    /// <param name="stated">A sample size that applies to one of the lot's rows.</param>
    public (int Units, List<FileReadpoint> Readpoints)? AddUp(List<RowReadpoint> rows, int? stated, SourceRow source, Layout layout)
    {
        rows.Sort((one, other) => (one.Readpoint.At, one.Readpoint.Source.Number).CompareTo((other.Readpoint.At, other.Readpoint.Source.Number)));
        var start = rows is [var first, ..] ? first.Sample ?? (first.Tested is null || layout.IsWide ? stated : null) ?? first.Tested : stated;
        if (start is not (> 0 and var units))
        {
            if (start is null && layout[Field.Units] is null && rows.Count == 0)
            {
                remarks.Notice(source, null, "This lot has neither a result nor a sample size, and was left out.");
            }
            else
            {
                remarks.Refuse(source, layout[Field.Units], start == 0 ? "A lot starts with at least 1 unit." : layout[Field.Units] is null ? Layout.Lacks(Field.Units) : "The lot's number of units is required.");
            }

            return null;
        }

        var follows = options.Samples is { } meaning ? meaning == SampleMeaning.Tested : rows.Exists(row => row.Sample is { } sample && sample != units);
        List<FileReadpoint> readpoints = new(rows.Count);
        var (left, failedBefore) = (units, 0);
        RowReadpoint? previous = null;
        foreach (var row in rows)
        {
            var readpoint = row.Readpoint;
            var isCumulative = options.Counts is { } counts ? counts == FailureCounts.Cumulative : row.Columns.Failed.IsCumulative;
            var isStarting = options.Samples == SampleMeaning.Starting || (isCumulative && row.Tested == units);
            var tested = isStarting ? null : row.Tested ?? (follows ? row.Sample : null);
            if (Contradiction(row, previous, tested, left, isStarting ? units : null, isCumulative ? failedBefore : 0) is var (column, message))
            {
                remarks.Refuse(readpoint.Source, column, message);
                return null;
            }

            if (left - tested is > 0 and { } missing)
            {
                Remove(readpoints, missing, readpoint);
                left -= missing;
            }

            readpoint = isCumulative ? readpoint with { Failures = [.. readpoint.Failures.Skip(failedBefore)] } : readpoint;
            if (readpoint.Failed + readpoint.Removed > left)
            {
                remarks.Refuse(readpoint.Source, readpoint.Failed > left ? row.Columns.Failed : row.Columns.Removed ?? layout[Field.Removed],
                    $"{readpoint.Failed} failed{(readpoint.Removed > 0 ? $" and {readpoint.Removed} were removed" : "")} at {readpoint.At}, but only {left} of the lot's {units} units were left."
                    + (readpoint.Failed is > 18_000 and < 60_000 ? " This may be a date that Excel made of a result such as 1/77." : ""));
                return null;
            }

            (left, failedBefore, previous) = (left - readpoint.Failed - readpoint.Removed, failedBefore + readpoint.Failed, row);
            readpoints.Add(readpoint);
        }

        return (units, readpoints);
    }

    // Units missing at the first readpoint saw no stress that anyone confirmed.
    private static void Remove(List<FileReadpoint> readpoints, int missing, FileReadpoint next)
    {
        if (readpoints.Count == 0)
        {
            readpoints.Add(new(0, [], 0, null, null, next.Source));
        }

        readpoints[^1] = readpoints[^1] with { Removed = readpoints[^1].Removed + missing };
    }

    private static (Column? Column, string Message)? Contradiction(RowReadpoint row, RowReadpoint? previous, int? tested, int left, int? starting, int failedBefore)
    {
        var at = row.Readpoint.At;
        var sampleColumn = row.Tested is null ? row.Layout[Field.Units] : row.Columns.Sample ?? row.Columns.Failed;
        if (previous is { } same && same.Readpoint.At == at)
        {
            return (row.Layout[Field.Readpoint] ?? row.Columns.Failed, $"This lot already has the readpoint {at}, at {same.Readpoint.Source}. Delete the duplicate, or give the lots different names"
                + (same.Readpoint.Source.Sheet == row.Readpoint.Source.Sheet ? "." : ", or choose a sheet with --sheet."));
        }

        if (row.Readpoint.Failed < failedBefore)
        {
            return (row.Columns.Failed, $"A cumulative count of {row.Readpoint.Failed} failed cannot follow one of {failedBefore}. If each count is of new failures, give --counts new.");
        }

        if ((row.Tested ?? row.Sample) is { } sample && starting is { } units && sample != units)
        {
            return (sampleColumn, $"The sample is {sample} here, but the lot started with {units}.");
        }

        if (tested > left)
        {
            return (sampleColumn, $"{tested} units were tested at {at}, but only {left} were left. If the sample repeats the starting count, give --samples starting; "
                + "if the failures add up from readpoint to readpoint, --counts cumulative.");
        }

        return tested < left && (previous?.StatesRemoved == true || at == 0)
            ? (sampleColumn, $"{tested} units were tested at {at}, but the failed and removed units leave {left}.")
            : null;
    }
}
