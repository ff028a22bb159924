using Qmp.Figures.Rates;
using Qmp.Figures.Wording;
using Qmp.Reliability;
using Qmp.Web.Pages;

namespace Qmp.Tests.Web.Charts;

public sealed class WaterfallTests
{
    private static readonly Month March = Month.Of(new(2026, 3, 1));

    [Fact]
    public void The_largest_step_leads_the_zeros_fold_away_and_the_rest_still_add_up()
    {
        Step[] steps =
        [
            StepOf(CauseKind.NewFailures, 10, 0, 20),
            StepOf(CauseKind.NewHours, -3, -1) with
            {
                ChangeFit = -5,
                MoveCount = 9,
            },
            StepOf(CauseKind.Analysis, -45),
            StepOf(CauseKind.Correction, 0.1, 0.2, -0.3),
            StepOf(CauseKind.ModelChange, 0),
        ];

        var shown = new ShownExplanation(Between(100, 80, steps), RateUnit.Dpm);

        Assert.Equal("Down 80.0 DPM, from 400 to 320 DPM", shown.Heading());
        Assert.Equal("Analyses moved it most, by −180 DPM.", shown.Largest());
        var bars = shown.Chart.Series.SelectMany(series => series.Points).OrderBy(bar => bar.X);
        Assert.Equal(
            [(null, 400), (400, 220), (220, 340), (340, 320), (null, 320)],
            bars.Select(bar => (bar.Low, bar.Y))
        );
        Assert.Equal([20, 10], shown.MovesOf(steps[0]).Select(move => move.ChangeFit));
        Assert.Equal([-3, -1, -1], shown.MovesOf(steps[1]).Select(move => move.ChangeFit));
        Assert.Equal([0, 0, -0.3, 0.2, 0.1], shown.WithoutEffect().Select(move => move.ChangeFit));
    }

    [Theory]
    [InlineData(755.1, 755.1, "Unchanged at 755 FIT")]
    [InlineData(755.1, 755.3, "Up 0.200 FIT, and still about 755 FIT")]
    [InlineData(null, 755.3, "From no figure to 755 FIT")]
    [InlineData(null, null, "No figure at either date")]
    public void A_change_never_runs_from_a_number_to_itself(double? from, double? to, string heading) =>
        Assert.Equal(heading, new ShownExplanation(Between(from, to, []), RateUnit.Fit).Heading());

    [Fact]
    public void Nor_does_a_range()
    {
        Assert.Equal("about 755 FIT", RateUnit.Fit.Range(new(754.6, 755.4)));
        Assert.Equal("400 to at most 800 DPM", RateUnit.Dpm.Range(new(100, 200) { HighIsCeiling = true }));
    }

    private static Explanation Between(double? from, double? to, Step[] steps) =>
        new(2, new(1, March, from), new(2, March, to), to - from, Reason: null, steps);

    private static Step StepOf(CauseKind cause, params double[] moves) =>
        new(cause, moves.Sum(), FitAfter: null, moves.Length, [.. moves.Select(size => new Move(cause, "", size))]);
}
