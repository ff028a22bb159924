using System.ComponentModel;
using Qmp.Http;
using Qmp.Imports.Reading;
using Qmp.Input;
using Qmp.Rates;
using Qmp.Reliability;

namespace Qmp.Life;

/// <summary>Life data, with what is asked of them and what a reader must know of their making.</summary>
internal record LifeSample(LifeData Data, LifeOptions Options, IReadOnlyList<string> Notes);

/// <summary>The fits of a file.</summary>
internal record LifeView(LifeAnalysis Analysis, IReadOnlyList<string> Notes);

/// <summary>The fits of a technology's lots.</summary>
internal sealed record TechnologyLife(Guid TechnologyId, string Technology, long Position, string? Mechanism, IReadOnlyList<FittedLot> Lots, LifeAnalysis Analysis, IReadOnlyList<string> Notes)
    : LifeView(Analysis, Notes)
{
    public static TechnologyLife Of(LifeStudy study) =>
        new(study.Technology.Id, study.Technology.Name, study.Position, study.Mechanism, study.Lots, LifeAnalysis.Of(study.Data, study.Options), study.Notes);
}

internal static class FitLife
{
    /// <summary>The command line takes larger files. Here any viewer's fit shares the processor with the lab.</summary>
    public const int MostBytes = 4 << 20;

    public sealed record FileQuery(
        [property: Description("The sheet of a workbook.")] string? Sheet = null,
        [property: Description("point or comma.")] string? Decimal = null,
        [property: Description("The code page of a text file.")] string? Encoding = null);

    public static void Map(IEndpointRouteBuilder api)
    {
        api.MapPost("/life", async (HttpContext context, [AsParameters] FitQuery query, [AsParameters] FileQuery file) =>
            new Answer<LifeView>((await Writes.ReadAsync(context, MostBytes)).Then(sent => Open(sent.Body, query, file)).Map(read => new LifeView(LifeAnalysis.Of(read.Data, read.Options), read.Notes))))
            .Accepts<Stream>("application/octet-stream", "*/*").WithSummary("Fit life distributions to a life file").WithDescription("The body is the file's bytes. Nothing is recorded.");
        api.MapGet("/technologies/{id}/life", async (string id, Snapshots snapshots, [AsParameters] LotChoice lots, [AsParameters] FitQuery query, [AsParameters] When when) =>
            new Answer<TechnologyLife>((await LifeStudy.OpenAsync(snapshots, id, lots, query, when)).Map(TechnologyLife.Of))).WithSummary("Fit life distributions to a technology's lots");
    }

    public static Result<LifeSample> Open(ReadOnlyMemory<byte> bytes, FitQuery query, FileQuery file)
    {
        var checks = new Checks();
        var options = query.Check(checks);
        var reading = new ReadingChoices(file.Encoding, file.Sheet is { } sheet ? [sheet] : null, Decimal: file.Decimal).Check(checks, default);
        return checks.Refusal ?? LifeFile.Read(bytes.ToArray(), reading).Map(read => new LifeSample(read.Data, options, [.. read.Notices.Select(notice => notice.ToString())]));
    }
}
