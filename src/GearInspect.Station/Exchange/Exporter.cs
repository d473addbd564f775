using System.Globalization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;
using GearInspect.Reports.Exports;
using GearInspect.Reports.Tables;
using GearInspect.Station.Hosting;
using GearInspect.Station.Instruments;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

internal enum Sheet
{
    Instruments,
    Parts,
    Readings,
    Study,
}

internal enum FileFormat
{
    Csv,
    Xlsx,
    Dfq,
}

/// <summary>The registers and the readings as files. An export of a register is what its import reads.</summary>
internal sealed class Exporter(InstrumentRegister instruments, PartRegister parts, ReportArchive archive, StationSettings settings)
{
    private static readonly Translator Invariant = Texts.English;

    public static string ContentType(FileFormat format) =>
        format switch
        {
            FileFormat.Csv => "text/csv; charset=utf-8",
            FileFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            _ => "text/plain; charset=windows-1252",
        };

    public static IReadOnlyList<Column> ColumnsOf(Sheet sheet) =>
        sheet switch
        {
            Sheet.Instruments => [.. Columns.Instrument, .. Columns.Certificate],
            Sheet.Parts => [.. Columns.Part, .. Columns.Check],
            Sheet.Study => Columns.Study,
            _ => throw RefusalException.Invalid("exchange.noImport"),
        };

    /// <summary>The header and an example, to fill in.</summary>
    public static void Template(Sheet sheet, FileFormat format, Stream output, Language language)
    {
        var example = new Fields();
        var values = sheet switch
        {
            Sheet.Instruments =>
                "tag=MIC-25;kind=outsideMicrometer;unit=mm;rangeMin=0;rangeMax=25;resolution=0.001;certificate=1234/26;laboratory=Lab;accreditation=RBC;calibratedOn=2026-01-30;dueOn=2027-01-30",
            Sheet.Parts =>
                "partNumber=ENG-24;teeth=24;module=2;pressureAngle=20;characteristic=span;limitsAs=sizes;lower=15.354;upper=15.382;readings=3",
            _ => "part=1;appraiser=A;trial=1;value=15.368",
        };
        foreach (var pair in values.Split(';').Select(text => text.Split('=')))
            example[pair[0]] = pair[1];
        Write(sheet, format, output, language, [example]);
    }

    /// <summary>Checks what can be checked before the first byte, and returns what writes the file.</summary>
    /// <param name="language">Decides a CSV's separator and decimal mark; by default, the station's.</param>
    public Action<Stream> Prepare(Sheet sheet, FileFormat format, ReportFilter filter, Language? language, Action<double>? progress = null)
    {
        language ??= settings.Language;
        if (sheet == Sheet.Study || (format == FileFormat.Dfq && sheet != Sheet.Readings))
            throw RefusalException.Invalid("exchange.noExport");
        if (sheet != Sheet.Readings)
            return output => Write(sheet, format, output, language, sheet == Sheet.Parts ? PartRows() : InstrumentRows());

        // Asking for no reports checks the filter.
        archive.List(0, 0, filter);
        return output => archive.Stream(filter, (found, count) =>
            {
                var (done, steps) = (0.0, format == FileFormat.Dfq ? 2 * count : count);
                var inspections = found.Select(each =>
                {
                    progress?.Invoke(++done / steps);
                    return new Exported(each.Inspection, each.Report);
                });
                var rows = inspections.SelectMany(each => ReadingRows.Of(each, settings.Zone));
                if (format == FileFormat.Csv)
                    TableWriter.Csv(output, ReadingRows.Header, rows, language);
                else if (format == FileFormat.Xlsx)
                    TableWriter.Xlsx(output, "readings", ReadingRows.Header, rows);
                else
                    Dfq.Write(output, inspections, Texts.Catalog.In(language), settings.Zone);
            });
    }

    private static void Write(Sheet sheet, FileFormat format, Stream output, Language language, IEnumerable<Fields> rows)
    {
        var columns = ColumnsOf(sheet);
        var cells = rows.Select(row =>
            columns
                .Select(column =>
                    row[column.Name] is not { } text
                        ? null
                        : column.Type switch
                        {
                            ColumnType.Number => decimal.Parse(text, CultureInfo.InvariantCulture),
                            ColumnType.Date => DateOnly.ParseExact(text, "O"),
                            ColumnType.Flag => "true",
                            _ => (object?)(column.Name == "unit" && text.Length == 1 ? text.ToUpperInvariant() : text),
                        }
                )
                .ToArray()
        );
        if (format == FileFormat.Xlsx)
            TableWriter.Xlsx(output, Fields.NameOf(sheet), columns.Select(column => column.Name), cells);
        else
            TableWriter.Csv(output, columns.Select(column => column.Name), cells, language);
    }

    /// <summary>A row for each certificate that stands, oldest first; one for an instrument that has none.</summary>
    private IEnumerable<Fields> InstrumentRows() =>
        instruments
            .All()
            .SelectMany(entry =>
                entry
                    .Standing()
                    .Reverse()
                    .DefaultIfEmpty()
                    .Select(certificate =>
                    {
                        var row = new Fields();
                        InstrumentForm.Fill(row, entry.Instrument, Invariant);
                        row.Set("outOfService", entry.Instrument.IsOutOfService, Invariant);
                        if (certificate is not null)
                            InstrumentForm.Fill(row, certificate, Invariant);
                        return row;
                    })
            );

    /// <summary>A row for each check of each part's current revision.</summary>
    private IEnumerable<Fields> PartRows() =>
        parts
            .All()
            .Select(revision => revision.Spec)
            .SelectMany(part =>
                part.Checks.Select(check =>
                {
                    var row = new Fields
                    {
                        ["partNumber"] = part.Number,
                        ["description"] = part.Description,
                        ["customer"] = part.Customer,
                        ["drawing"] = part.Drawing,
                    };
                    GearForm.Fill(row, part.Gear!, Invariant);
                    ChecksForm.Fill(row, "", check, Invariant);
                    return row;
                })
            );
}
