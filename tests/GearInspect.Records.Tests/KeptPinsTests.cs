using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Audit;
using GearInspect.Records.Reporting;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class KeptPinsTests : Shop
{
    private readonly Guid _first;

    public KeptPinsTests()
    {
        Parts.Add(Part(Pins) with { Number = "MDR" }, Operator);
        _first = Starter.Start(Usual with { Part = "MDR", Instruments = ["MIC25", "MIC75", "PINS"] }, Operator).Id;
        Type(_first, "3.501", "3.502", "52.790");
    }

    [Fact]
    public void Kept_pins_judge_the_later_pieces_and_the_recall_follows_them()
    {
        Issue(_first);
        var second = Next(_first);
        Type(second, "52.800");
        Issue(second);
        var third = Next(second);

        // The pins, 0.0015 over the drawing's, move the lower limit from 52.757 to 52.762.
        Type(third, "52.760");
        var report = Issue(third);

        var record = Book.Get(third).Record;
        Assert.Equal(Verdict.Fail, report.Verdict);
        Assert.Equal([_first, _first, null], record.Readings.Select(reading => record.OriginOf(reading)?.InspectionId));
        Assert.Equal(3, Get<Recall>().For("MIC25", 0.005m, null).Reports.Count);
        Assert.True(Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void Measuring_a_pin_again_takes_the_place_of_both()
    {
        Issue(_first);
        var second = Next(_first);

        Type(second, "3.500");
        Assert.Equal(
            [ReadingState.Voided, ReadingState.Voided, ReadingState.Accepted],
            Book.Get(second).Readings.Select(reading => reading.State)
        );

        Type(second, "3.500", "52.760");
        Assert.Equal(Verdict.Pass, Issue(second).Verdict);
    }

    [Theory]
    [InlineData("not asked")]
    [InlineData("old")]
    [InlineData("recalibrated")]
    [InlineData("revised")]
    [InlineData("abandoned")]
    [InlineData("stray pin")]
    public void Pins_are_measured_again_after_any_cause_for_doubt(string cause)
    {
        if (cause == "stray pin")
            Type(_first, "3.520", "52.700");
        if (cause == "abandoned")
            Book.Abandon(_first, "Roletes errados", Operator);
        else
            IssueWhateverIsHeld();

        if (cause == "old")
            Time.Advance(TimeSpan.FromHours(2));
        if (cause == "recalibrated")
            Certificates.Add("MIC25", Certificate("MIC25") with { Certificate = "NEW", CalibratedOn = Today }, Operator);
        if (cause == "revised")
            Parts.Revise("MDR", Part(Pins with { Readings = 2 }) with { Number = "MDR" }, "Mais leituras", Operator);

        Assert.Empty(Book.Get(Next(_first, keepPins: cause != "not asked")).Readings);
    }

    private void IssueWhateverIsHeld()
    {
        if (Book.Get(_first).Last is { State: ReadingState.Held } extra)
            Corrections.Confirm(_first, extra.Reading.Id, null, Operator);

        Issue(_first);
    }

    private Guid Next(Guid last, bool keepPins = true) =>
        Starter.StartNext(last, new NextPiece(null, Cleaned: true, new VisualInput(), Ambient: 21, keepPins), Operator).Id;

    private void Type(Guid id, params string[] values)
    {
        foreach (var value in values)
            Log.Type(id, null, value, null, byKeyboard: false, Operator);
    }
}
