namespace Qmp.Reliability.Tests;

public class PoissonBoundTests
{
    // Roots of the regularised gamma function, found with mpmath at 40 digits.
    [Theory]
    [InlineData(0, 0.6, 0.916290731874155)]
    [InlineData(0, 0.9, 2.30258509299405)]
    [InlineData(1, 0.6, 2.02231324532466)]
    [InlineData(1, 0.9, 3.88972016986743)]
    [InlineData(2, 0.95, 6.29579362187199)]
    [InlineData(5, 0.5, 5.67016118871207)]
    [InlineData(10, 0.99, 20.1446802187969)]
    [InlineData(100, 0.6, 103.229499601703)]
    [InlineData(16518, 0.99, 16819.4666209847)] // 33,038 degrees of freedom
    [InlineData(16518, 0.999999, 17137.154102046)]
    [InlineData(1000000, 0.6, 1000254.0352426)]
    [InlineData(0, 1e-12, 1.0000000000005e-12)]
    [InlineData(1, 1e-12, 1.41421422904019e-6)]
    [InlineData(3, 1e-6, 0.0709923913586211)]
    [InlineData(500, 1e-30, 285.970536661595)]
    [InlineData(0, 0.999999999999, 27.6310432378934)]
    [InlineData(1, 0.999999999999, 31.0998960290538)]
    [InlineData(50, 0.999999999999999, 129.865364271073)]
    public void The_term_agrees_with_mpmath(long failures, double confidence, double expected) =>
        Lab.Near(expected, PoissonBound.Upper(failures, Confidence.Of(confidence)));
}
