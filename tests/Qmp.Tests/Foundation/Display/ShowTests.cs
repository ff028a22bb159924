using Qmp.Foundation.Display;

namespace Qmp.Tests.Foundation.Display;

public sealed class ShowTests
{
    [Theory]
    [InlineData(5_321_000, "5,320,000")]
    [InlineData(9_996_000, "10,000,000")]
    [InlineData(1.4e7, "14,000,000")]
    [InlineData(-2.672e8, "−267,000,000")]
    [InlineData(9.87e14, "987,000,000,000,000")]
    [InlineData(9.999e14, "1.00e15")]
    [InlineData(12, "12.0")]
    [InlineData(0, "0")]
    [InlineData(0.00045678, "0.000457")]
    [InlineData(1.2e-6, "0.00000120")]
    [InlineData(3e-9, "3.00e−9")]
    public void A_figure_has_three_digits_and_is_written_out(double value, string shown) =>
        Assert.Equal(shown, Show.Figure(value));
}
