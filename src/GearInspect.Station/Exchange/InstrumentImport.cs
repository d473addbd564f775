using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Changes;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Records.Registers;
using GearInspect.Station.Instruments;
using GearInspect.Station.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>Adds instruments and certificates that are new, and updates instruments that differ. It never changes a certificate.</summary>
internal sealed class InstrumentImport(ImportJob job, InstrumentDraft draft, string reason)
{
    public void Run()
    {
        foreach (var rows in job.Groups([.. job.Columns.Instrument, .. job.Columns.Limits]))
        {
            var instrument = job.Try(rows[0], () => Save(rows[0]));
            foreach (var row in rows.Where(HasCertificate))
            {
                // A certificate's own faults are reported even if its instrument was refused.
                var certificate = job.Try(row, () => draft.Checked(CertificateForm.Read(RowFields.Of(row), instrument?.Unit ?? Unit.Mm)));
                if (instrument is not null && certificate is not null)
                    job.Try(row, () => Certify(instrument, certificate, row));
            }
        }
    }

    private static bool IsSame(Instrument old, InstrumentInput input)
    {
        var described = input.Over(old).ToInstrument(old.Id, old.StationCode, new Problems());
        return old == described with { IsOutOfService = old.IsOutOfService };
    }

    private static bool SaysTheSame(Calibration known, Calibration entry) =>
        known.Laboratory == entry.Laboratory
        && known.Accreditation == entry.Accreditation
        && known.DueOn == entry.DueOn
        && known.Uncertainty == entry.Uncertainty
        && known.CoverageFactor == entry.CoverageFactor
        && known.FoundError == entry.FoundError
        && (entry.Points is null || entry.Points.SequenceEqual(known.Points ?? []))
        && (entry.Nonconforming is null || known.Nonconforming == true);

    private bool HasCertificate(TableRow row) =>
        job
            .Columns.Certificate.Concat(job.Columns.Results)
            .Any(column => row.Cells.ContainsKey(column.Name) && (column.Name == "certificate" || !row.Given.Contains(column.Name)));

    private Instrument Save(TableRow row)
    {
        var old = draft.Find(row.Cells.GetValueOrDefault("tag"));
        var saved = SetService(Describe(old, InputOf(row, old)), row);
        var line = ImportJob.LineOf(row, saved.Tag, ImportJob.EffectOf(old, saved)) with { Instrument = saved };
        if (old is not null && saved != old)
            line = line with
            {
                Changes = InstrumentComparison.Between(old, saved),
                Warnings = [.. ReturnToService.Warnings(draft.EntryOf(old), draft.EntryOf(saved))],
            };

        job.Note(line);
        return saved;
    }

    /// <summary>A column that the file lacks leaves the register's value as it is. So does an empty limit or interval.</summary>
    private InstrumentInput InputOf(TableRow source, Instrument? old)
    {
        var row = RowFields.Of(source);
        var fields = new Fields();
        if (old is not null)
            InstrumentForm.Fill(fields, old, StationTexts.English);
        foreach (var name in source.Present)
            fields[name] = row[name];
        return InstrumentForm.Read(fields) with { Tag = old?.Tag ?? row["tag"], Reason = reason };
    }

    private Instrument Describe(Instrument? old, InstrumentInput input)
    {
        if (old is null)
            return draft.Add(input);
        return IsSame(old, input) ? old : draft.Update(old, input);
    }

    private Instrument SetService(Instrument instrument, TableRow row)
    {
        var isOut = row.Cells.ContainsKey("outOfService");
        if (!row.Present.Contains("outOfService") || isOut == instrument.IsOutOfService)
            return instrument;
        return draft.SetService(instrument, inService: !isOut, reason);
    }

    private Calibration Certify(Instrument instrument, Calibration entry, TableRow row)
    {
        var namesakes = draft
            .CalibrationsOf(instrument)
            .Where(known => known.Certificate == entry.Certificate && known.CalibratedOn == entry.CalibratedOn)
            .ToList();
        var known = namesakes.Find(namesake => SaysTheSame(namesake, entry));
        if (known is null && namesakes.Count > 0)
            throw RefusalException.Conflict("exchange.otherCertificate", entry.Certificate);

        var line = ImportJob.LineOf(
            row,
            $"{row.Cells["tag"]} · {entry.Certificate}",
            known is null ? ImportEffect.Added : ImportEffect.Unchanged
        );
        line = line with { Instrument = instrument, Certificate = entry };
        if (known is not null)
        {
            job.Note(line);
            return known;
        }

        var before = draft.EntryOf(instrument);
        var saved = draft.Certify(instrument, entry);
        job.Note(line with { Warnings = [.. ReturnToService.Warnings(before, draft.EntryOf(instrument))] });
        return saved;
    }
}
