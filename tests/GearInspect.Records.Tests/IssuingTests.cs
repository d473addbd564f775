using System.Text;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class IssuingTests : Shop
{
    [Fact]
    public void No_report_before_the_readings_and_nothing_changes_after_it()
    {
        var id = Start();
        Assert.Equal(["inspection.missing", "inspection.missing"], Refused(() => Issue(id)));
        Book.Abandon(id, "test", Operator);
        Assert.Equal(["inspection.closed"], Refused(() => Issue(id)));

        id = Measured();
        Issue(id);
        Assert.Equal(["inspection.issued"], Refused(() => Issue(id)));
        Assert.Equal(
            ["inspection.closed"],
            Refused(() => Corrections.Void(id, Book.Get(id).Last.Reading.Id, VoidReason.Dirt, null, Operator))
        );
        Assert.Null(Press("DISC", "15.300").InspectionId);
    }

    [Fact]
    public void A_report_that_fails_to_render_uses_no_number_and_an_issued_one_is_never_rendered_again()
    {
        var (id, working) = (Measured(), Render);
        Render = _ => throw new IOException();
        Assert.Throws<IOException>(() => Issue(id));
        Assert.Equal(InspectionStatus.Open, Book.Get(id).Record.Status);

        Render = working;
        Assert.Equal(["T1-2026-00001", "T1-2026-00002"], [Issue(id).Number, Issue(Measured("002", "15.300")).Number]);
        Render = _ => throw new IOException();
        Open();
        Assert.Equal("T1-2026-00002 Fail", Encoding.UTF8.GetString(Archive.Pdf(Archive.Get("T1-2026-00002"))));
    }
}
