using MathNet.Numerics.Distributions;

namespace Qmp.Reliability.Tests.Drift;

public sealed class DriftTests(ITestOutputHelper output)
{
    private const int Runs = 2000;
    private static readonly Month Start = Month.Of(new(2020, 1, 1));

    [Fact]
    public void The_mid_p_value_is_that_of_the_binomial_and_kinds_are_convolved()
    {
        // Three of four failures in a fifth of the exposure: 0.2⁴ + ½ · 4 · 0.2³ · 0.8.
        Assert.Equal(0.0016 + 0.0128, RateComparison.Of([(new(3, 1), new(1, 4))])!.MidP, 1e-12);

        // One failure of each kind, with shares of ½ and ¼, and one of the two recent: ⅛ + ½ · ½.
        var mixed = RateComparison.Of([(new(1, 1), new(0, 1)), (new(0, 1), new(1, 3))])!;
        Assert.Equal(
            (1, 0.375, Math.Round(1 / 3.0, 9)),
            (mixed.Observed, Math.Round(mixed.MidP, 9), Math.Round(mixed.Expected, 9))
        );
        Assert.Equal(0.5, RateComparison.Of([(new(50_000, 1), new(50_000, 1))])!.MidP, 1e-6);
        Assert.Null(RateComparison.Of([(new(5, 1), new(0, 0))]));
    }

    /// <summary>HTOL failed 3 times in 60 h, so 0.05 an hour. Early life has no past, and is not compared.</summary>
    [Fact]
    public void The_months_of_a_span_add_up_to_its_comparison()
    {
        DriftMonth[] months =
        [
            new(Start.Plus(-30), default, new(9, 10)),
            new(Start, default, new(1, 40)),
            new(Start.Plus(2), default, new(2, 20)),
            new(Start.Plus(3), new(4, 5), new(5, 10)),
            new(Start.Plus(4), default, new(6, 30)),
        ];
        var evidence = DriftDetector.Judge(months, Start.Plus(4))!;

        var points = DriftDetector.ByMonth(months, evidence.Span);

        Assert.Equal((2, 11, 2.0), (evidence.Span.Months, evidence.Comparison.Observed, evidence.Comparison.Expected));
        Assert.Equal(
            [
                new(Start, 1, 2, 0, true),
                new(Start.Plus(1), 0, 0, 0, false),
                new(Start.Plus(2), 2, 1, 0, true),
                new(Start.Plus(3), 5, 0.5, 4, true),
                new DriftPoint(Start.Plus(4), 6, 1.5, 0, true),
            ],
            points
        );
    }

    [Theory]
    [InlineData(0.05, "steady")]
    [InlineData(0.3, "steady")]
    [InlineData(1, "steady")]
    [InlineData(3, "steady")]
    [InlineData(1, "samples vary")]
    [InlineData(1, "samples treble")]
    [InlineData(1, "mix changes")]
    [InlineData(3, "mix changes")]
    public void With_no_change_at_most_five_per_cent_alarm_within_a_year(double failuresAMonth, string sampling) =>
        Assert.InRange(ShareAlarming(failuresAMonth, 1, sampling, 12), 0, 0.05);

    [Theory]
    [InlineData(0.3, 5, 0.65)]
    [InlineData(1, 3, 0.72)]
    public void A_real_rise_is_mostly_caught_within_six_months(double failuresAMonth, double rise, double least) =>
        Assert.InRange(ShareAlarming(failuresAMonth, rise, "steady", 6), least, 1);

    /// <summary>Early-life lots fail at three times the rate of HTOL lots, so a changed mix changes the pooled rate.</summary>
    private double ShareAlarming(double failuresAMonth, double rise, string sampling, int within)
    {
        var chance = new Random(2026);
        FailureTally Draw(double exposure, double rate) =>
            new(Poisson.Sample(chance, exposure * rate * failuresAMonth), exposure);
        DriftMonth Simulate(int index)
        {
            var later = index >= 24;
            var size =
                sampling == "samples vary" ? 0.2 + 1.6 * chance.NextDouble()
                : later && sampling == "samples treble" ? 3
                : 1;
            var (early, htol) = later && sampling == "mix changes" ? (3.0, 0.3) : (1, 1);
            return new(
                Start.Plus(index),
                Draw(size * early, 0.75 * (later ? rise : 1)),
                Draw(size * htol, 0.25 * (later ? rise : 1))
            );
        }

        var share =
            Enumerable
                .Range(0, Runs)
                .Count(_ =>
                {
                    var months = Enumerable.Range(0, 24 + within).Select(Simulate).ToList();
                    return months
                        .Skip(24)
                        .Any(month =>
                            DriftDetector.Judge(months, month.Month)!.Comparison.MidP < DriftDetector.UsualLimit
                        );
                }) / (double)Runs;
        output.WriteLine($"{failuresAMonth} a month, × {rise}, {sampling}: {share:P1} alarm within {within} months");
        return share;
    }
}
