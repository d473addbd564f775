using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Station.Instruments;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>Adds instruments and certificates that are new, and updates instruments that differ. It never changes a certificate.</summary>
internal sealed class InstrumentImport(ImportJob job, InstrumentRegister register, Certificates certificates)
{
    public void Run()
    {
        foreach (var (fields, rows) in job.Groups(Columns.Instrument))
        {
            var isSaved = job.Try(rows[0].Number, () => Save(fields, rows[0].Number));
            foreach (var row in rows.Where(row => Columns.Certificate.Any(column => row.Cells.ContainsKey(column.Name))))
                job.Try(row.Number, () =>
                    Certify(isSaved ? fields["tag"] : null, InstrumentForm.ReadCalibration(ImportJob.FieldsOf(row)), row.Number)
                );
        }
    }

    private void Save(Fields row, int number)
    {
        // A column that the file lacks leaves the register's value as it is.
        var (old, fields) = (register.Find(row["tag"]), new Fields());
        if (old is not null)
            InstrumentForm.Fill(fields, old, Texts.English);
        foreach (var name in job.Table.Present)
            fields[name] = row[name];
        var input = InstrumentForm.Read(fields) with { Tag = old?.Tag ?? row["tag"], Reason = job.Reason };

        var isSame =
            old is not null
            && input.ToInstrument(old.Id, old.StationCode, new Problems()) with { IsOutOfService = old.IsOutOfService } == old;
        var saved =
            old is null ? register.Add(input, job.By)
            : isSame ? old
            : register.Update(old.Tag, input, job.By);
        var changesService = job.Table.Present.Contains("outOfService") && row.IsOn("outOfService") != saved.IsOutOfService;
        if (changesService)
            register.SetService(saved.Tag, saved.IsOutOfService, job.Reason, job.By);
        job.Note(
            number,
            saved.Tag,
            old is null ? ImportEffect.Added
                : isSame && !changesService ? ImportEffect.Unchanged
                : ImportEffect.Changed
        );
    }

    /// <param name="tag">Null if the instrument was refused: the certificate's own faults are then still reported.</param>
    private void Certify(string? tag, CalibrationInput input, int number)
    {
        var entry = certificates.Checked(input, job.By);
        if (tag is null)
            return;
        var namesakes = register
            .Get(tag)
            .Calibrations.Where(known => known.Certificate == entry.Certificate && known.CalibratedOn == entry.CalibratedOn)
            .ToList();
        var isKnown = namesakes.Exists(known =>
            (known.Laboratory, known.Accreditation, known.DueOn, known.Uncertainty, known.CoverageFactor, known.FoundError)
            == (entry.Laboratory, entry.Accreditation, entry.DueOn, entry.Uncertainty, entry.CoverageFactor, entry.FoundError)
        );
        if (namesakes.Count > 0 && !isKnown)
            throw RefusalException.Conflict("exchange.otherCertificate", entry.Certificate);
        if (!isKnown)
            certificates.Add(tag, input, job.By);
        job.Note(number, $"{tag} · {entry.Certificate}", isKnown ? ImportEffect.Unchanged : ImportEffect.Added);
    }
}
