using JasperFx.Events.Projections;
using Marten;
using Qmp.Foundation.EventLog;

namespace Qmp.Figures.Rates;

internal static class RatesFeature
{
    public static void Store(StoreOptions options)
    {
        options.Events.MapEventType<FiguresRecounted>(FiguresRecounted.StoredName);
        options.Project(
            ExposureProjection.Name,
            version: 2,
            new ExposureProjection(),
            ProjectionLifecycle.Async,
            typeof(ExposureMonth),
            typeof(Movement),
            typeof(StagedMonth)
        );
        options.Schema.For<FollowerMark>();
        options.Schema.For<SettledPosition>().DocumentAlias("sighting");
    }

    public static void Map(IEndpointRouteBuilder api)
    {
        var rates = api.MapGroup("").WithTags("Rates");
        ReadRates.Map(rates);
        ReadTrend.Map(rates);
        ReadPareto.Map(rates);
        LotShares.Map(rates);
        ExplainTechnology.Map(rates);
    }
}
