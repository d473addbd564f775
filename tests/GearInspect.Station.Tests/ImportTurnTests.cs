using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Records.Registers;
using GearInspect.Records.Store;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using GearInspect.Station.Texts;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>An import shares the store with the bench and with other people.</summary>
public sealed class ImportTurnTests : IDisposable
{
    private const string Plugged = "tag,kind,unit,rangeMin,rangeMax,resolution,port,protocol\nCAL,caliper,mm,0,150,0.01,COM3,mitutoyo";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("import-turn-");
    private readonly ServiceProvider _station;

    public ImportTurnTests() => _station = StationServices.Open(new DataFolder(_folder.FullName));

    private InstrumentRegister Register => _station.GetRequiredService<InstrumentRegister>();

    public void Dispose()
    {
        _station.Dispose();
        _folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData("Instruments", ExchangeTests.Instruments)]
    [InlineData("Parts", "number,teeth,module,characteristic,lower,upper\nA,24,2,span,15.3,15.4")]
    [InlineData("Study", "part,appraiser,trial,value\n1,A,1,0\n1,A,2,2\n1,B,1,3\n1,B,2,5\n2,A,1,10\n2,A,2,12\n2,B,1,13\n2,B,2,15")]
    public void A_preview_finishes_while_another_thread_has_the_turn_to_write(string sheet, string file)
    {
        Register.Add(Caliper("GAUGE"), Cli.Caller);
        var importer = _station.GetRequiredService<Importer>();
        var request = RequestFor(Enum.Parse<Sheet>(sheet), file);

        var preview = _station
            .GetRequiredService<RecordStore>()
            .Write(Cli.Caller, _ => OnAnotherThread(() => importer.Run(request, isPreview: true, Cli.Caller)));
        Assert.Equal(ImportEffect.Added, preview.Lines[0].Effect);
    }

    [Fact]
    public void A_file_is_checked_again_if_the_register_changed_during_its_check()
    {
        var importer = InterruptedBy(() => Register.Find("CAL") ?? Register.Add(Caliper("CAL") with { Location = "Sala 2" }, Cli.Caller));

        var result = importer.Run(RequestFor(Sheet.Instruments, Plugged), isPreview: false, Cli.Caller);

        Assert.Equal(ImportEffect.Changed, Assert.Single(result.Lines).Effect);
        Assert.Equal("Sala 2", Register.Find("CAL").Location);
        Assert.Equal("COM3", Register.Find("CAL").Connection.Port);
    }

    [Fact]
    public void An_import_gives_up_on_a_register_that_never_rests()
    {
        var importer = InterruptedBy(() => Register.Add(Caliper($"OTHER-{Register.All().Count}"), Cli.Caller));

        var refusal = Assert.Throws<RefusalException>(() => importer.Run(RequestFor(Sheet.Instruments, Plugged), false, Cli.Caller));

        Assert.Equal("exchange.busy", Assert.Single(refusal.Causes).Code);
        Assert.Null(Register.Find("CAL"));
        Assert.Equal(Importer.MaxAttempts, Register.All().Count);
    }

    [Fact]
    public void Two_rows_of_one_file_cannot_take_the_same_channel()
    {
        var request = RequestFor(Sheet.Instruments, Plugged + "\nTWIN,caliper,mm,0,150,0.01,COM3,mitutoyo");

        var refusal = Assert.Throws<RefusalException>(() => _station.GetRequiredService<Importer>().Run(request, false, Cli.Caller));

        Assert.StartsWith("Row 3, column ", StationTexts.English[refusal.Causes[1]], StringComparison.Ordinal);
        Assert.Empty(Register.All());
    }

    private static InstrumentInput Caliper(string tag) =>
        new(tag, InstrumentKind.Caliper, Unit: Unit.Mm, RangeMin: 0, RangeMax: 150, Resolution: 0.01m);

    private static ImportRequest RequestFor(Sheet sheet, string file) =>
        new(sheet, "file", Importer.LayoutOf(sheet, Encoding.UTF8.GetBytes(file), new TableOptions()), "GAUGE");

    /// <summary>The deadline only ends a test that would otherwise wait for ever.</summary>
    private static T OnAnotherThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, TaskCreationOptions.LongRunning).WaitAsync(TimeSpan.FromMinutes(1)).GetAwaiter().GetResult();

    /// <summary>An importer that lets someone else write whenever it checks a connection.</summary>
    private Importer InterruptedBy(Func<Instrument> change)
    {
        var register = ActivatorUtilities.CreateInstance<InstrumentRegister>(_station, new CheckConnection((_, _, _) => OnAnotherThread(change)));
        return ActivatorUtilities.CreateInstance<Importer>(_station, register);
    }
}
