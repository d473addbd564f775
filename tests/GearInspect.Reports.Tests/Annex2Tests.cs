using System.Text.RegularExpressions;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Reports.Annex2;
using GearInspect.Tests;
using UglyToad.PdfPig;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

public class Annex2Tests
{
    private static PaperBench Ordinary() =>
        new PaperBench(Part(Tip, Span with { Readings = 3 }, Pins with { Readings = 3 }, Chord with { Readings = 3 }))
            .MeasureAll("CAL", "51.96")
            .MeasureAll("DISC", "15.368", "15.370", "15.382")
            .MeasureAll("MIC25", "3.501", "3.503")
            .MeasureAll("MIC75", "52.831", "52.810", "52.805")
            .MeasureAll("TOOTH", "3.07", "3.08", "3.08");

    internal static byte[] Render(
        PaperBench bench,
        string name,
        string language = "pt-BR",
        Laboratory laboratory = null,
        params Photo[] photos
    )
    {
        var pdf = Annex2Report.Render(ContentOf(bench, language, laboratory, photos));

        // For a person to look at, after a change of layout.
        if (Environment.GetEnvironmentVariable("KEEP_PDFS") is { } folder)
            File.WriteAllBytes(Path.Combine(folder, name + ".pdf"), pdf);
        return pdf;
    }

    internal static ReportContent ContentOf(PaperBench bench, string language, Laboratory laboratory, params Photo[] photos)
    {
        var report = new Report
        {
            Id = Guid.NewGuid(),
            StationCode = "T",
            Sequence = 7,
            Number = "T-2026-00007",
            InspectionId = bench.Record.Inspection.Id,
            Verdict = bench.Now.Verdict,
            Checks = [],
            Language = language,
            IssuedAt = Noon.AddMinutes(9),
            IssuedBy = Operator,
        };
        report = report with
        {
            Serial = "001",
            Lot = bench.Record.Inspection.Lot,
            Customer = bench.Record.Inspection.Customer,
            ChainHead = "41:" + new string('a', 64),
        };
        return new ReportContent(
            report,
            bench.Now,
            photos,
            laboratory ?? new Laboratory { Name = "Laboratório da Fábrica" },
            TimeZoneInfo.Utc,
            "http://bench/reports/T-2026-00007"
        );
    }

    [Fact]
    public void An_ordinary_inspection_fills_the_form_in_its_order_on_two_pages()
    {
        var pages = PdfText.Pages(Render(Ordinary(), "ordinary"));
        Assert.Equal(2, pages.Count);
        foreach (var (index, page) in pages.Index())
            page.Shows(
                "RELATÓRIO DE MEDIÇÃO DE ENGRENAGENS CILÍNDRICAS DE DENTES RETOS",
                "PR-089",
                "T-2026-00007",
                $"Página {index + 1} de 2",
                "Aprovado"
            );

        string[] inOrder =
        [
            "1) Características do micrômetro externo",
            "SN-MIC25",
            "CERT-MIC25",
            "2) Características do micrômetro para medição de engrenagens",
            "SN-DISC",
            "CERT-DISC",
            "18/06/2026",
            "CERT-PINS",
            "CERT-TH",
            "3) Condições ambientais",
            "21,4 °C",
            "4) Inspeção visual (Observações)",
            "Descrição da engrenagem",
            "ENG-24",
            "5) Medição",
            "Diâmetro da cabeça (da) 52,000 mm 51,96 mm",
            "Módulo (m) 2,000 mm 1,998 mm",
            "Diametral pitch (dp) 12,700",
            "Quantidade de dentes (k) 3",
            "Medida sobre k número de dentes (Wk) 15,433 mm 15,373 mm 15,354 a 15,382 mm Aprovado",
            "Diâmetro do rolete de medição (Dmr) 3,500 mm 3,502 mm",
            "Medição sobre dois roletes (Mdr) 52,958 mm 52,815 mm 52,764 a 52,834 mm",
            "Espessura do dente na corda",
            "Altura ajustada: 2,031 mm",
            "6) Cálculos",
            "fórmula completa da tabela 3 do PR-089",
            "15,370 mm",
            "52,831 mm",
            "7) Observações",
            "Conta do Operador",
            "40417",
            "10/03/2026",
            "Fim do relatório",
        ];
        var (text, at) = (string.Join(' ', pages), 0);
        foreach (var phrase in inOrder)
            Assert.True(
                (at = text.IndexOf(phrase, at, StringComparison.Ordinal)) >= 0,
                $"\"{phrase}\" is missing or out of order in: {text}"
            );
        Assert.DoesNotMatch(@"SIMULAÇÃO|Reprovado|fora do escopo|\[U\+|\d\.\d{3} mm", text);
    }

    [Fact]
    public void A_failed_gear_with_long_names_and_thirty_readings_keeps_every_letter_inside_the_page()
    {
        var (words, unbroken) = (string.Join(' ', Enumerable.Repeat("Metalúrgica", 10)), new string('W', 120));
        var bench = new PaperBench(
            Part(Span with { Readings = 30 }) with
            {
                Description = words + " " + words,
                Drawing = unbroken,
            },
            Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25) with
            {
                Manufacturer = words,
                Model = unbroken,
            }
        );
        bench.Record = bench.Record with
        {
            Inspection = bench.Record.Inspection with { Customer = words, Lot = "歯 ⌀ <b>(x)\\", IsSimulated = true },
        };
        bench.Look(new VisualInput(["burrs", "dents"], string.Concat(Enumerable.Repeat("linha de observação\n", 70)) + "última linha"));
        bench.Measure("DISC", "21.272");
        bench.Void(bench.Measure("DISC", "15.301"));
        bench.Measure("DISC", "0.6050", Unit.In, source: ReadingSource.Typed);
        bench.MeasureAll("DISC", [.. Enumerable.Range(0, 29).Select(i => $"15.{353 + i}")]);

        var photo = new Photo
        {
            Id = Guid.NewGuid(),
            InspectionId = Guid.NewGuid(),
            Caption = "Rebarba no dente 4",
            Jpeg = Pictures.ToJpeg(TestPicture.Jpeg(6, 640, 480)),
            At = Noon,
            By = "operator1",
        };
        var pdf = Render(
            bench,
            "long",
            laboratory: new Laboratory
            {
                Name = words,
                Address = words + ", " + words,
                Logo = photo.Jpeg,
            },
            photos: [photo, photo with { Jpeg = Pictures.ToJpeg(TestPicture.Png()) }]
        );
        var pages = PdfText.Pages(pdf);
        foreach (var (index, page) in pages.Index())
            page.Shows("SIMULAÇÃO", "Reprovado", $"Página {index + 1} de {pages.Count}");
        string.Join(' ', pages)
            .Shows([
                .. Enumerable.Range(0, 29).Select(i => $"15,{353 + i} mm"),
                "1 de 30 reprovada",
                "rebarbas, mossas",
                "última linha",
                "[U+6B6F]",
                "<b>(x)\\",
                "Um dente a mais",
                "Anulada por operator1",
                "sem avaliação: nº 2",
                "0,6050 in",
                "= 15,367 mm",
                "digitada",
                "Rebarba no dente 4",
            ]);

        using var document = PdfDocument.Open(pdf);
        Assert.Equal(2 + pages.Count, document.GetPages().Sum(page => page.NumberOfImages));
        Assert.All(document.GetPages().SelectMany(page => page.Letters), letter =>
            Assert.True(letter.StartBaseLine is { X: > 34, Y: > 25 and < 810 } && letter.EndBaseLine.X < 561)
        );
    }

    [Fact]
    public void A_gear_outside_the_procedure_says_so_and_shows_its_own_formulas()
    {
        var gear = new GearSpec
        {
            Teeth = 19,
            Module = 2.5m,
            Helix = new(15),
            Shift = 0.3m,
            Allowance = "c25",
        };
        var part = Part(
            gear,
            new()
            {
                Characteristic = Characteristic.TipDiameter,
                Readings = 1,
                Informative = true,
            },
            new()
            {
                Characteristic = Characteristic.Span,
                K = 4,
                Readings = 1,
            },
            new()
            {
                Characteristic = Characteristic.OverPins,
                Pin = 4.5m,
                Probe = Gears.Probe.Ball,
                Readings = 1,
            },
            new() { Characteristic = Characteristic.ChordalThickness, Readings = 1 }
        );
        var bench = new PaperBench(
            part,
            Gauge("DISC", InstrumentKind.GearMicrometer, 25, 50),
            Gauge("PINS", InstrumentKind.Pins, 4.5m, 4.5m)
        )
            .MeasureAll("CAL", "55.58")
            .MeasureAll("DISC", "27.015")
            .MeasureAll("MIC25", "4.500", "4.500")
            .MeasureAll("MIC75", "56.550")
            .MeasureAll("TOOTH", "4.39");
        PdfText
            .Of(Render(bench, "helical"))
            .Shows(
                "HELICOIDAIS",
                "fora do escopo do PR-089 (dentes helicoidais, correção de perfil, medição com esferas)",
                "= 27,079 mm",
                "cos(90°/19)",
                "= 56,737 mm",
                "DIN 3967 c25",
                "Os métodos divergem"
            );
    }

    [Fact]
    public void Near_balls_inside_a_ring_show_N_the_shortest_distance_and_the_scale()
    {
        var gear = new GearSpec
        {
            Teeth = 98,
            Module = 22,
            Helix = new(15),
            Internal = true,
            Thickness = 34.315038m,
        };
        var bench = new PaperBench(
            Part(
                gear,
                new CheckSpec
                {
                    Characteristic = Characteristic.NearBalls,
                    Pin = 44,
                    K = 4,
                    ScaleOffset = 34,
                    Readings = 1,
                }
            )
        ).MeasureAll("CAL", "193.80");
        PdfText
            .Of(Render(bench, "near"))
            .Shows(
                "Não avaliado",
                "dentado interno",
                "= 227,797 mm",
                "Menor distância exata",
                "a escala indica 193,797 mm",
                "Não foram dados critérios"
            );
    }

    [Fact]
    public void An_inch_gear_in_English_has_points_and_inches()
    {
        var part = Part(
            new GearSpec { Teeth = 32, Dp = 4 },
            new CheckSpec
            {
                Characteristic = Characteristic.OverPins,
                Lower = 8.59m,
                Upper = 8.6m,
                Readings = 1,
            }
        );
        var bench = new PaperBench(
            part,
            Gauge("MIC75", InstrumentKind.OutsideMicrometer, 8, 9, 0.0001m) with
            {
                Unit = Unit.In,
            },
            Gauge("MIC25", InstrumentKind.OutsideMicrometer, 0, 25, 0.0001m),
            Gauge("PINS", InstrumentKind.Pins, 0.432m, 0.432m) with
            {
                Unit = Unit.In,
            }
        );
        var text = PdfText.Of(Render(bench.MeasureAll("MIC25", "10.9728", "10.9728").MeasureAll("MIC75", "8.5950"), "inch", "en"));
        text.Shows("MEASUREMENT REPORT", "Pass", "8.59000 to 8.60000 in", "2026-03-10");
        Assert.Matches(@"Over two pins \(Mdr\) 8\.6032[05] in", text);
    }

    [Fact]
    public void A_gear_rejected_on_sight_is_reported_with_no_reading()
    {
        var bench = new PaperBench(Part(Tip, Span, Pins, Chord));
        bench.Look(new VisualInput(["brokenTeeth"], Rejected: true));
        var text = PdfText.Of(Render(bench, "rejected"));
        text.Shows("Reprovado", "dentes quebrados", "Reprovada na inspeção visual", "Não medido");
        Assert.DoesNotContain("Aprovado", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_guarded_and_corrected_check_shows_its_rule_its_budget_and_both_values()
    {
        var check = Span with
        {
            Rule = DecisionRule.FourOutcomes,
            Uncertainty = new UncertaintySpec(Repeatability: 0.001m),
            Correction = new Correction(23),
        };
        var bench = new PaperBench(Part(check)).MeasureAll("DISC", "15.370", "15.382");
        PdfText
            .Of(Render(bench, "guarded"))
            .Shows(
                "Aprovação condicional",
                "U = 0,0030 mm",
                "Aceitação: 15,3570 a 15,3790 mm",
                "quatro resultados",
                "certificado de DISC 1,00; resolução 0,29",
                "15,382 mm",
                "20 °C: 15,3818 mm"
            );
    }

    [Fact]
    public void Reports_rendered_at_once_are_all_the_same()
    {
        var bench = Ordinary();
        Assert.Single(
            Enumerable
                .Range(0, 6)
                .AsParallel()
                .Select(index => Regex.Replace(PdfText.Of(Render(bench, "parallel" + index)), @"\s", ""))
                .Distinct()
        );
    }

    [Fact]
    public void Readings_that_span_days_are_dated()
    {
        var bench = new PaperBench(Part(Span)).MeasureAll("DISC", "15.368");
        bench.Measure("DISC", "15.370", daysLater: 3, room: 22);
        PdfText.Of(Render(bench, "two-days")).Shows("10/03/2026 12:00:00", "13/03/2026 12:00:09");
    }
}
