using Qmp.Figures.Rates;
using Qmp.Foundation.Input;
using Qmp.Records.Lots;
using Qmp.Reliability;

namespace Qmp.Web.Charts;

/// <summary>Where a click on a chart's month leads: to the lots of that chart that started in it.</summary>
internal static class MonthLots
{
    public static Func<Month, string> OnLifeTest(string technology) => Listed(technology, LotFilter.OperatingLife);

    public static Func<Month, string> On(Stress stress, string technology) => Listed(technology, stress.Name());

    /// <summary>The list of lots knows only the present, so a past chart leads to that month's working.</summary>
    public static Func<Month, string> AsTheyStood(Basis basis, string asOf) =>
        month =>
            $"/technologies/{basis.TechnologyId}/working?window=1&month={month}&asOf={Uri.EscapeDataString(asOf)}#lots";

    private static Func<Month, string> Listed(string technology, string stress) =>
        month =>
            $"/lots?technology={Uri.EscapeDataString(technology)}&stress={stress}&fromMonth={month}&toMonth={month}";
}
