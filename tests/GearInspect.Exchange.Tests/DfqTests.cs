using System.Text;
using GearInspect.Exchange.Exports;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Exchange.Tests;

public class DfqTests
{
    private static ExportedInspection Reported(PaperBench bench, string serial) =>
        new(
            bench.Now,
            new Report
            {
                Id = Guid.NewGuid(),
                StationCode = "T",
                Sequence = 1,
                Number = "T-1",
                InspectionId = bench.Record.Inspection.Id,
                Verdict = bench.Now.Verdict,
                Checks = [],
                Language = "pt-BR",
                IssuedAt = Noon,
                IssuedBy = Operator,
                Serial = serial,
                Lot = "Lote de março\r\nK0001/1 9",
            }
        );

    [Fact]
    public void A_range_is_one_value_a_master_is_included_and_an_attribute_counts_its_defects()
    {
        var bench = new PaperBench(Part(Bore, Runout with { Readings = 3 }, Keyway with { InstrumentKind = null }), DrawingKit)
            .MeasureAll("BORE", "0.008", "-0.001")
            .MeasureAll("DIAL", "1.004", "0.990", "1.001");
        bench.Answer(Keyway.Name, conforms: false);
        using var file = new MemoryStream();

        Dfq.Write(file, [Reported(bench, "1")], new Catalog(typeof(Message).Assembly).In(Language.English), TimeZoneInfo.Utc);

        var lines = Encoding.Latin1.GetString(file.ToArray()).Split("\r\n");
        Assert.Equal(
            ["K0001/1 20.010", "K0001/1 20.001", "K0001/2 0.014", "K0001/3 1"],
            lines.Where(line => line.StartsWith("K0001/", StringComparison.Ordinal))
        );
        Assert.Subset(lines.ToHashSet(), new HashSet<string> { "K2002/1 Furo", "K2101/1 20.000", "K2111/2 0.031", "K2111/3 0" });

        var rows = ReadingRows
            .Of(Reported(bench, "1"), TimeZoneInfo.Utc)
            .Select(row => ReadingRows.Header.Zip(row).ToDictionary())
            .ToList();
        Assert.Equal([20.010m, 20.001m, null, null, null, null, 0.014m], rows.Select(row => (decimal?)row["compared"]));
        Assert.Equal("Furo", rows[0]["name"]);
    }

    [Fact]
    public void Characteristics_are_counted_through_the_file_and_only_accepted_readings_are_values()
    {
        var first = new PaperBench(Part(Tip, Span)).MeasureAll("CAL", "51.96").MeasureAll("DISC", "21.272", "15.370", "15.300");
        var other = new PaperBench(Part(Chord) with { Number = "OUTRA" }).MeasureAll("TOOTH", "3.07");
        using var file = new MemoryStream();
        Dfq.Write(
            file,
            [Reported(first, "1"), Reported(other, "2"), Reported(first, "3"), new ExportedInspection(first.Now, null)],
            new Catalog(typeof(Message).Assembly).In(Language.Portuguese),
            TimeZoneInfo.Utc
        );

        var lines = Encoding.Latin1.GetString(file.ToArray()).Split("\r\n");
        Assert.Equal("K0100 3", lines[0]);
        Assert.Subset(
            lines.ToHashSet(),
            new HashSet<string>
            {
                "K1001/1 ENG-24",
                "K1002/1 Pinhão reto",
                "K1001/2 OUTRA",
                "K2101/2 15.433",
                "K2110/2 15.354",
                "K2111/3 3.090",
                "K2142/3 mm",
                "K2401/3 TOOTH",
                "K0004/1 10.03.2026/12:00:00",
                "K0006/1 #Lote de marçoK",
                "K0014/3 2",
            }
        );
        Assert.Equal(
            ["1 51.960", "2 15.370", "2 15.300", "3 3.070", "1 51.960", "2 15.370", "2 15.300"],
            lines.Where(line => line.StartsWith("K0001/", StringComparison.Ordinal)).Select(line => line[6..])
        );
    }

    [Fact]
    public void A_long_lot_stands_whole_and_a_second_micrometer_makes_no_second_part()
    {
        var first = Reported(new PaperBench(Part(Span)).MeasureAll("DISC", "15.370"), "1");
        var kit = new[] { UsualKit[0], Gauge("DISC2", Inspections.Instruments.InstrumentKind.GearMicrometer, 0, 25) };
        var second = Reported(new PaperBench(PaperBench.SnapshotOf(Part(Span), kit), 20).MeasureAll("DISC2", "15.371"), "2");
        using var file = new MemoryStream();

        Dfq.Write(
            file,
            [first, second with { Report = second.Report with { Lot = "OP-2026-000123-B" } }],
            new Catalog(typeof(Message).Assembly).In(Language.English),
            TimeZoneInfo.Utc
        );

        var lines = Encoding.Latin1.GetString(file.ToArray()).Split("\r\n");
        Assert.Subset(lines.ToHashSet(), new HashSet<string> { "K0100 1", "K0001/1 15.371", "K0009/1 OP-2026-000123-B", "K2404/1 0.001" });
        Assert.DoesNotContain(lines, line => line.StartsWith("K2401", StringComparison.Ordinal));
    }
}
