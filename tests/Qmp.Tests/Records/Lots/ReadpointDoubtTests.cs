using Qmp.Foundation.EventLog;
using Qmp.Records.Lots;

namespace Qmp.Tests.Records.Lots;

public sealed class ReadpointDoubtTests
{
    private static readonly DateTimeOffset Start = DateTimeOffset.Parse("2026-03-01T12:00Z");

    [Theory]
    [InlineData(7, 168, 50, null)]
    [InlineData(0, 0, 0, null)]
    [InlineData(6, 168, 0, "not due until 2026-03-08")]
    [InlineData(5, 168, 0, "at most 144 h before")]
    [InlineData(7, 168, 51, "51 of 100")]
    public void A_first_readpoint_is_held_against_the_days_that_have_passed(
        int day,
        int at,
        int failed,
        string? doubt
    ) => AssertDoubt(doubt, ReadpointDoubts.Of(LotOn(Stress.Htol), at, failed, Start.AddDays(day)));

    [Theory]
    [InlineData(5, 100, null)]
    [InlineData(2, 100, "not due")]
    [InlineData(2, 500, "500 cycles cannot have passed")]
    public void Cycles_are_impossible_only_beyond_six_an_hour(int day, int at, string? doubt) =>
        AssertDoubt(doubt, ReadpointDoubts.Of(LotOn(Stress.TemperatureCycle), at, 0, Start.AddDays(day)));

    [Theory]
    [InlineData(7, 1, "within the last hour")]
    [InlineData(30, 120, "Another 332 h cannot have passed")]
    [InlineData(7, 120, null)]
    public void A_lot_that_is_overdue_twice_is_not_read_twice_unasked(int testedOnDay, int minutesLater, string? doubt)
    {
        var recorded = Start.AddDays(30);
        var reading = new Reading(168, [], 0, Start.AddDays(testedOnDay).Day());
        var lot = LotOn(Stress.Htol).Apply(new ReadpointRecorded(reading), new("day shift", recorded));

        AssertDoubt(doubt, ReadpointDoubts.Of(lot, 500, 0, recorded.AddMinutes(minutesLater)));
    }

    private static Lot LotOn(Stress stress) =>
        new(Guid.NewGuid(), Guid.NewGuid(), new("W1", stress, Start.Day(), 100, new()), new("day shift", Start));

    private static void AssertDoubt(string? expected, IReadOnlyList<string> doubts)
    {
        if (expected is null)
        {
            Assert.Empty(doubts);
            return;
        }

        Assert.Contains(expected, Assert.Single(doubts));
    }
}
