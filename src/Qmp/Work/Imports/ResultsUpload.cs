using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Marten;
using Qmp.Files.Results;
using Qmp.Foundation.EventLog;
using Qmp.Foundation.Input;
using Qmp.Records.Technologies;
using Qmp.Work.Imports.Answers;
using Qmp.Work.Imports.Planning;
using Qmp.Work.Imports.Twins;

namespace Qmp.Work.Imports;

/// <summary>
/// A results file on its way into the records. Only a few are open at once, since each is held in memory.
/// </summary>
internal sealed class ResultsUpload : IDisposable
{
    private static readonly SemaphoreSlim Places = new(2);

    private readonly Journal journal;
    private readonly ArraySegment<byte> bytes;
    private readonly string fileName;
    private readonly FileTechnologies technologies;

    private ResultsUpload(Journal journal, ReadOnlyMemory<byte> content, string fileName, FileTechnologies technologies)
    {
        this.journal = journal;
        this.fileName = fileName;
        this.technologies = technologies;
        bytes = MemoryMarshal.TryGetArray(content, out var segment) ? segment : content.ToArray();
    }

    public static async Task<ResultsUpload> OpenAsync(Journal journal, ReadOnlyMemory<byte> content, string fileName)
    {
        FileTechnologies technologies;
        await using (var session = journal.QuerySession())
        {
            technologies = new(await session.Query<Technology>().ToListAsync());
        }

        var upload = new ResultsUpload(journal, content, fileName, technologies);
        await Places.WaitAsync();
        return upload;
    }

    public void Dispose() => Places.Release();

    /// <summary>
    /// An answer that makes no sense refuses the file, which is then still shown as it reads without any.
    /// </summary>
    public ResultsFile Read(AnswerSet answers, bool wantsPreview = false)
    {
        var checks = new Checks();
        var options = answers.AddTo(new ReadingChoices()).Check(checks, journal.Today);
        if (checks.Refusal is { } invalid)
        {
            return Read(AnswerSet.Empty, wantsPreview) with { Lots = [], Refusal = invalid };
        }

        var forImport = options with
        {
            NeedsNames = true,
            NeedsDates = true,
            WantsPreview = wantsPreview,
            MechanismsOf = name => technologies.ModelOf(name).FailureMechanisms(),
            TakesPackageRemarks = journal.Lacks(Role.Engineer) is null,
        };
        return ResultsReader.Read(bytes, forImport);
    }

    /// <summary>Null if nothing is remembered for this file's headings.</summary>
    public async Task<Recall?> RecallAsync(AnswerSet answers, ResultsFile file)
    {
        var withCells = file is { Tables.Count: 0, Sheets.Count: 0 } ? Read(answers, wantsPreview: true) : file;
        await using var session = journal.QuerySession();
        var layout = await RememberedLayout.FindAsync(session, withCells);
        return layout is null ? null : new(layout, answers, file, widened => Read(widened));
    }

    public async Task<ImportPlan> PlanAsync(IQuerySession session, ResultsFile file, TwinAnswers twins)
    {
        var recorded = new FileTechnologies(await session.Query<Technology>().ToListAsync());
        return await ImportPlan.MakeAsync(session, file, SettingWith(recorded, twins));
    }

    public Task<Result<ImportReceipt>> DryRunAsync(ResultsFile file, TwinAnswers twins) =>
        journal.WriteAsync<ImportReceipt>(Role.Technician, async work =>
            ImportReceipt.Of(file, await PlanAsync(work.Session, file, twins))
        );

    /// <summary>Records all of the file or none, and remembers the answers with which it was read.</summary>
    public async Task<Result<ImportReceipt>> ImportAsync(ResultsFile file, AnswerSet answers, TwinAnswers twins) =>
        file.Refusal ?? await journal.WriteAsync(Role.Technician, work => RecordAsync(work, file, answers, twins));

    private ImportSetting SettingWith(FileTechnologies recorded, TwinAnswers twins) =>
        new(fileName, Convert.ToHexStringLower(SHA256.HashData(bytes)), journal.Today, recorded, twins);

    private async Task<Result<ImportReceipt>> RecordAsync(
        UnitOfWork work,
        ResultsFile file,
        AnswerSet answers,
        TwinAnswers twins
    )
    {
        var recorded = await ImportLocks.TakeAsync(work, file);
        var plan = await ImportPlan.MakeAsync(work.Session, file, SettingWith(recorded, twins));
        var receipt = ImportReceipt.Of(file, plan);
        if (receipt.NeedsRole > work.Caller.Role)
        {
            var tooLow = Journal.TooLow(receipt.NeedsRole, work.Caller.Role);
            var cause = $"This file defines technologies or records analyses. {tooLow}";
            return Refusal.Of(RefusalKind.Forbidden, "", cause);
        }

        if ((receipt.Obstacle() ?? await new PlanWriter(journal, work, plan).RecordAsync()) is { } refusal)
        {
            return refusal;
        }

        await RememberedLayout.KeepAsync(work.Session, file, answers, fileName, work.Now);
        return receipt;
    }
}
