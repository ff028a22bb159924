using Qmp.Foundation.Input;
using Qmp.Web.Pages.Forms;

namespace Qmp.Tests.Web.Pages;

public sealed class FormWordsTests
{
    [Theory]
    [InlineData("SN-0412, SN-0413", "SN-0412|SN-0413")]
    [InlineData("A;B\tC\r\nD,\n", "A|B|C|D")]
    [InlineData("SN-0412 SN-0413  SN-7", "SN-0412|SN-0413|SN-7")]
    [InlineData("SN 0412 SN 0413", "SN 0412|SN 0413")]
    [InlineData("SN 0412, W12 X3 Y7", "SN 0412|W12 X3 Y7")]
    [InlineData("\"12,34\", \"5 6\"", "12,34|5 6")]
    public void Serials_are_split_as_people_list_them(string typed, string expected) =>
        Assert.Equal(expected.Split('|'), SerialList.Split(typed));

    [Fact]
    public void Any_recorded_serials_come_through_a_correction_form_unchanged()
    {
        string[] serials = ["(3,4)", "12 34", "8\" wafer", "\"quoted\"", "a;b", "\"", "plain"];
        Assert.Equal(serials, SerialList.Split(SerialList.Join(serials)));
    }

    [Fact]
    public void A_difference_from_the_record_is_told_without_its_path()
    {
        var recorded = new { Parts = new[] { new { WearOutYears = 4 } } };
        var given = new { Parts = new[] { new { WearOutYears = 5 } } };

        var problem = Assert.Single(Json.Differences(recorded, given));

        Assert.Equal("Parts 1, wear out years: The record has 4.", ProblemWords.Alone(problem));
    }
}
