using System.Text;
using System.Text.Json.Nodes;
using Qmp.Cli;
using Qmp.Input;
using Qmp.Life;
using Qmp.Reliability;
using Qmp.Tests.Support;

namespace Qmp.Tests.Life;

public sealed class LifeFileTests
{
    [Theory]
    [InlineData("from,to,count,temperatureC\n0,1.5,2,125\n1000,,1200,125")]
    [InlineData("\uFEFFOven 3\r\n\r\nFrom (h);To (h);Qty;Tj (°C)\r\n;1,5;2;125\r\n1.000;;1.200;125\r\nTotal;;1.202;\r\n")]
    [InlineData("from,to,count,temperatureC\n# Oven 3, lower shelf\n0,1.5,2,125\n#168,500,9,125\n1000,,1200,125")]
    [InlineData("Temperature\tn\tto\tfrom\tnote\n125 °C\t1\t1.5 h\t0\tx\n125C\t1\t1.5\t0\n125\t1,200\tInf\t1e3\t")]
    public void Files_are_read_as_people_save_them(string text) =>
        Assert.Equal([new LifeRow(0, 1.5, 2, 125), new LifeRow(1000, null, 1200, 125)], Read(text).Value.Data.Rows);

    [Theory]
    [InlineData("time,count\n1,2", "needs the headings from and to")]
    [InlineData("from,to", "no units")]
    [InlineData("from,to\n-1,5", "line 2: from: -1 is negative")]
    [InlineData("from,to\n1,5\n9,x", "line 3: to: 'x' is not a number")]
    [InlineData("from,to\n0,0", "time zero")]
    [InlineData("from,to,count\n1,2,0.5", "whole number")]
    [InlineData("from,to,count\n1,000,,77", "more cells")]
    [InlineData("from,to,cont\n1,2,3", "'cont' is not understood")]
    [InlineData("Number,from,to\n1,0,168\n2,168,500", "'Number' is not understood")]
    [InlineData("from,to,failures\n0,168,3", "'failures' is not understood")]
    [InlineData("from,to,Oven (°C)\n0,168,125", "is not understood")]
    [InlineData("from,to\n0,168\n#NAME?,500", "line 3: from:")]
    [InlineData("from,to\n0,168\n####,500", "line 3: from:")]
    [InlineData("from,to\n0,168\n#NV,500", "line 3: from:")]
    [InlineData("unit,from,to\nA,0,168\n#2,168,500", "line 3: '#2' may name a unit")]
    [InlineData("from,to,temperatureK\n1,2,398", "in °C")]
    [InlineData("from,to,temperatureC\n1,2,125\n2,,", "line 3: temperatureC is blank")]
    public void What_could_be_misread_is_refused_with_its_line(string text, string words) => Assert.Contains(words, Read(text).Refusal?.ToString());

    [Fact]
    public async Task The_command_prints_a_fit_or_the_reason_for_none()
    {
        var path = Path.GetTempFileName();
        async Task<(int Status, string Text)> RunAsync(params string[] flags)
        {
            using var output = new StringWriter();
            return (await CommandLine.RunAsync(["life", path, .. flags], output, output), output.ToString());
        }

        try
        {
            await File.WriteAllTextAsync(path, "from,to,count\n500,1000,3\n1000,,74");
            var weibull = JsonNode.Parse((await RunAsync("--distribution", "weibull", "--json")).Text)!;
            Assert.Equal(("false", null), (weibull.Text("estimable"), weibull["shape"]));

            // The score equation has a closed form here.
            Lab.Near(500 / Math.Log(1 + 3 * 500 / 75_500.0), JsonNode.Parse((await RunAsync("--distribution", "exponential", "--json")).Text)!.Number("mean"));
            Assert.Contains("cannot tell", (await RunAsync()).Text);
            Assert.Equal(CommandLine.BadInput, (await RunAsync("--distribution", "gamma")).Status);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static Result<(LifeData Data, IReadOnlyList<Problem> Notices)> Read(string text) => LifeFile.Read(Encoding.UTF8.GetBytes(text), new(default));
}
