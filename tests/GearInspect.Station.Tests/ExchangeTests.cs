using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Audit;
using GearInspect.Records.Queries;
using GearInspect.Records.Registers;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using GearInspect.Tests;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

public sealed class ExchangeTests : IDisposable
{
    public const string Instruments = """
        Nº identificação;Tipo;Fabricante;Unidade;Início da faixa;Fim da faixa;Resolução;Porta;Protocolo;Canal;DTR;Certificado;Laboratório;Acreditação;Calibrado em;Válido até;Incerteza expandida (U);Fora de serviço;Dono
        MIC-25;Micrômetro externo;=Fábrica;mm;0;25;0,001;COM3;mitutoyo;2;desligado;001/25;Lab;RBC;25/01/2025;25/01/2026;0,002;;x
        mic-25;;;;;;;;;;;002/26;Lab;RBC;04/01/2026;04/01/2099;;;
        TH-1;termometro;;°F;-10;120;0,1;;;;;;;;;;;sim;
        """;

    private const string Parts = """
        number,teeth,module,dp,pressureAngle,helix,allowance,characteristic,lower,upper,lowerDeviation,upperDeviation,k,pin,scaleOffset,rule,expanded,partExpansion
        007,24,2,,20,,,span,15.354,15.382,,,3,,,fourOutcomes,0.004,23
        007,,,,,,,overPins,,,-0.2,-0.1,,3.5,,,,
        P/2,131,,4,14°30',-12°15',-0.002:-0.004,nearBalls,,,,,4,0.432,0.5,,,
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("exchange-");

    public void Dispose() => _folder.Delete(recursive: true);

    private ServiceProvider Station(string name) => StationServices.Open(new DataFolder(Path.Combine(_folder.FullName, name)));

    private static ImportResult Import(ServiceProvider station, Sheet sheet, object file, bool isPreview = false) =>
        station
            .GetRequiredService<Importer>()
            .Run(
                new ImportRequest(
                    sheet,
                    "file",
                    Importer.LayoutOf(sheet, file as byte[] ?? Encoding.UTF8.GetBytes((string)file), new TableOptions()),
                    "MIC-25"
                ),
                isPreview,
                Cli.Caller
            );

    private static long Entries(ServiceProvider station) =>
        station.GetRequiredService<Verifier>().Verify() is { IsIntact: true } result ? result.Entries : -1;

    /// <summary>The registers, less what belongs to the act of entering them.</summary>
    private static string Registers(ServiceProvider station) =>
        System.Text.Json.JsonSerializer.Serialize(
            new
            {
                Instruments = station
                    .GetRequiredService<InstrumentRegister>()
                    .All()
                    .Select(entry => new
                    {
                        Instrument = entry.Instrument with
                        {
                            Id = default,
                        },
                        Certificates = entry.Calibrations.Select(each =>
                            each with
                            {
                                Id = default,
                                InstrumentId = default,
                                RecordedAt = default,
                            }
                        ),
                    }),
                Parts = station.GetRequiredService<PartRegister>().All().Select(part => part.Spec),
            }
        );

    [Theory]
    [InlineData("Csv", "pt-BR"), InlineData("Csv", "en"), InlineData("Xlsx", "en")]
    public void An_export_imports_into_the_same_register_and_a_second_import_changes_nothing(string format, string language)
    {
        using ServiceProvider first = Station("first"),
            second = Station("second");
        Assert.Equal(["Dono"], Import(first, Sheet.Instruments, Instruments).Ignored);
        Import(first, Sheet.Parts, Parts);
        var (gauge, part) = (
            first.GetRequiredService<InstrumentRegister>().Get("MIC-25"),
            first.GetRequiredService<PartRegister>().Find("007").Spec
        );
        Assert.Equal(
            (0.001m, 2, false, new DateOnly(2099, 1, 4), 2),
            (
                gauge.Instrument.Resolution,
                gauge.Instrument.Connection.Channel,
                gauge.Instrument.Connection.Dtr,
                gauge.Current.DueOn,
                gauge.Calibrations.Count
            )
        );
        Assert.Equal(
            (DecisionRule.FourOutcomes, 23m, -0.2m),
            (part.Checks[0].Rule, part.Checks[0].Correction.PartExpansion, part.Checks[1].LowerDeviation)
        );

        var entries = Entries(first);
        foreach (var sheet in new[] { Sheet.Instruments, Sheet.Parts })
        {
            using var file = new MemoryStream();
            first
                .GetRequiredService<Exporter>()
                .Prepare(sheet, Enum.Parse<FileFormat>(format), new ReportFilter(), Language.Find(language))(file);
            Import(second, sheet, file.ToArray());
            Assert.All(Import(first, sheet, file.ToArray()).Lines, line => Assert.Equal(ImportEffect.Unchanged, line.Effect));
        }
        Assert.Equal((Registers(first), entries), (Registers(second), Entries(first)));
    }

    [Fact]
    public void An_import_is_all_or_nothing_and_names_every_bad_row_with_its_column()
    {
        using var station = Station("one");
        Import(station, Sheet.Instruments, Instruments, isPreview: true);
        string Refusal(Sheet sheet, string file) =>
            string.Join(
                '\n',
                Assert.Throws<RefusalException>(() => Import(station, sheet, file)).Causes.Select(cause => StationTexts.English[cause])
            );

        Refusal(
                Sheet.Instruments,
                """
                tag,kind,unit,rangeMin,rangeMax,resolution,certificate,laboratory,accreditation,calibratedOn,dueOn
                GOOD,caliper,mm,0,150,0.01,C,L,RBC,2026-01-01,2027-01-01
                A,ruler,mm,0,150,abc
                B,caliper,mm,150,0,
                C,caliper,mm,0,150,0.01,C,L,RBC,2026-01-01,2025-01-01
                """
            )
            .Shows(
                "Nothing was imported",
                "Row 3, column kind",
                "Row 3, column resolution",
                "Row 4, column resolution",
                "Row 4, column rangeMin",
                "Row 5, column dueOn"
            );
        Refusal(
                Sheet.Parts,
                "number,teeth,module,characteristic,lower,upper\nA,24,2,span,15.3,15.4\nB,0,2,span,,\nC,24,2,span,15.3,15.4\nC,,,tipDiameter,52,51\nD,24,2,span,,\nD,25,2,tipDiameter,,"
            )
            .Shows("Row 3, column teeth", "Row 5, column lower", "Row 7, column teeth");
        Assert.Equal(0, Entries(station));
    }

    [Fact]
    public void A_file_with_few_columns_changes_only_those_and_a_changed_part_gets_a_revision()
    {
        using var station = Station("one");
        Import(station, Sheet.Instruments, Instruments);
        Import(station, Sheet.Instruments, "tag,location\nmic-25,Sala 2");
        var gauge = station.GetRequiredService<InstrumentRegister>().Find("MIC-25");
        Assert.Equal(("Sala 2", "COM3", "=Fábrica"), (gauge.Location, gauge.Connection.Port, gauge.Manufacturer));

        Import(station, Sheet.Parts, Parts);
        Assert.Equal(
            [ImportEffect.Changed, ImportEffect.Unchanged],
            Import(station, Sheet.Parts, Parts.Replace("15.382", "15.384")).Lines.Select(line => line.Effect)
        );
        Assert.Equal(2, station.GetRequiredService<PartRegister>().Find("007").Revision);
    }

    [Fact]
    public async Task The_commands_read_files_and_a_study_is_imported_once()
    {
        var (file, data) = (Path.Combine(_folder.FullName, "study.csv"), Path.Combine(_folder.FullName, "one"));
        await File.WriteAllTextAsync(
            file,
            "Peça;Avaliador;Repetição;Valor\n1;A;1;0\n1;a;2;2\n1;B;1;3\n1;B;2;5\n2;A;1;10\n2;A;2;12\n2;B;1;13\n2;B;2;15,0\n",
            Encoding.Unicode
        );
        Assert.Equal(Math.Sqrt(1.6), (double)(await Executable.Run(["grr", file, "--json"])).Json["anova"]["ev"], 1e-9);
        Assert.Equal(
            5 / 2.059,
            (double)(await Executable.Run(["spc", file, "--value", "valor", "--subgroup", "peca", "--json"])).Json["sigmaWithin"],
            1e-9
        );
        (await Executable.Run(["spc", file, "--value", "diameter"])).IsRefusal("diameter");

        using (var station = Station("one"))
            Import(station, Sheet.Instruments, Instruments);
        foreach (var summary in new[] { "New: 1.", "Unchanged: 1." })
            Assert.Contains(
                summary,
                (await Executable.Run(["import", "study", file, "--instrument", "MIC-25", "--data", data])).Output,
                StringComparison.Ordinal
            );
        Assert.Contains(
            "MIC-25;outsideMicrometer;'=Fábrica;;;mm;0;25;0,001",
            (await Executable.Run(["export", "instruments", "--data", data])).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Reports_reach_the_drop_folder_once_it_is_back()
    {
        var folder = Path.Combine(_folder.FullName, "share");
        await using var station = await RunningStation.Start(settings: ("Export__Folder", folder));
        var shop = await Workshop.Equip(station, cables: false);
        var number = await shop.Report();
        await Wait.Until(() => station.Log.Contains("cannot be dropped", StringComparison.Ordinal), "the folder is missed");
        Directory.CreateDirectory(folder);
        await Wait.Until(() => File.Exists(Path.Combine(folder, number + ".dfq")), "the files arrive");
        Assert.Equal(
            (await station.Send("GET", $"/api/reports/{number}/pdf")).Bytes,
            await File.ReadAllBytesAsync(Path.Combine(folder, number + ".pdf"))
        );
        Assert.Contains("K0001/2 15.370\r\n", await File.ReadAllTextAsync(Path.Combine(folder, number + ".dfq")), StringComparison.Ordinal);
    }
}
