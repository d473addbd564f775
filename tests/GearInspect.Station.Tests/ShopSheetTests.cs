using System.Text;
using ClosedXML.Excel;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using GearInspect.Tests;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>Lists as shops keep them. W3 of the gear with 24 teeth and module 2 is 15.433 mm.</summary>
public sealed class ShopSheetTests : IDisposable
{
    private const string Gear = "Código;Z;Módulo;Verificação";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("sheets-");
    private readonly ServiceProvider _station;

    public ShopSheetTests() => _station = StationServices.Open(new DataFolder(_folder.FullName));

    public void Dispose()
    {
        _station.Dispose();
        _folder.Delete(recursive: true);
    }

    [Fact]
    public void Every_way_to_write_the_same_limits_gives_them()
    {
        string[] files =
        [
            $"{Gear};Mín.;Máx.\nP;24;2;Medida W;15,353;15,383",
            $"{Gear};LIE (mm);LSE (mm)\nP;24;2;Wk (3 dentes);15,353 mm;15,383mm",
            $"{Gear};Afast. inf. (µm);Afast. sup. [um]\nP;24;2;W3;-80;-50",
            $"{Gear};Desvio inferior;Desvio superior\nP;24;2;span;-80 µm;-0,05",
            $"{Gear};Afastamento (µm);\n;;;;Inferior;Superior\nP;24;2;Wk;-80;-50",
            $"{Gear};Afastamento inferior;Afastamento superior\n;;mm;;µm;µm\nP;24;2;Wk;-80;-50",
            $"{Gear};Afastamento inferior;Afastamento superior;Unidade\nP;24;2;Wk;-80;-50;µm",
            $"{Gear};Nominal;Tolerância\nP;24;2;Wk;15,368;±0,015",
            $"{Gear};Nominal (mm);Tolerância (± µm)\nP;24;2;Wk;15,368;15",
            $"{Gear};Nominal;Tol.\nP;24;2;Wk;15,373;+0,01/-0,02",
            $"{Gear};Nominal;Tolerância (µm)\nP;24;2;Wk;15,383;0/-30",
            $"{Gear};Mínimo;Máximo\nP;24;2;Furo;15,353;15,383",
            $"{Gear};Nominal;Tol. +;Tol. -\nP;24;2;Wk;15,373;0,01;0,02",
            $"{Gear};Limite inferior (pol);Limite superior (pol)\nP;24;2;Wk;0,60444882;0,60562992",
            $"{Gear};Mínimo;Máximo;Peso (kg);Material\nP;24;2;Diâmetro externo;51,9;52;0,4;1045\n;;;Wk;15,353;15,383;;\n{Gear};Mínimo;Máximo;Peso (kg);Material",
        ];

        Assert.All(files, file => Assert.Equal((15.353m, 15.383m), LimitsOf(Preview(Sheet.Parts, file))));
    }

    [Theory]
    [InlineData("U declarada (pol)", "0,0002")]
    [InlineData("U declarada (µm)", "5,08")]
    [InlineData("expanded;uncertaintyUnit", "0,0002;in")]
    [InlineData("expanded;uncertaintyUnit", "5,08;µm")]
    public void A_stated_U_keeps_its_unit_on_a_metric_bore_of_an_inch_gear(string heading, string cells)
    {
        var result = Preview(Sheet.Parts, $"Código;Z;dp;Verificação;Cota;{heading}\nP;24;12;Furo;Ø20 H7;{cells}");

        Assert.Equal(0.00508m, Assert.Single(result.Lines).Part.Checks[0].Uncertainty.ExpandedIn(Unit.Mm));
    }

    [Fact]
    public void What_could_change_a_limit_or_a_gear_stops_the_import()
    {
        (string File, string Words)[] cases =
        [
            ($"{Gear};Mínimo;Maxmo\nP;24;2;Wk;15,353;15,383", "\"Maxmo\" was not understood"),
            ($"{Gear};Mínimo;\nP;24;2;Wk;15,353;15,383", "\"#F\" was not understood"),
            ($"{Gear};Afastamento inferior (centésimos)\nP;24;2;Wk;-8", "was not understood"),
            ($"{Gear};Mínimo;Dentado tipo\nP;24;2;Wk;15,353;Helicoidal", "no column gives: Helix"),
            ($"{Gear};Mínimo;Obs\nP;24;2;Wk;21,2;medir sobre 4 dentes", "--set k="),
            ($"Ângulo de pressão 14,5°\n{Gear};Mínimo\nP;24;2;Wk;15,353", "--set pressureAngle="),
            ($"{Gear};Nominal;Tol. sup.;Tol. inf.\nP;24;2;Wk;15,383;-;-0,03", "may mean 0 or no limit"),
            ($"{Gear};Nominal;Tolerância (centésimos)\nP;24;2;Wk;15,368;±2", "was not understood"),
            ($"Tolerâncias em µm\n{Gear};Afastamento inferior\nP;24;2;Wk;-1", "names the unit µm"),
            ($"{Gear};Nominal;Tolerância\nP;24;2;Wk;15,368;0,03", "does not give the limits"),
            ($"{Gear};Nominal;Tolerância inferior;Tolerância superior\nP;24;2;Wk;15,368;0,01;0,02", "Write its sign"),
            ($"{Gear};k;Mínimo\nP;24;2;W4;3;21,2", "the number in \"W4\""),
            ($"{Gear};Mínimo\nP;24;2;Wk;15 °C", "cannot be turned into mm"),
            ($"{Gear};Mínimo\nP;24;2;Wk;#REF!", "error value #REF!"),
        ];

        Assert.All(cases, each => Assert.Contains(each.Words, Refusal(Sheet.Parts, each.File), StringComparison.Ordinal));
        var answered = new TableOptions { Map = [new("maxmo", "upper")] };
        Assert.Equal((15.353m, 15.383m), LimitsOf(Preview(Sheet.Parts, cases[0].File, answered)));
    }

    [Fact]
    public void A_list_of_instruments_is_read_by_the_trades_words_and_what_was_assumed_is_said()
    {
        const string file = """
            Cód.;Descrição;Faixa de medição;Menor divisão;Nº Cert.;Última calibração;Periodicidade;Incerteza (µm);Situação
            M1;Micrômetro de pratos digital;25 a 50 mm;1 µm;7/26;31/01/2026;6 meses;±2;Em uso
            M2;Micrômetro;0-1";0,0001;8/26;20/01/2026;anual;-;Fora de uso
            T1;Termo-higrômetro;-10 a 50;0,1;9/26;20/01/2026;24;;ok
            R1;Par de roletes;Ø3,5;;;;;;
            """;

        var result = Preview(Sheet.Instruments, file, new TableOptions { Set = [new("Laboratório", "Lab"), new("accreditation", "RBC")] });

        Assert.Equal(
            [
                (InstrumentKind.GearMicrometer, Unit.Mm, 25m, 50m, 0.001m, false),
                (InstrumentKind.OutsideMicrometer, Unit.In, 0m, 1m, 0.0001m, true),
                (InstrumentKind.Thermometer, Unit.C, -10m, 50m, 0.1m, false),
                (InstrumentKind.Pins, Unit.Mm, 3.5m, 3.5m, 0.001m, false),
            ],
            result
                .Lines.Where(line => line.Certificate is null)
                .Select(line => line.Instrument)
                .Select(own => (own.Kind, own.Unit, own.RangeMin, own.RangeMax, own.Resolution, own.IsOutOfService))
        );
        Assert.Equal(
            [(new DateOnly(2026, 7, 31), 0.002m), (new DateOnly(2027, 1, 20), null), (new DateOnly(2028, 1, 20), (decimal?)null)],
            result.Lines.Select(line => line.Certificate).OfType<Calibration>().Select(entry => (entry.DueOn, entry.Uncertainty))
        );
        Said(result.Notes)
            .Shows("converted from µm to mm", "Row 4: the due date follows from the interval, taken as months", "taken as °C");
    }

    [Fact]
    public void A_tolerance_has_the_unit_of_its_nominal_and_an_interval_that_of_its_heading()
    {
        var part = Preview(
            Sheet.Parts,
            "Código;Z;DP;Ângulo de pressão;Verificação;Nominal (mm);Tolerância\nP;24;12;14 1/2;Diâmetro externo;55,118;±0,0254"
        );
        var list =
            "Código;Tipo;Faixa;Resolução;Certificado;Laboratório;Acreditação;Calibração;Periodicidade (semanas);Resultado\nA;Paquímetro;0-150;0,01;1;L;RBC;15/03/2026;26;Reprovado";
        var gauge = Preview(Sheet.Instruments, list).Lines[1];

        Assert.Equal(((2.169m, 2.171m), 14.5), (LimitsOf(part), part.Lines[0].Part.Gear.PressureAngle.Value));
        Assert.Equal((new DateOnly(2026, 9, 13), true), (gauge.Certificate.DueOn, gauge.Instrument.IsOutOfService));
    }

    [Fact]
    public void A_refusal_groups_like_errors_lists_the_ignored_columns_and_offers_the_readers_words()
    {
        const string file = "Código;Tipo;Faixa;Resolução;Dono\nA;Micrômetro de rosca;0-25;0,01;x\nB;Micrômetro de rosca;0-25;0,01;x";

        Refusal(Sheet.Instruments, file, Language.Portuguese).Shows("Linhas 2, 3, coluna Tipo", "Micrômetro externo", "Dono");
    }

    [Fact]
    public void A_workbook_is_read_as_it_looks()
    {
        using var book = new XLWorkbook();
        Fill(
            book.AddWorksheet("Antiga").Hide(),
            ["Código", "Z", "Módulo", "Verificação", "Mínimo", "Máximo", "Leituras"],
            ["VELHA", 24, 2, "Wk", 1, 2, 3]
        );
        Fill(book.AddWorksheet("Capa"), ["Peças de 2026"]);
        var first = Fill(
            book.AddWorksheet("Retas"),
            ["Código", "Z", "Módulo", "Verificação", "Afastamento (µm)"],
            [null, null, null, null, "Mín", "Máx"],
            ["PINHÕES"],
            [7, 24, 2, "Wk", -90, -50],
            [8, 24, 2, "Wk", -80]
        );
        foreach (var range in new[] { "A1:A2", "B1:B2", "C1:C2", "D1:D2", "E1:F1", "A3:F3", "F4:F5" })
            first.Range(range).Merge();
        first.Range("A4:A5").Style.NumberFormat.Format = "000";
        var second = Fill(
            book.AddWorksheet("Outras"),
            ["Verificação", "Peça", "Dentes", "m", "Afastamento inferior", "Afastamento superior"],
            ["Wk", "X", 24, 2, -80, -0.05]
        );
        second.Cell("E2").Style.NumberFormat.Format = "0 \"µm\"";

        var result = Preview(Sheet.Parts, Saved(book));

        Assert.Equal(
            [("007", 15.343m, 15.383m), ("008", 15.353m, 15.383m), ("X", 15.353m, 15.383m)],
            result.Lines.Select(line => (line.Name, LimitsOf(line).Lower, LimitsOf(line).Upper))
        );
        Said(result.Notes)
            .Shows("were read: Retas, Outras", "not read: Capa", "hidden, and were not read: Antiga", "Row 3 (Retas): left out");
    }

    [Fact]
    public void A_cell_of_a_workbook_that_says_nothing_certain_is_refused_by_its_place()
    {
        using var book = new XLWorkbook();
        var sheet = Fill(
            book.AddWorksheet(),
            ["Código", "Z", "Módulo", "Verificação", "Mínimo", "Máximo"],
            ["A", 24, 2, "Wk", 15.353],
            ["B", 24, "1,500", "Wk", 11.5],
            ["C", 24, 2, "Wk", 15.353]
        );
        sheet.Cell("F2").FormulaA1 = "E2+0.03";
        sheet.Range("E4:F4").Merge();

        Refusal(Sheet.Parts, Saved(book))
            .Shows(
                "Row 2, column Máximo: the formula =E2+0.03 was never",
                "Row 3, column Módulo: \"1,500\" may have",
                "Row 4, column Mínimo: \"15.353\" is merged"
            );
    }

    [Fact]
    public void An_old_workbook_is_read_and_an_open_document_is_named()
    {
        var old = Preview(Sheet.Parts, File.ReadAllBytes(Repository.PathOf("tests", "Support", "parts.xls")));
        using var ods = new MemoryStream();
        using (var zip = new System.IO.Compression.ZipArchive(ods, System.IO.Compression.ZipArchiveMode.Create, leaveOpen: true))
            zip.CreateEntry("content.xml");

        Assert.Equal(
            [("007", 15.353m, 15.383m), ("008", 15.343m, 15.383m)],
            old.Lines.Select(line => (line.Name, LimitsOf(line).Lower, LimitsOf(line).Upper))
        );
        Refusal(Sheet.Parts, ods.ToArray()).Shows(".ods", "XLSX");
    }

    [Fact]
    public void A_download_in_either_language_has_only_headers_and_words_that_come_back_as_they_were()
    {
        foreach (
            var (sheet, t) in new[] { Sheet.Instruments, Sheet.Parts, Sheet.Study }.SelectMany(sheet =>
                Language.All.Select(language => (sheet, StationTexts.Catalog.In(language)))
            )
        )
        {
            using var file = new MemoryStream();
            Exporter.Template(sheet, FileFormat.Csv, file, t.Language, isWorded: true);
            var columns = RowFields.Columns.Written(sheet);
            var header = Importer.LayoutOf(sheet, file.ToArray(), new TableOptions()).Headers[0];

            Assert.Equal(columns.Select(column => column.Name), header.Headings.Select(heading => header.ColumnOf(heading)?.Name));
            Assert.All(columns.Where(column => column.Choices is not null), column =>
                Assert.All(column.Choices.Labels, word => Assert.Equal(word.Key, column.Choices.Find(t[word.Value])))
            );
        }
    }

    private static IXLWorksheet Fill(IXLWorksheet sheet, params object[][] rows)
    {
        sheet.Cell(1, 1).InsertData(rows);
        return sheet;
    }

    private static byte[] Saved(XLWorkbook book)
    {
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    private static (decimal Lower, decimal Upper) LimitsOf(ImportResult result) => LimitsOf(Assert.Single(result.Lines));

    private static (decimal Lower, decimal Upper) LimitsOf(ImportLine line)
    {
        var target = new Plan(line.Part).Steps[^1].DrawnTarget;
        return (target.Lower.Value, target.Upper.Value);
    }

    private static string Said(IEnumerable<Message> messages, Language language = null) =>
        string.Join(' ', messages.Select(message => StationTexts.Catalog.In(language ?? Language.English)[message]));

    private string Refusal(Sheet sheet, object file, Language language = null) =>
        Said(Assert.Throws<RefusalException>(() => Preview(sheet, file)).Causes, language);

    private ImportResult Preview(Sheet sheet, object file, TableOptions options = null)
    {
        var layout = Importer.LayoutOf(sheet, file as byte[] ?? Encoding.UTF8.GetBytes((string)file), options ?? new TableOptions());
        return _station.GetRequiredService<Importer>().Run(new ImportRequest(sheet, "file", layout, null), isPreview: true, Cli.Caller);
    }
}
