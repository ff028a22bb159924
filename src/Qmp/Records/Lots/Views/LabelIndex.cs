using Marten;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;

namespace Qmp.Records.Lots;

/// <summary>A chamber or a product, which exists because lots name it.</summary>
/// <param name="Name">The spelling that most of its lots have.</param>
internal sealed record LotLabel(string Key, string Name, IReadOnlyList<string> Spellings);

/// <summary>The names that lots use, other than voided ones.</summary>
internal sealed record LabelsInUse(IReadOnlyList<LotLabel> Chambers, IReadOnlyList<LotLabel> Products);

/// <summary>
/// Finding the labels reads every lot, since an index into their JSON would slow each readpoint. So they are kept
/// until a lot is started, corrected, voided or brought back, on whichever node.
/// </summary>
internal sealed class LabelIndex : IDisposable
{
    // Each keystroke of a search asks, and one reading serves them all.
    private readonly SemaphoreSlim reading = new(1);
    private Kept? kept;

    public async Task<LabelsInUse> ReadAsync(IQuerySession session)
    {
        // The state is read first, so that what is kept is never older than its state says.
        var state = await StateAsync(session);
        await reading.WaitAsync();
        try
        {
            kept = kept?.State == state ? kept : new(state, await FindAsync(session));
            return kept.Labels;
        }
        finally
        {
            reading.Release();
        }
    }

    public void Dispose() => reading.Dispose();

    private static async Task<LabelsInUse> FindAsync(IQuerySession session)
    {
        var uses = await session.QueryAsync<Use>(
            $"""
            select jsonb_build_object('chamber', chamber, 'product', product, 'lots', count(*))
            from (
                select data->'details'->>'chamber' as chamber, data->'details'->>'product' as product
                from {session.TableOf<Lot>()} where status_name <> 'voided'
            ) lots
            group by chamber, product
            """
        );
        return new(LabelsOf(uses, use => use.Chamber), LabelsOf(uses, use => use.Product));
    }

    // Each start and each correction adds a claim, and none is ever removed.
    private static async Task<string> StateAsync(IQuerySession session)
    {
        var states = await session.QueryAsync<string>(
            $"""
            select concat((select count(*) from {session.TableOf<LotClaim>()}), ' ', sum(hashtext(id::text)))
            from {session.TableOf<Lot>()} where status_name = 'voided'
            """
        );
        return states[0];
    }

    private static List<LotLabel> LabelsOf(IReadOnlyList<Use> uses, Func<Use, string?> spellingOf)
    {
        var spellings = uses.Where(use => spellingOf(use) is not null)
            .GroupBy(use => spellingOf(use)!)
            .OrderByDescending(spelling => spelling.Sum(use => use.Lots))
            .ThenBy(spelling => spelling.Key, StringComparer.Ordinal);
        var labels =
            from spelling in spellings
            group spelling.Key by Names.Key(spelling.Key) into same
            select new LotLabel(same.Key, same.First(), [.. same]);
        return [.. labels.OrderBy(label => label.Key, StringComparer.Ordinal)];
    }

    internal sealed record Use(string? Chamber, string? Product, int Lots);

    private sealed record Kept(string State, LabelsInUse Labels);
}
