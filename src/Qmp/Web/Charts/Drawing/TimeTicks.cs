namespace Qmp.Web.Charts;

/// <summary>Round moments for an axis of time: whole hours, midnights, firsts of months or new years.</summary>
internal static class TimeTicks
{
    private const int MostTicks = 5;
    private const string Day = "yyyy-MM-dd";

    private static readonly int[] MinuteSteps = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720];
    private static readonly int[] MonthSteps = [1, 2, 3, 6];
    private static readonly int[] YearSteps = [1, 2, 5, 10, 20, 50, 100, 1000, 5000];

    /// <summary>The finest round moments from <paramref name="first"/> to <paramref name="last"/> that fit.</summary>
    public static List<TimeTick> Between(DateTime first, DateTime last) =>
        Choices(first, last)
            .Select(ticks => ticks.Where(tick => tick.At >= first && tick.At <= last).Take(MostTicks + 1).ToList())
            .First(ticks => ticks.Count <= MostTicks);

    private static IEnumerable<IEnumerable<TimeTick>> Choices(DateTime first, DateTime last)
    {
        foreach (var step in MinuteSteps)
        {
            var moments = Until(last, first.Date, moment => moment.AddMinutes(step));
            yield return Labelled(moments, first.Date == last.Date ? "HH:mm" : "MM-dd HH:mm");
        }

        var days = Until(last, first.Date, day => day.AddDays(1));
        yield return Labelled(days, Day);
        yield return Labelled(days.Where(day => day.Day % 2 == 1 && day.Day < 31), Day);
        yield return Labelled(days.Where(day => day.Day is 1 or 8 or 15 or 22), Day);
        yield return Labelled(days.Where(day => day.Day is 1 or 15), Day);

        var months = Until(last, new(first.Year, 1, 1), month => month.AddMonths(1));
        foreach (var step in MonthSteps)
        {
            yield return Labelled(months.Where(month => (month.Month - 1) % step == 0), "yyyy-MM");
        }

        foreach (var step in YearSteps)
        {
            yield return Labelled(months.Where(month => month.Month == 1 && month.Year % step == 0), "yyyy");
        }
    }

    private static IEnumerable<DateTime> Until(DateTime last, DateTime start, Func<DateTime, DateTime> next)
    {
        for (var moment = start; moment <= last; moment = next(moment))
        {
            yield return moment;
        }
    }

    private static IEnumerable<TimeTick> Labelled(IEnumerable<DateTime> moments, string format) =>
        moments.Select(moment => new TimeTick(moment, moment.ToString(format)));
}

internal sealed record TimeTick(DateTime At, string Label);
