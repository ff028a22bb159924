using System.Text.RegularExpressions;
using Qmp.Files.Sheets;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Files.Results;

/// <summary>Reads what a row says of each unit that failed: its mechanism, serial number and analysis.</summary>
internal sealed partial class FailureCells(ReadingOptions options, Remarks remarks)
{
    private static readonly FileFailure Pending = new(Finding.Pending);
    private static readonly FileFailure[][] OneCleanResult =
    [
        [],
    ];

    private readonly Memo<string, FindingNames> names = new(technology =>
        new(options.MechanismsOf(technology), options.Aliases, isOfPackage: false)
    );
    private readonly Memo<string, FindingNames> packageNames = new(technology =>
        new(options.MechanismsOf(technology), options.Aliases, isOfPackage: true)
    );
    private long failedUnits;

    /// <summary>
    /// The failed units of each result. Cells that stand for the whole row list its units in the order of the results.
    /// </summary>
    /// <param name="isSound">
    /// Whether all of the row's results could be read, so that their count can be held against these cells.
    /// </param>
    public FileFailure[][] Read(TableRow row, LotRow lot, List<RowResult> results, bool isSound)
    {
        var total = 0L;
        foreach (var result in results)
        {
            total += result.Failed;
        }

        if (total == 0 && isSound)
        {
            CheckNoneNamed(row);
        }
        else if (failedUnits + total > FileLimits.FailedUnits)
        {
            var limit = $"the limit of {FileLimits.FailedUnits:N0} failed units";
            var problem = $"With these {total:N0} failed, the sheet is over {limit}.";
            remarks.Refuse(row.Source, results[0].Columns.Outcome, problem);
        }
        else if (total > 0)
        {
            failedUnits += total;
            var known = lot.Test.Stress?.IsOperatingLife() == false ? packageNames : names;
            return Describe(row, known[lot.Technology.Text], results, (int)total, isSound);
        }

        return results.Count == 1 ? OneCleanResult : [.. results.Select(_ => Array.Empty<FileFailure>())];
    }

    private void CheckNoneNamed(TableRow row)
    {
        if (row.Layout[Field.Mechanism] is not { Certainty: > Certainty.Loose } column || row.Table.Legs.Length > 1)
        {
            return;
        }

        var named = row.Row[column].Own.Text;
        if (!CellText.IsNothing(named) && !SaysNoFailure(named))
        {
            var problem = $"{CellText.Quoted(named)} is given as a mechanism, but no unit failed in this row.";
            remarks.Refuse(row.Source, column, problem);
        }
    }

    private static bool SaysNoFailure(string text) =>
        CellText.Key(text) is "nofailure" or "nofailures" or "nofails" or "pass" or "0" or "ok";

    private FileFailure[][] Describe(TableRow row, FindingNames known, List<RowResult> results, int count, bool isSound)
    {
        var ofRow = isSound ? TextsOf(row, known, count) : default;
        var units = new FileFailure[results.Count][];
        var unit = 0;
        foreach (var (index, result) in results.Index())
        {
            var own = row.Layout.IsWide ? Findings(row, result.Columns.Mechanism, known, result.Failed) : null;
            own ??= Remarked(row, known, result);
            units[index] = new FileFailure[result.Failed];
            for (var each = 0; each < result.Failed; each++, unit++)
            {
                var failure = ofRow.Describe(unit, own?[each]);
                units[index][each] = failure == Pending ? Pending : failure;
            }

            NoticeFootnote(row, result, units[index]);
        }

        return units;
    }

    private UnitTexts TextsOf(TableRow row, FindingNames known, int failed) =>
        new(
            Findings(row, row.Layout[Field.Mechanism] ?? row.Layout[Field.RootCause], known, failed),
            PerUnit(row, Field.Serials, failed),
            PerUnit(row, Field.Reason, failed),
            PerUnit(row, Field.RootCause, failed),
            PerUnit(row, Field.CorrectiveAction, failed),
            PerUnit(row, Field.Lab, failed)
        );

    /// <summary>A footnote or a remark often says that a failure was discounted.</summary>
    private void NoticeFootnote(TableRow row, RowResult result, FileFailure[] failed)
    {
        if (!Array.Exists(failed, unit => unit.Finding == Finding.Pending))
        {
            return;
        }

        var text = row.Row[result.Columns.Outcome].Text;
        var hasFootnote = Footnotes.Without(text) != CellText.Fold(text);
        if (hasFootnote || Discount().IsMatch(row[Field.Note].Text))
        {
            var notice = $"{CellText.Quoted(text)} has a note. Its failures count, until they are given a discount.";
            remarks.Notice(row.Source, result.Columns.Outcome, notice, "footnote");
        }
    }

    private string[]? Findings(TableRow row, Column? column, FindingNames known, int failed)
    {
        if (row.Row[column].Own.IsBlank || failed == 0)
        {
            return null;
        }

        // Under a heading such as "Failure mode" or "Root cause", free text is to be expected.
        var findings = known.Read(row.Row[column].Text, failed);
        return column is { Field: Field.Mechanism, Certainty: > Certainty.Loose }
            ? remarks.Take(findings, row.Source, column)
            : IfKnown(findings, known, row, column);
    }

    private string[]? Remarked(TableRow row, FindingNames known, RowResult result) =>
        result is { Failed: > 0, Part.Remark: { } remark }
            ? IfKnown(known.Read(remark, result.Failed), known, row, result.Columns.Outcome)
            : null;

    private string[]? IfKnown(Result<string[]> findings, FindingNames known, TableRow row, Column? column)
    {
        if (!findings.Refused(out var found, out var refusal))
        {
            return options.TakesPackageRemarks ? found : WithoutPackageFindings(found, known, row, column);
        }

        var quoted = CellText.Quoted(row.Row[column].Text);
        var notice = $"{quoted} names no known mechanism for each failure, so they count as not yet analysed.";
        var choices = (refusal.Problems[0] as Asked)?.Question.Choices ?? [];
        remarks.Notice(row.Source, column, new Question(notice, choices));
        return null;
    }

    private string[]? WithoutPackageFindings(string[] found, FindingNames known, TableRow row, Column? column)
    {
        if (!found.Any(known.IsPackageFinding))
        {
            return found;
        }

        var quoted = CellText.Quoted(row.Row[column].Text);
        var notice = $"{quoted} names a package finding, which an engineer must record. It counts as not yet analysed.";
        remarks.Notice(row.Source, column, notice, "package finding");
        return null;
    }

    private string?[]? PerUnit(TableRow row, Field field, int failed)
    {
        var text = row[field].Own.Text;
        if (text.Length == 0)
        {
            return null;
        }

        var parts = failed == 1 ? [text] : Bar().Split(text);
        if (field == Field.Serials && failed > 1 && parts.Length == 1)
        {
            parts = text.Split(',', ';');
        }

        var checks = new Checks();
        checks.That(
            parts.Length == failed || parts.Length == 1,
            "count",
            $"This has {parts.Length} entries, but {failed} failed. Give one for each unit, joined by |."
        );
        var unescaped = parts.Select(part => part.Replace("\\|", "|"));
        var values = unescaped
            .Select(part => field is Field.Serials or Field.Lab ? checks.Name("text", part) : checks.Note("text", part))
            .ToArray();
        remarks.Take(checks, row.Source, row.Layout[field]);

        var isForAll = values.Length == 1 && field != Field.Serials;
        return [.. Enumerable.Range(0, failed).Select(unit => isForAll ? values[0] : values.ElementAtOrDefault(unit))];
    }

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    [GeneratedRegex(@"\b(eos|esd|overstress|discount\w*|handling|invalid|retest\w*)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Discount();

    /// <summary>What the cells that stand for a whole row say, with an element for each failed unit.</summary>
    private readonly record struct UnitTexts(
        string[]? Findings,
        string?[]? Serials,
        string?[]? Reasons,
        string?[]? RootCauses,
        string?[]? Actions,
        string?[]? Labs
    )
    {
        public FileFailure Describe(int unit, string? ownFinding) =>
            new(
                ownFinding ?? Findings?[unit] ?? Finding.Pending,
                Serials?[unit],
                Reasons?[unit],
                RootCauses?[unit],
                Actions?[unit],
                Labs?[unit]
            );
    }
}
