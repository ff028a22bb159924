using System.Text.RegularExpressions;
using Qmp.Input;
using Qmp.Reliability;

namespace Qmp.Imports.Reading;

/// <summary>Reads what a row says of each unit that failed: its mechanism, serial number and analysis.</summary>
internal sealed partial class FailureCells(ReadingOptions options, Remarks remarks)
{
    private static readonly FileFailure Pending = new(Finding.Pending);

    private readonly Dictionary<string, FindingNames> technologies = [];
    private long failedUnits;

    /// <summary>The failed units of each result. Cells that stand for the whole row list its units in the order of their readpoints.</summary>
    /// <param name="isSound">Whether all of the row's results could be read, so that their count can be held against these cells.</param>
    public FileFailure[][] Read(TableRow row, string technology, List<(ResultColumns Columns, double At, ResultCell Result)> results, bool isSound)
    {
        var total = 0L;
        var units = new FileFailure[results.Count][];
        for (var index = 0; index < units.Length; index++)
        {
            (total, units[index]) = (total + results[index].Result.Failed, []);
        }

        if (total == 0)
        {
            if (isSound && row.Layout[Field.Mechanism] is { Certainty: > Certainty.Loose } column && row.Row[column].Own.Text is var named
                && !Typed.IsNothing(named) && Typed.Key(named) is not ("nofailure" or "nofailures" or "nofails" or "pass" or "0" or "ok"))
            {
                remarks.Refuse(row.Source, column, $"{Typed.Quoted(named)} is given as a mechanism, but no unit failed in this row.");
            }

            return units;
        }

        if ((failedUnits += total) > FileLimits.FailedUnits)
        {
            remarks.Refuse(row.Source, results[0].Columns.Failed, $"With these {total:N0} failed, the sheet is over the limit of {FileLimits.FailedUnits:N0} failed units.");
            failedUnits -= total;
            return units;
        }

        Describe(row, technology, results, units, (int)total, isSound);
        return units;
    }

    private void Describe(TableRow row, string technology, List<(ResultColumns Columns, double At, ResultCell Result)> results, FileFailure[][] units, int count, bool isSound)
    {
        var findings = isSound ? Findings(row, row.Layout[Field.Mechanism] ?? row.Layout[Field.RootCause], technology, count) : null;
        var texts = Enumerable.Range((int)Field.Serials, Field.Ignore - Field.Serials).Select(field => isSound ? PerUnit(row, (Field)field, count) : null).ToArray();
        var unit = 0;
        foreach (var (index, (columns, _, result)) in results.Index())
        {
            var own = (row.Layout.IsWide ? Findings(row, columns.Mechanism, technology, result.Failed) : null) ?? Remarked(row, columns.Failed, technology, result);
            units[index] = new FileFailure[result.Failed];
            for (var each = 0; each < result.Failed; each++, unit++)
            {
                var failure = new FileFailure(own?[each] ?? findings?[unit] ?? Finding.Pending, texts[0]?[unit], texts[1]?[unit], texts[2]?[unit], texts[3]?[unit], texts[4]?[unit]);
                units[index][each] = failure == Pending ? Pending : failure;
            }
        }
    }

    private FindingNames NamesOf(string technology) =>
        technologies.GetValueOrDefault(technology) ?? (technologies[technology] = new(options.MechanismsOf(technology), options.Aliases));

    private string[]? Findings(TableRow row, Column? column, string technology, int failed)
    {
        if (row.Row[column].Own.IsBlank || failed == 0)
        {
            return null;
        }

        // Under a heading such as "Failure mode" or "Root cause", free text is to be expected.
        var findings = NamesOf(technology).Read(row.Row[column].Text, failed);
        return column is { Field: Field.Mechanism, Certainty: > Certainty.Loose } ? remarks.Take(findings, row.Source, column) : IfKnown(findings, row, column);
    }

    private string[]? Remarked(TableRow row, Column column, string technology, ResultCell result) =>
        result is { Failed: > 0, Remark.Length: > 0 } ? IfKnown(NamesOf(technology).Read(result.Remark.Trim('(', ')', '[', ']'), result.Failed), row, column) : null;

    private string[]? IfKnown(Result<string[]> findings, TableRow row, Column? column)
    {
        if (findings.Refused(out var known, out _))
        {
            remarks.Notice(row.Source, column, $"{Typed.Quoted(row.Row[column].Text)} names no known mechanism or discount, so it changes no figure.", "free text");
        }

        return known;
    }

    private string?[]? PerUnit(TableRow row, Field field, int failed)
    {
        var text = row[field].Own.Text;
        if (text.Length == 0)
        {
            return null;
        }

        var parts = Bar().Split(text);
        parts = field == Field.Serials && failed > 1 && parts.Length == 1 ? text.Split(',', ';') : failed == 1 ? [text] : parts;
        var checks = new Checks();
        checks.That(parts.Length == failed || parts.Length == 1, "count", $"This has {parts.Length} entries, but {failed} failed. Give one for each unit, joined by |.");
        var values = Array.ConvertAll(parts, part => part.Replace("\\|", "|"))
            .Select(part => field is Field.Serials or Field.Lab ? checks.Name("text", part) : checks.Note("text", part)).ToArray();
        remarks.Take(checks, row.Source, row.Layout[field]);
        return [.. Enumerable.Range(0, failed).Select(unit => values.Length == 1 && field != Field.Serials ? values[0] : values.ElementAtOrDefault(unit))];
    }

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();
}
