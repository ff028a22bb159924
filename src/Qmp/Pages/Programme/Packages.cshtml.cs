using Qmp.Input;
using Qmp.Pages.Technologies;
using Qmp.Programme;
using Qmp.Rates;

namespace Qmp.Pages.Programme;

internal sealed class PackagesPage : TechnologyPage
{
    public Result<FieldEnvironment> Field => new FieldLife.Query(Query("fieldTemperatureC"), Query("fieldHumidityPercent"), Query("fieldSwingC"), Query("fieldCyclesPerYear")).Check();

    public override object? List => Study is null ? null : new Breakdown<StressResult>(Study, PackageResults.Of(Study));

    protected override int EarlierMonths => ReadTrend.UsualMonths - 1;
}
