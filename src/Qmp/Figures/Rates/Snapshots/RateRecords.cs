using Qmp.Records.Technologies;
using Qmp.Reliability;

namespace Qmp.Figures.Rates;

/// <summary>All that figures are calculated from, at one position: models and exposure.</summary>
internal sealed record RateRecords(IReadOnlyDictionary<Guid, Technology> Technologies, ExposureBook Exposure)
{
    /// <summary>The one way in which the service gets a rate.</summary>
    public LifeRates Rates(
        Guid technologyId,
        Window window,
        double? confidence = null,
        double? useTemperatureC = null,
        bool withRanges = true
    )
    {
        var model = Technologies[technologyId].Model().ForRates(confidence, useTemperatureC);
        return Rates(Exposure.Cohorts(technologyId, window), model, withRanges);
    }

    public static LifeRates Rates(IEnumerable<Cohort> cohorts, RateModel model, bool withRanges = true)
    {
        var pooled = cohorts.ToList();
        var rates = withRanges
            ? LifeRates.Calculate(pooled.LifeTests(), model)
            : LifeRates.CalculateWithoutRanges(pooled.LifeTests(), model);
        return ImpossibleHours.Mark(rates, pooled);
    }
}
