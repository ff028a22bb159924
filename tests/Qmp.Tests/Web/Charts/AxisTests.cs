using System.Globalization;
using Qmp.Web.Charts;

namespace Qmp.Tests.Web.Charts;

public sealed class AxisTests
{
    [Theory]
    [InlineData("2026-03-14 09:07", "2026-03-14 09:22", "09:10, 09:15, 09:20")]
    [InlineData("2026-03-14 09:07", "2026-03-15 08:00", "03-14 12:00, 03-14 18:00, 03-15 00:00, 03-15 06:00")]
    [InlineData("2026-03-14 09:07", "2026-03-18 08:00", "2026-03-15, 2026-03-16, 2026-03-17, 2026-03-18")]
    [InlineData("2026-03-14 09:07", "2026-04-10 08:00", "2026-03-15, 2026-03-22, 2026-04-01, 2026-04-08")]
    [InlineData("2025-11-14 09:07", "2026-12-10 08:00", "2026-01, 2026-04, 2026-07, 2026-10")]
    [InlineData("2019-11-14 09:07", "2026-12-10 08:00", "2020, 2022, 2024, 2026")]
    public void Time_ticks_on_round_moments(string first, string last, string labels)
    {
        static DateTime At(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);

        var ticks = TimeTicks.Between(At(first), At(last));

        Assert.Equal(labels, string.Join(", ", ticks.Select(tick => tick.Label)));
    }

    [Theory]
    [InlineData(false, 0.07, 0.33, "0 0.1 0.2 0.3 0.4")]
    [InlineData(false, 310_000, 1_730_000, "0 500,000 1,000,000 1,500,000 2,000,000")]
    [InlineData(false, -37, 52, "−40 −20 0 20 40 60")]
    [InlineData(true, 30_000, 4e6, "10,000 100,000 1,000,000 10,000,000")]
    [InlineData(true, 300, 4e11, "1e2 1e4 1e6 1e8 1e10 1e12")]
    public void Numbers_tick_on_round_values_in_one_format(bool isLog, double least, double most, string labels)
    {
        var scale = new Axis("FIT") { IsLog = isLog }.Fit([least, most]);

        Assert.Equal(labels, string.Join(' ', scale.Ticks.Select(tick => tick.Label)));
    }
}
