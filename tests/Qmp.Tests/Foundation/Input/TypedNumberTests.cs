using Qmp.Foundation.Input;

namespace Qmp.Tests.Foundation.Input;

public sealed class TypedNumberTests
{
    [Theory]
    [InlineData("units", "1,000", 1000)]
    [InlineData("mtbfHours", "5,320,000 h", 5_320_000)]
    [InlineData("at", " 1,234.5 ", 1234.5)]
    [InlineData("at", "1\u202F000 cycles", 1000)]
    [InlineData("lowC", "−65 °C", -65)]
    [InlineData("parts[0].fit", "1.40e7", 14_000_000)]
    [InlineData("targetFit", "2.50e−4 FIT", 0.00025)]
    [InlineData("targetFit", "2.5 × 10⁻⁴", 0.00025)]
    [InlineData("humidityPercent", "85 % RH", 85)]
    public void What_the_pages_print_is_read(string field, string text, double expected) =>
        Assert.Equal(expected, new Checks().ParseNumber(field, text));

    [Theory]
    [InlineData("voltage", "1,5")]
    [InlineData("voltage", "0,125")]
    [InlineData("at", "1.000,5")]
    [InlineData("at", "1,0000")]
    [InlineData("at", "1234,567")]
    [InlineData("at", "1,000 000")]
    [InlineData("confidence", "0.6 %")]
    [InlineData("temperatureC", "125 °F")]
    public void What_could_be_misread_is_refused(string field, string text)
    {
        var checks = new Checks();
        Assert.Null(checks.ParseNumber(field, text));
        Assert.Equal(field, Assert.Single(checks.Problems).Field);
    }

    [Theory]
    [InlineData("168, 500, 1,000 h", "168|500|1,000")]
    [InlineData("168 500;2,500", "168|500|2,500")]
    [InlineData("10,000", "10,000")]
    [InlineData("168,500", null)]
    [InlineData("6,168", null)]
    [InlineData("24, 48,168", null)]
    [InlineData("168,500,1000", null)]
    [InlineData("500 1 000", null)]
    public void A_list_is_split_only_where_that_is_sure(string text, string? expected)
    {
        var numbers = TypedNumber.Split("plannedReadpoints", text);
        Assert.Equal(expected?.Split('|'), numbers);
    }
}
