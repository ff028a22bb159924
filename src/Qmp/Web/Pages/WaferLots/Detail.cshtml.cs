using Qmp.Foundation.Display;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Records.WaferLots;

namespace Qmp.Web.Pages.WaferLots;

internal sealed record WaferLotFailure(LotView Lot, double At, FailedUnitView Unit);

internal sealed class WaferLotPage : LabPage
{
    public const int MostFailuresListed = 50;

    public WaferLotView WaferLot { get; private set; } = null!;

    public IReadOnlyList<WaferLotFailure> Failures { get; private set; } = [];

    public string StartUrl => $"/wafer-lots/new?like={WaferLot.Lots[0].Id}";

    public string NotStarted => string.Join(", ", WaferLot.NotStarted.Select(stress => stress.Title()));

    /// <summary>Its fabs, products and packages, to follow the technology's name.</summary>
    public string Sample
    {
        get
        {
            var labels = Counted.SelectMany(lot => new[] { lot.Fab, lot.Product, lot.Package }).OfType<string>();
            return string.Concat(labels.DistinctBy(Names.Key).Select(label => $" · {label}"));
        }
    }

    public string FailureTally
    {
        get
        {
            var units = Show.Count(Failures.Count, "unit");
            return Failures.Count > MostFailuresListed ? $"The first {MostFailuresListed} of {units}" : units;
        }
    }

    private IEnumerable<LotView> Counted => WaferLot.Lots.Where(lot => lot.Status != LotStatus.Voided);

    /// <summary>Null for a lot that has not been read, which has not passed either.</summary>
    public static int? FailedOf(LotView lot) =>
        lot.Readpoints.Count == 0 ? null : lot.Readpoints.Sum(readpoint => readpoint.Failed);

    protected override async Task<Refusal?> LoadAsync()
    {
        if (await ReadWaferLot.ViewAsync(Session, Route("id")).IntoAsync(found => WaferLot = found) is { } unknown)
        {
            return unknown;
        }

        var failures =
            from lot in Counted
            from readpoint in lot.Readpoints
            from unit in readpoint.Failures
            select new WaferLotFailure(lot, readpoint.At, unit);
        Failures = [.. failures];
        return null;
    }
}
