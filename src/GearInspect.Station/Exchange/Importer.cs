using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Records;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Tables;
using GearInspect.Station.Hosting;

namespace GearInspect.Station.Exchange;

internal enum ImportEffect
{
    Added,
    Changed,
    Unchanged,
}

internal sealed record ImportLine(int Row, string Name, ImportEffect Effect);

/// <param name="Ignored">Headers that mean nothing here.</param>
internal sealed record ImportResult(IReadOnlyList<ImportLine> Lines, IReadOnlyList<string> Ignored)
{
    public Message Summary() =>
        new("exchange.summary", [.. Enum.GetValues<ImportEffect>().Select(effect => (object)Lines.Count(line => line.Effect == effect))]);
}

/// <param name="Instrument">For a study: the instrument that it is of.</param>
internal sealed record ImportRequest(Sheet Sheet, string FileName, byte[] File, TableOptions Options, string? Instrument);

/// <summary>Brings a file in through the same actions as the pages, in one transaction: all of it, or nothing and every cause. A preview rolls it back.</summary>
internal sealed class Importer(
    RecordStore store,
    InstrumentRegister instruments,
    Certificates certificates,
    PartRegister parts,
    Studies studies,
    StationSettings settings
)
{
    public const int MaxRows = 10_000;

    public ImportResult Run(ImportRequest request, bool isPreview, Person by)
    {
        var table = new Table(
            request.File,
            [.. Exporter.ColumnsOf(request.Sheet), .. request.Sheet == Sheet.Parts ? Columns.Deviations : []],
            request.Options,
            MaxRows
        );
        var name = string.Concat(request.FileName.EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune)).Take(40));
        var job = new ImportJob(table, Texts.Catalog.In(settings.Language)["exchange.reason", name], by);
        store.Batch(
            () =>
            {
                if (request.Sheet == Sheet.Instruments)
                    new InstrumentImport(job, instruments, certificates).Run();
                else if (request.Sheet == Sheet.Parts)
                    new PartImport(job, parts).Run();
                else
                    job.Note(
                        0,
                        name,
                        studies.Import(
                            request.Instrument ?? throw RefusalException.Invalid("input.required", new Message("field.instrument")),
                            name,
                            StudyFile.Read(table),
                            by
                        )
                            ? ImportEffect.Added
                            : ImportEffect.Unchanged
                    );
                job.ThrowIfAny();
                return true;
            },
            keep: _ => !isPreview
        );
        return new ImportResult(job.Lines, table.Ignored);
    }
}
