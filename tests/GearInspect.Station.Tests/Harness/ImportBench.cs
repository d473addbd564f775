using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Queries;
using GearInspect.Records.Registers;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Hosting;
using GearInspect.Station.Settings;
using Microsoft.Extensions.DependencyInjection;

namespace GearInspect.Station.Tests;

/// <summary>The registers of a new station with no server, and their imports and exports as text.</summary>
internal sealed class ImportBench : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("imports-");
    private readonly ServiceProvider _station;

    public ImportBench() => _station = StationServices.Open(new DataFolder(_folder.FullName));

    public PartRegister Parts => _station.GetRequiredService<PartRegister>();

    public InstrumentRegister Instruments => _station.GetRequiredService<InstrumentRegister>();

    public Certificates Certificates => _station.GetRequiredService<Certificates>();

    public void Dispose()
    {
        _station.Dispose();
        _folder.Delete(recursive: true);
    }

    public ImportResult Import(Sheet sheet, string file, bool isPreview = false, string agreed = null)
    {
        var layout = Importer.LayoutOf(sheet, Encoding.UTF8.GetBytes(file), new TableOptions { Decimal = DecimalMark.Comma });
        var request = new ImportRequest(sheet, "list.csv", layout, null) { AgreedChanges = agreed };
        return _station.GetRequiredService<Importer>().Run(request, isPreview, Cli.Caller);
    }

    /// <summary>The cells of a register's export, the header first. No text may hold a semicolon.</summary>
    public List<string[]> Export(Sheet sheet)
    {
        using var file = new MemoryStream();
        _station.GetRequiredService<Exporter>().Prepare(sheet, FileFormat.Csv, new ReportFilter(), Language.Portuguese)(file);
        var lines = Encoding.UTF8.GetString(file.ToArray()).TrimStart('\uFEFF').Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Select(line => line.Split(';'))];
    }
}
