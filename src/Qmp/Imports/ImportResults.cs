using System.ComponentModel;
using System.Runtime.InteropServices;
using Marten;
using Qmp.EventLog;
using Qmp.Http;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Lots;
using Qmp.Technologies;

namespace Qmp.Imports;

internal static class ImportResults
{
    public sealed record Query(
        [property: Description("true previews: it lists problems and conflicts, and records nothing.")] string? DryRun = null,
        [property: Description("The name that each event gives as its source.")] string? FileName = null);

    // A file is held in memory while it is read.
    private static readonly SemaphoreSlim Readers = new(2);

    public static void Map(IEndpointRouteBuilder api) =>
        api.MapPost("/imports", (HttpContext context, [AsParameters] Query query, [AsParameters] ReadingChoices choices) => PostAsync(context, query, choices).Answer())
            .Needs(Role.Technician).Accepts<Stream>("text/csv", "*/*").WithSummary("Import a results file")
            .WithDescription("The body is the file's bytes. All of it is recorded, or none. New technologies and analyses need an engineer.");

    public static async Task<Result<ImportReceipt>> RunAsync(Journal journal, ReadOnlyMemory<byte> bytes, Query query, ReadingChoices choices)
    {
        var checks = new Checks();
        var (dryRun, fileName) = (checks.ParseFlag("dryRun", query.DryRun) ?? false, checks.Note("fileName", query.FileName) ?? "an uploaded file");
        var options = choices.Check(checks, journal.Today);
        if (checks.Refusal is { } invalid)
        {
            return invalid;
        }

        await Readers.WaitAsync();
        try
        {
            var file = await ReadAsync(journal, bytes, options);
            return file.Refusal is { } unread && (!dryRun || unread.Kind == RefusalKind.TooLarge) ? unread : await journal.WriteAsync(Role.Technician, entry => ImportAsync(entry, file, fileName, dryRun));
        }
        finally
        {
            Readers.Release();
        }
    }

    private static async Task<Result<ImportReceipt>> PostAsync(HttpContext context, Query query, ReadingChoices choices) =>
        await (await Writes.ReadAsync(context, FileLimits.Bytes)).ThenAsync(sent => RunAsync(sent.Journal, sent.Body, query, choices));

    private static async Task<ResultsFile> ReadAsync(Journal journal, ReadOnlyMemory<byte> bytes, ReadingOptions options)
    {
        await using var session = journal.Reading();
        var technologies = await session.Query<Technology>().ToListAsync();
        return ResultsReader.Read(MemoryMarshal.TryGetArray(bytes, out var segment) ? segment : bytes.ToArray(), options with
        {
            NeedsNames = true,
            NeedsDates = true,
            MechanismsOf = name => (technologies.FirstOrDefault(each => each.NameKeys.Contains(Names.Key(name)))?.Model() ?? TechnologyModel.Usual).FailureMechanisms(),
        });
    }

    private static async Task<Result<ImportReceipt>> ImportAsync(Entry entry, ResultsFile file, string fileName, bool dryRun)
    {
        if (!dryRun)
        {
            await entry.LockAsync(LotClaim.AllIdentities);
            await Technology.All.LockNamesAsync(entry);
        }

        var plan = new ImportPlan(fileName, entry.Today, await entry.Session.Query<Technology>().ToListAsync());
        await plan.CompareAsync(entry.Session, file.Lots);
        var receipt = ImportReceipt.Of(file, plan);
        return dryRun ? receipt
            : plan.Needs > entry.Caller.Role ? Refusal.Of(RefusalKind.Forbidden, "", $"This file defines technologies or records analyses. {Journal.TooLow(plan.Needs, entry.Caller.Role)}")
            : receipt.Obstacle() ?? await plan.RecordAsync(entry) ?? new Result<ImportReceipt>(receipt);
    }
}
