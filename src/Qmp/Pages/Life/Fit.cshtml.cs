using Marten;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Qmp.EventLog;
using Qmp.Imports;
using Qmp.Input;
using Qmp.Life;
using Qmp.Pages.Forms;
using Qmp.Reliability;
using Qmp.Technologies;

namespace Qmp.Pages.Life;

/// <summary>Fits a technology's lots, or an uploaded life file.</summary>
internal sealed class FitPage : LabPage
{
    public IReadOnlyList<Option> Technologies { get; private set; } = [];

    public IReadOnlyList<string> Mechanisms { get; private set; } = [];

    public string? FileName { get; private set; }

    public LifeSample? Sample { get; private set; }

    public LifeStudy? Study => Sample as LifeStudy;

    public LifeAnalysis? Analysis { get; private set; }

    /// <summary>The model in the URL, or else the best.</summary>
    public LifeFit Fit => Analysis!.Models.FirstOrDefault(fit => KeyOf(fit) == Query("model"), Analysis.Models[0]);

    public Refusal? BadControl { get; private set; }

    public bool HasSubject => (Query("technology") ?? Query("upload")) is not null;

    private LotChoice Lots => new(Query("mechanism"), [.. Request.Query["lot"].OfType<string>()], Query("month"), Query("window"));

    public static string KeyOf(LifeFit fit) => fit.Distribution.Name() + (fit.Defective ? "-defective" : "");

    public string UrlOf(LifeFit fit) => $"/life{new QueryBuilder(Request.Query.Where(each => each.Key is not ("model" or "handler"))) { { "model", KeyOf(fit) } }}";

    public async Task<IActionResult> OnPostAsync()
    {
        if (Request.Form.Files["file"] is not { Length: > 0 and <= FitLife.MostBytes } file)
        {
            return await ShowAsync(Refusal.Invalid("file", $"Choose a file that is not empty, of up to {FitLife.MostBytes >> 20} MB. qmp life takes larger ones."));
        }

        await using var content = file.OpenReadStream();
        return LocalRedirect($"/life?upload={await HeldUpload.HoldAsync(Service<IDocumentStore>(), Caller, file.FileName, content, Service<LabClock>().Now)}");
    }

    public Task<IActionResult> OnPostAdoptAsync() => SubmitAsync(
        (Journal journal, AdoptActivationEnergy.Request request) => AdoptActivationEnergy.RunAsync(journal, Snapshots, Query("technology") ?? "", request with { Lots = Lots.Lot, Month = Lots.Month }),
        receipt => ($"/technologies/{receipt.Id}/settings", receipt.Recorded ? "The measured Ea is now in the model. Every figure follows it." : "The model had this Ea already."));

    protected override async Task<Refusal?> LoadAsync()
    {
        Technologies = await Choices.TechnologiesAsync(Session);
        var query = new FitQuery(Query("confidence"), Query("sides"), Query("method"), Query("useTemperatureC"), Query("activationEnergyEv"), Query("assumedShape"));
        if (Query("technology") is { } name)
        {
            await CatchUpAsync();
            await Technology.All.FindAsync(Session, name).IntoAsync(technology => Mechanisms = technology.Model().FailureMechanisms());
            BadControl = await LifeStudy.OpenAsync(Snapshots, name, Lots, query, new(AsOf: PastDate("asOf"))).IntoAsync(study => Sample = study);
        }
        else if (Query("upload") is { } upload)
        {
            BadControl = await OpenAsync(upload, query).IntoAsync(sample => Sample = sample);
        }

        Analysis = Sample is { Data.Units: > 0 } ? LifeAnalysis.Of(Sample.Data, Sample.Options) : null;
        return null;
    }

    private async Task<Result<LifeSample>> OpenAsync(string id, FitQuery query)
    {
        if (await HeldUpload.FindAsync(Service<IDocumentStore>(), Caller, id) is not (var upload, { Length: <= FitLife.MostBytes } bytes))
        {
            return Refusal.Invalid("", "This upload is no longer held. Choose the file again.");
        }

        FileName = upload.FileName;
        return FitLife.Open(bytes, query, new(Query("sheet"), Query("decimal"), Query("encoding")));
    }
}
