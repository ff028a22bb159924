using Qmp.Foundation.EventLog;
using Qmp.Host.Operations;

namespace Qmp.Tests.Host.Operations;

/// <summary>
/// A log is written as its stretches, each from one day to another. A ! marks an operator's word, and a ? a stretch with
/// none of the lab's records.
/// </summary>
public sealed class TimelineTests
{
    private static readonly DateTimeOffset DayZero = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);

    [Theory]
    [InlineData("off for a year, twice", "0:900 1300:1301", 1700, "0:900 1300:1301")]
    [InlineData("ahead, then right", "0:900 1301:1303", 905, "0:900 903:905")]
    [InlineData("ahead, long ago", "0:900 1301:1303 905:2000", 2000, "0:900 903:905 905:2000")]
    [InlineData("ahead, then off past that date", "0:900 1301:1301 902:910", 1400, "0:900 902:902 902:910")]
    [InlineData("ahead a second time", "0:900 1301:1301 902:910 1310:1310", 1310, "0:900 902:902 902:910 1310:1310")]
    [InlineData("right again after that", "0:900 1301:1301 902:910 1310:1310", 911, "0:900 902:902 902:910 911:911")]
    [InlineData("behind now", "0:900", 500, "0:900")]
    [InlineData("behind in a young log", "500:501", 101, "500:501")]
    [InlineData("behind, into a break of long ago", "0:100 500:900", 300, "0:100 500:900")]
    [InlineData("a little behind, after a break of long ago", "0:1 90:900", 897, "0:1 90:900")]
    [InlineData("the same, with records since", "0:1 90:900 897:898", 898, "0:1 90:900 900:901")]
    [InlineData("a year behind, after two breaks", "0:1 90:900 950:960", 600, "0:1 90:900 950:960")]
    [InlineData("behind, then right", "0:900 501:503", 904, "0:900 900:902")]
    [InlineData("behind for longer than the log was old", "500:501 102:105", 506, "500:501 501:504")]
    [InlineData("off, behind into that break, then right", "0:100 600:610 211:211", 612, "0:100 600:610 610:610")]
    [InlineData("off and confirmed, then behind into that break", "0:100 600:610!", 211, "0:100 600:610")]
    [InlineData("ahead at the very first start", "900:900?", 501, "501:501")]
    [InlineData("the same with records, and confirmed", "900:901 502:502!", 502, "501:502 502:502")]
    [InlineData("a little ahead, and confirmed", "0:903 900:900!", 900, "0:900 900:900")]
    [InlineData("a little ahead, long ago", "0:903 900:2000", 2000, "0:903 900:2000")]
    [InlineData("wrongly confirmed, then rightly", "0:900 500:500! 901:901!", 901, "0:900 900:900 901:901")]
    public void Each_stretch_gets_its_days(string story, string log, int today, string expected)
    {
        var timeline = new Timeline([.. log.Split(' ').Select(StretchOf)], DayZero.AddDays(today));

        var days = timeline.Datings.Select(dating => $"{DayOf(dating.Times.Start)}:{DayOf(dating.Times.End)}");
        Assert.Equal($"{story}: {expected}", $"{story}: {string.Join(' ', days)}");
    }

    /// <summary>However the lab's breaks lie, a clock that falls back into a time of use moves no record.</summary>
    [Fact]
    public void A_clock_within_a_stretch_of_use_overrules_nothing()
    {
        var random = new Random(15);
        for (var round = 0; round < 2000; round++)
        {
            List<Stretch> log = [];
            for (var day = 0; log.Count < 4; day += random.Next(36, 500))
            {
                log.Add(StretchOf($"{day}:{day += random.Next(1, 600)}", log.Count));
            }

            var within = log[random.Next(log.Count)].Said;
            var now = within.Start + (within.Length - TimeSpan.FromHours(2)) * random.NextDouble();

            Assert.All(new Timeline(log, now).Datings, dating => Assert.True(dating.IsStored, $"Round {round}"));
        }
    }

    private static double DayOf(DateTimeOffset moment) => (moment - DayZero).TotalDays;

    private static Stretch StretchOf(string written, int position)
    {
        var days = written.TrimEnd('!', '?').Split(':').Select(day => DayZero.AddDays(int.Parse(day))).ToList();
        var times = new TimeRange(days[0], days[1]);
        return new(position, position, times, times, written.EndsWith('!'), HasRecords: !written.EndsWith('?'));
    }
}
