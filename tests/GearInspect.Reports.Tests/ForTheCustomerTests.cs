using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Runs;
using GearInspect.Reports.Annex2;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

public class ForTheCustomerTests
{
    [Theory]
    [InlineData("51.96", "51.96")]
    [InlineData("51.96 51.97 51.97", "51.97")]
    [InlineData("51.96 51.97 51.97 51.97", "51.968")]
    // The mean, 52.0033, is outside the limit of 52, and must not be printed as on it.
    [InlineData("52.00 52.00 52.01", "52.003")]
    public void A_mean_has_the_digits_of_its_gauge_and_one_more_from_four_readings(string readings, string mean)
    {
        var values = readings.Split(' ');
        var bench = new PaperBench(Part(Tip with { Readings = values.Length })).MeasureAll("CAL", values);

        Assert.Equal(mean, ReportedMean.Of(bench.Now.Steps[0]).Value.Value.ToString(System.Globalization.CultureInfo.InvariantCulture));
    }

    [Fact]
    public void It_states_facts_by_full_names_and_gives_no_advice_and_no_address()
    {
        var bench = new PaperBench(
            Part(Span with { Uncertainty = new UncertaintySpec(Expanded: 0.02m) }, Span with { K = 4, Lower = null, Upper = null }, Pins)
        );
        bench.Void(bench.Measure("DISC", "7.000"));
        bench.MeasureAll("DISC", "15.368", "15.370").MeasureAll("MIC25", "3.501", "3.503");
        var content = Annex2Tests.ContentOf(bench, "en", null);
        content = content with
        {
            RecordUrl = null,
            People = new Dictionary<string, string> { [bench.Record.Amendments[0].By] = "Second Shift" },
            Report = content.Report with
            {
                Particulars = new Particulars("Purchasing, 555-0100", Today.AddDays(-2), "Measured on two teeth only"),
            },
        };

        var pages = PdfText.Pages(Annex2Report.Render(content));
        var text = string.Join(' ', pages);

        Assert.All(pages, page => page.Shows("ENG-24", "serial number 001"));
        text.Shows(
            "Voided by Second Shift",
            "The value is near no check of DISC.",
            "Purchasing, 555-0100",
            "2026-03-08",
            "Measured on two teeth only"
        );
        text.Shows("U = 0.020 mm k = 2; ≈ 95 %", "coverage probability", "3.500 mm 3.502 mm", "T-2026-00007.json");
        Assert.Equal(2, text.Split("table 3").Length);
        Assert.DoesNotMatch("Is it the right gear|http|‖", text);
    }
}
