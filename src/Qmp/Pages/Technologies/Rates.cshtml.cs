using Qmp.Rates;

namespace Qmp.Pages.Technologies;

internal sealed class RatesPage : TechnologyPage
{
    protected override int EarlierMonths => ReadTrend.UsualMonths - 1;
}
