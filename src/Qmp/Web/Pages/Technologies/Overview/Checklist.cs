using Qmp.Foundation.EventLog;
using Qmp.Work.Agenda;

namespace Qmp.Web.Pages.Technologies;

/// <param name="Url">Null while the step has to wait for the first technology.</param>
internal sealed record ChecklistStep(string Title, string Why, string? Url, Role Needs, bool IsDone);

/// <summary>A new lab's way from its first technology to its first report, as one reader sees it.</summary>
internal sealed record Checklist(IReadOnlyList<ChecklistStep> Steps, Role Reader)
{
    public int Done => Steps.Count(step => step.IsDone);

    /// <param name="technology">Any one of the lab's. Null while it has none.</param>
    public static Checklist Of(Guid? technology, FirstSteps taken, Role reader)
    {
        string? Later(string url) => technology is null ? null : url;

        ChecklistStep[] steps =
        [
            new(
                "Define a technology",
                "Every lot belongs to a process technology, and rates are kept for each.",
                "/technologies/new",
                Role.Engineer,
                IsDone: technology is not null
            ),
            new(
                "Save its plan",
                "It fills in new lots, and shows which samples each month still needs.",
                Later($"/technologies/{technology}/plan"),
                Role.Engineer,
                taken.HasPlan
            ),
            new(
                "Start its first lot",
                "Or bring in past results under Import and export.",
                Later("/lots/new"),
                Role.Technician,
                taken.HasLot
            ),
            new(
                "Record a readpoint",
                "The first one of a life test gives the technology a FIT.",
                Later("/bench"),
                Role.Technician,
                taken.HasReadpoint
            ),
            new(
                "Issue a report",
                "One file for customers and auditors, which is kept unchanged.",
                Later("/reports"),
                Role.Engineer,
                taken.HasReport
            ),
        ];
        return new(steps, reader);
    }

    public bool IsOpen(ChecklistStep step) => step is { IsDone: false, Url: not null } && Reader >= step.Needs;

    public string Advice(ChecklistStep step)
    {
        if (step.IsDone || Reader >= step.Needs)
        {
            return step.Why;
        }

        var who = step.Needs == Role.Engineer ? "an engineer" : "a technician";
        return $"{step.Why} Ask {who}.";
    }
}
