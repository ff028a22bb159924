using Qmp.EventLog;
using Qmp.Imports.Reading;
using Qmp.Input;

namespace Qmp.Imports;

/// <param name="Analyses">Failed units that have a mechanism or a discount.</param>
internal sealed record ImportCounts(int Lots, int Readpoints, int Analyses);

/// <summary>How one column was understood.</summary>
internal sealed record ColumnReading(string? Sheet, string Letter, string Heading, string Meaning);

/// <summary>What an import recorded or, in a dry run, would record.</summary>
/// <param name="NewTechnologies">They get the default model.</param>
/// <param name="Problems">Why the file cannot be read.</param>
/// <param name="Conflicts">Where it contradicts the records.</param>
/// <param name="Notices">What was left out or taken for granted.</param>
/// <param name="NeedsRole">The lowest role that may record it.</param>
internal sealed record ImportReceipt(
    int Lots, int Readpoints, int Analyses, ImportCounts AlreadyRecorded, IReadOnlyList<string> NewTechnologies, Role NeedsRole,
    IReadOnlyList<ColumnReading> Columns, IReadOnlyList<Problem> Problems, IReadOnlyList<Problem> Conflicts, IReadOnlyList<Problem> Notices) : Receipt
{
    public static ImportReceipt Of(ResultsFile file, ImportPlan plan) => new(
        plan.New.Lots, plan.New.Readpoints, plan.New.Analyses, plan.Known, plan.NewTechnologies, plan.Needs,
        [.. file.Tables.SelectMany(table => table.Columns, (table, column) => new ColumnReading(table.Headings.Sheet, column.Letter, column.Heading, column.Meaning)).Distinct()],
        file.Refusal?.Problems ?? [], [.. plan.Conflicts.Take(FileLimits.ProblemsListed)], [.. file.Notices, .. plan.Notices.Take(FileLimits.ProblemsListed)]);

    /// <summary>Null when the file can be imported.</summary>
    public Refusal? Obstacle() => Problems.Count > 0 ? new(RefusalKind.Invalid, Problems) : Conflicts.Count > 0 ? new(RefusalKind.Conflict, Conflicts) : null;
}
