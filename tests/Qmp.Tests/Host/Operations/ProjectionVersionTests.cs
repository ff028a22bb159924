using Qmp.Foundation.EventLog;
using Qmp.Host.Database;
using Qmp.Host.Wiring;
using Qmp.Tests.Figures.Rates;
using Qmp.Tests.Releases;
using Qmp.Tests.Support;

namespace Qmp.Tests.Host.Operations;

public sealed class ProjectionVersionTests
{
    [Fact]
    public async Task Views_of_another_version_are_rebuilt_once_and_never_under_a_running_node()
    {
        await using var lab = await BoardLab.StartAsync();
        Task<TestService> StartNodeAsync() =>
            TestService.StartAsync(settings => settings with { ConnectionString = lab.Database });
        await lab.SqlAsync(
            """
            update qmp.mt_doc_projectionversion set data = jsonb_set(data, '{number}', '0') where id = 'exposure';
            update qmp.mt_doc_exposuremonth set data = jsonb_set(data, '{cohorts,0,intervals,0,passed}', '1200')
            """
        );

        var refused = await Assert.ThrowsAsync<SetupException>(StartNodeAsync);
        Assert.Contains("views of exposure. The views must be rebuilt, but another node is running", refused.Message);
        await lab.DisposeAsync();
        var starting = new[] { StartNodeAsync(), StartNodeAsync() };
        await using var one = await starting[0];
        await using var other = await starting[1];

        Assert.Single([one, other], node => node.Log.Contains("Rebuilt every view", StringComparison.Ordinal));
        Lab.Near(ByHand.Fit(120_000), (await other.Admin.RatesAsync("EE8")).Number("overall.fit"));
    }

    /// <summary>If a line's checksum has changed, raise that projection's version before approving it.</summary>
    [Fact]
    public async Task Each_version_makes_its_approved_documents_from_the_events_of_a_release()
    {
        var database = await ReleasedDatabase.FromBackupAsync(new Recording("Format1"));
        await database.RunAsync("rebuild");
        await using var records = new OpenDatabase(database.ConnectionString);

        List<string> lines = ["# A checksum may change only together with its version."];
        foreach (var projection in Projections.Of(records.Store))
        {
            var rows = projection.Documents.Select(type => $"select data::text from {records.Store.TableOf(type)}");
            var checksum = await database.QueryAsync(
                $"""
                select md5(coalesce(string_agg(data, '' order by data collate "C"), ''))
                from ({string.Join(" union all ", rows)}) documents
                """
            );
            lines.Add($"{projection.Name}, version {projection.Version}: {checksum[0]}");
        }

        Approved.Verify("Projections.txt", string.Join('\n', lines));
    }
}
