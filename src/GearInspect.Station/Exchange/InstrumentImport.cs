using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Registers;
using GearInspect.Records.Schema;
using GearInspect.Station.Instruments;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>Adds instruments and certificates that are new, and updates instruments that differ. It never changes a certificate.</summary>
internal sealed class InstrumentImport(ImportJob job, InstrumentDraft draft, string reason)
{
    public void Run()
    {
        foreach (var rows in job.Groups([.. job.Columns.Instrument, .. job.Columns.Limits]))
        {
            var fields = RowFields.Of(rows[0]);
            var instrument = job.Try(rows[0], () => Save(fields, rows[0].Number));
            foreach (var row in rows.Where(HasCertificate))
            {
                // A certificate's own faults are reported even if its instrument was refused.
                var certificate = job.Try(row, () =>
                    draft.Checked(InstrumentForm.ReadCalibration(RowFields.Of(row), instrument?.Unit ?? Unit.Mm))
                );
                if (instrument is not null && certificate is not null)
                    job.Try(row, () => Certify(instrument, certificate, fields["tag"], row.Number));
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
        job.Columns.Certificate.Concat(job.Columns.Results).Any(column => row.Cells.ContainsKey(column.Name));

    private Instrument Save(Fields row, int number)
    {
        var old = draft.Find(row["tag"]);
        var described = Describe(old, InputOf(row, old));
        var saved = SetService(described, row);
        job.Note(number, saved.Tag, EffectOf(old, saved));
        return saved;
    }

    /// <summary>A column that the file lacks leaves the register's value as it is.</summary>
    private InstrumentInput InputOf(Fields row, Instrument? old)
    {
        var fields = new Fields();
        if (old is not null)
            InstrumentForm.Fill(fields, old, Texts.English);
        foreach (var name in job.Table.Present)
            fields[name] = row[name];
        var input = old is null ? InstrumentForm.Read(fields) : InstrumentForm.ReadEdit(fields);
        return input with { Tag = old?.Tag ?? row["tag"], Reason = reason };
    }

    private Instrument Describe(Instrument? old, InstrumentInput input)
    {
        if (old is null)
            return draft.Add(input);
        return IsSame(old, input) ? old : draft.Update(old, input);
    }

    private Instrument SetService(Instrument instrument, Fields row)
    {
        var isOut = row.IsOn("outOfService");
        if (!job.Table.Present.Contains("outOfService") || isOut == instrument.IsOutOfService)
            return instrument;
        return draft.SetService(instrument, inService: !isOut, reason);
    }

    private static ImportEffect EffectOf(Instrument? old, Instrument saved)
    {
        if (old is null)
            return ImportEffect.Added;
        return saved == old ? ImportEffect.Unchanged : ImportEffect.Changed;
    }

    private Calibration Certify(Instrument instrument, Calibration entry, string? tagAsWritten, int number)
    {
        var namesakes = draft
            .CalibrationsOf(instrument)
            .Where(known => known.Certificate == entry.Certificate && known.CalibratedOn == entry.CalibratedOn)
            .ToList();
        var known = namesakes.Find(namesake => SaysTheSame(namesake, entry));
        if (known is null && namesakes.Count > 0)
            throw RefusalException.Conflict("exchange.otherCertificate", entry.Certificate);

        job.Note(number, $"{tagAsWritten} · {entry.Certificate}", known is null ? ImportEffect.Added : ImportEffect.Unchanged);
        return known ?? draft.Certify(instrument, entry);
    }
}
