using System.ComponentModel;
using Marten;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.Technologies;

namespace Qmp.Records.Failures;

internal sealed record FailureFilter(
    [property: Description("pending, analysed or discounted. The pending ones are the analysis queue.")]
        string? Status = null,
    [property: Description("A mechanism, a package finding or a discount.")] string? Finding = null,
    string? Lab = null,
    [property: Description("open or closed.")] string? CorrectiveActionStatus = null
)
{
    public async Task<IQueryable<FailureRow>> ApplyAsync(
        IQueryable<FailureRow> query,
        IQuerySession session,
        Checks checks
    )
    {
        var findings = await KnownFindingsAsync(session);
        var finding = checks.OneOf("finding", Finding, "mechanism or discount", findings);
        var status = checks.Choice<FailureStatus>("status", Status, "status")?.Name();
        var action = checks.Choice<ActionStatus>("correctiveActionStatus", CorrectiveActionStatus, "status")?.Name();
        var lab = checks.NameKey("lab", Lab);
        return query
            .WhereIf(finding is not null, row => row.Finding == finding)
            .WhereIf(status is not null, row => row.StatusName == status)
            .WhereIf(action is not null, row => row.ActionName == action)
            .WhereIf(lab is not null, row => row.LabKey == lab);
    }

    private static async Task<List<string>> KnownFindingsAsync(IQuerySession session)
    {
        var technologies = await session.Query<Technology>().ToListAsync();
        var models = technologies.Select(each => each.Model()).Append(TechnologyModel.Usual);
        var mechanisms = models.SelectMany(model => model.FailureMechanisms()).Concat(PackageFindings.All);
        return [.. mechanisms.Union([.. Reliability.Finding.Discounts, Reliability.Finding.Pending])];
    }
}
