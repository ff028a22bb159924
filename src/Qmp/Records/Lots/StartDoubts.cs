using Marten;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;

namespace Qmp.Records.Lots;

/// <summary>
/// Other conditions make another lot, so a mistyped one that is simply started again would run twice. Pages ask.
/// </summary>
internal static class StartDoubts
{
    public static async Task<IReadOnlyList<string>> OfAsync(
        IQuerySession session,
        IEnumerable<LotRequest> requests,
        DateOnly today
    )
    {
        List<string> doubts = [];
        foreach (var request in requests)
        {
            var checks = new Checks();
            var technology = await Technology.All.FindAsync(session, checks, "technology", request.Technology);
            var wanted = request.Details(checks, today);

            // What will be refused needs no confirming first.
            if (technology is null || checks.Refusal is not null)
            {
                return [];
            }

            doubts.AddRange(await OfOneAsync(session, new(technology.Id, wanted)));
        }

        return doubts;
    }

    private static async Task<IEnumerable<string>> OfOneAsync(IQuerySession session, Placement wanted)
    {
        var key = Names.Key(wanted.Details.Lot);
        var running = LotStatus.Running.Name();
        var named = await session
            .Query<Lot>()
            .Where(lot => lot.LotKey == key && lot.StatusName == running)
            .ToListAsync();
        var alike = named
            .Where(lot => lot.TechnologyId == wanted.TechnologyId && lot.Details.Stress == wanted.Details.Stress)
            .OrderBy(lot => lot.Id)
            .ToList();

        // That will be answered as a resend, or refused.
        if (alike.Exists(lot => lot.Placement().Identity() == wanted.Identity()))
        {
            return [];
        }

        return alike.Select(lot =>
            $"{lot.Details.Lot} is already running on {lot.Details.Stress.Title()}, at {lot.Details.Conditions}. "
            + "This starts a second lot beside it. If the first was mistyped, correct that one instead."
        );
    }
}
