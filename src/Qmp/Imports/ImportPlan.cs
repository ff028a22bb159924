using Marten;
using Qmp.EventLog;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Technologies;

namespace Qmp.Imports;

/// <summary>What a file would add to the records. It keeps no events, so that a large file costs little more than its reading.</summary>
internal sealed class ImportPlan(string fileName, DateOnly today, IReadOnlyList<Technology> technologies)
{
    // Marten compares each document with all that its session already holds, so larger batches are slower.
    private const int Batch = 200, ComparedAtOnce = 2000;

    private readonly Dictionary<string, Guid> technologyIds = technologies.SelectMany(each => each.NameKeys, (each, key) => (key, each.Id)).ToDictionary();
    private readonly Dictionary<Guid, string> newTechnologies = [];
    private readonly List<(FileLot Lot, Guid TechnologyId)> fresh = [];
    private readonly Dictionary<Guid, (FileLot Lot, Guid TechnologyId, int Version)> grown = [];

    public ImportCounts New { get; private set; } = new(0, 0, 0);

    public ImportCounts Known { get; private set; } = new(0, 0, 0);

    public List<Problem> Conflicts { get; } = [];

    public List<Problem> Notices { get; } = [];

    public IReadOnlyList<string> NewTechnologies => [.. newTechnologies.Values];

    /// <summary>The lowest role that may record all this.</summary>
    public Role Needs { get; private set; } = Role.Technician;

    public async Task CompareAsync(IQuerySession session, IReadOnlyList<FileLot> lots)
    {
        HashSet<string> seen = [];
        List<(FileLot Lot, Lot Recorded)> lookalikes = [];
        foreach (var batch in lots.Select(lot => (Lot: lot, TechnologyId: TechnologyOf(lot))).Chunk(ComparedAtOnce))
        {
            var identities = Array.ConvertAll(batch, each => each.Lot.Details.Identity(each.TechnologyId));
            var claims = await session.QueryAsync<LotClaim>("where d.identity = any(?)", (object)identities);
            var recorded = (await session.LoadManyAsync<Lot>(claims.Select(claim => claim.LotId).Distinct())).ToDictionary(lot => lot.Id);
            var claimants = claims.DistinctBy(claim => (claim.Identity, claim.LotId)).ToLookup(claim => claim.Identity, claim => recorded[claim.LotId]);
            lookalikes.AddRange(await LookalikesAsync(session, [.. batch.Where((_, index) => !claimants.Contains(identities[index]))]));
            foreach (var ((lot, technologyId), identity) in batch.Zip(identities))
            {
                var merge = new LotMerge(lot, technologyId, [.. claimants[identity]], fileName, today);

                // A former name of a technology, or a lot's identity before and after a correction, can bring one lot twice.
                Note(lot, technologyId, merge, twice: !seen.Add(merge.Existing?.Id.ToString() ?? identity));
            }

            Forget(session);
        }

        Conflicts.AddRange(lookalikes.Where(pair => !seen.Contains($"{pair.Recorded.Id}")).Select(pair => new Problem($"{pair.Lot.Source}",
            $"Lot {pair.Lot.Details.Lot} has {pair.Lot.Details.Conditions} here, and is recorded with the same start at {pair.Recorded.Details.Conditions}. If they are one lot, "
            + "correct the record, or give the file what it lacks (--assume FIELD=VALUE). If they are two, give one another name.")));
    }

    /// <summary>Appends it all, in batches within the entry's one transaction. The caller holds the locks on names and identities.</summary>
    public async Task<Refusal?> RecordAsync(Entry entry)
    {
        var versions = await entry.Session.AdvancedSql.QueryAsync<Guid, int>(
            $"select row(id), row((data->>'version')::int) from {Log.Schema}.mt_doc_lot where id = any(?) order by id for update", CancellationToken.None, (object)grown.Keys.ToArray());
        if (versions.Any(locked => locked.Item2 != grown[locked.Item1].Version))
        {
            return Refusal.Of(RefusalKind.Unavailable, "", "Someone changed one of these lots while the file was being compared. Nothing was recorded: send it again.");
        }

        foreach (var (id, name) in newTechnologies)
        {
            entry.Start(id, [(new TechnologyDefined(name, TechnologyModel.Usual), new Source(fileName, fresh.Find(each => each.TechnologyId == id).Lot.Source.Number))]);
        }

        foreach (var batch in grown.Chunk(Batch))
        {
            foreach (var lot in await entry.Session.LoadManyAsync<Lot>(batch.Select(each => each.Key)))
            {
                entry.Append(lot.Id, new LotMerge(grown[lot.Id].Lot, grown[lot.Id].TechnologyId, [lot], fileName, today).Events);
            }

            await SaveAsync(entry);
        }

        foreach (var batch in fresh.Chunk(Batch))
        {
            Array.ForEach(batch, each => entry.Start(entry.NewId(), new LotMerge(each.Lot, each.TechnologyId, [], fileName, today).Events));
            await SaveAsync(entry);
        }

        return null;
    }

    /// <summary>A condition that one side leaves blank makes another identity, and would count one lot's hours twice.</summary>
    private static async Task<IEnumerable<(FileLot, Lot)>> LookalikesAsync(IQuerySession session, (FileLot Lot, Guid TechnologyId)[] unknown)
    {
        var named = (await session.QueryAsync<Lot>("where d.lot_key = any(?) and d.status_name <> 'voided'", (object)Array.ConvertAll(unknown, each => Names.Key(each.Lot.Details.Lot))))
            .ToLookup(lot => (lot.TechnologyId, lot.LotKey, lot.Details.Stress, lot.Details.Started));
        return from each in named.Count == 0 ? [] : unknown
               let details = each.Lot.Details
               from recorded in named[(each.TechnologyId, Names.Key(details.Lot), details.Stress, details.Started)]
               where recorded.Details.Conditions.MayBe(details.Conditions)
               select (each.Lot, recorded);
    }

    private static async Task SaveAsync(Entry entry)
    {
        await entry.SaveAsync();
        Forget(entry.Session);
    }

    private static void Forget(IQuerySession session)
    {
        foreach (var type in new[] { typeof(Lot), typeof(LotClaim), typeof(FailureRow) })
        {
            (session as IDocumentSession)?.EjectAllOfType(type);
        }
    }

    private Guid TechnologyOf(FileLot lot)
    {
        var key = Names.Key(lot.Technology);
        if (!technologyIds.TryGetValue(key, out var id))
        {
            var checks = new Checks();
            newTechnologies[technologyIds[key] = id = Guid.CreateVersion7()] = checks.DefinitionName(lot.Technology);
            Conflicts.AddRange(checks.Problems.Select(problem => problem with { Field = $"{lot.Source}, technology" }));
            Needs = Role.Engineer;
        }

        return id;
    }

    private void Note(FileLot lot, Guid technologyId, LotMerge merge, bool twice)
    {
        Conflicts.AddRange(merge.Conflicts);
        Notices.AddRange(merge.Notices);

        // The reader knew the mechanisms of the technology that the file names, and a correction may have moved the lot to another.
        if (merge.Existing is { } moved && moved.TechnologyId != technologyId && technologies.First(each => each.Id == moved.TechnologyId) is var home)
        {
            Conflicts.AddRange(merge.Events.Select(each => (each.Event as FailuresAnalysed)?.Analysis.Mechanism).OfType<string>().Except(home.Model().FailureMechanisms())
                .Select(name => new Problem($"{lot.Source}", $"Lot {lot.Details.Lot} now belongs to {home.Name}, which has no mechanism {name}. Add it there first.")));
        }

        if (twice)
        {
            Conflicts.Add(new($"{lot.Source}", $"Lot {lot.Details.Lot} stands in this file under two identities that are one lot in the records. Keep one of them."));
            return;
        }

        var events = merge.Events.ConvertAll(each => each.Event);
        var analysed = events.OfType<FailuresAnalysed>().Sum(each => each.Failures.Count);
        New = new(New.Lots + events.OfType<LotStarted>().Count(), New.Readpoints + events.OfType<ReadpointRecorded>().Count(), New.Analyses + analysed);
        var named = lot.Readpoints.Sum(readpoint => readpoint.Failures.Count(unit => unit.Finding != Reliability.Finding.Pending));
        Known = merge.Existing is null || merge.Conflicts.Count > 0 ? Known : new(Known.Lots + 1, Known.Readpoints + merge.KnownReadpoints, Known.Analyses + named - analysed);
        Needs = events.Exists(each => each is FailuresAnalysed or FailureTracked) ? Role.Engineer : Needs;
        if (merge.Existing is null)
        {
            fresh.Add((lot, technologyId));
        }
        else if (events.Count > 0)
        {
            grown[merge.Existing.Id] = (lot, technologyId, merge.Existing.Version);
        }
    }
}
