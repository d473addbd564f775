using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

/// <summary>Calibration certificates and their PDFs. A wrong entry or a wrong file is superseded, never edited.</summary>
internal sealed class Certificates(RecordStore store, StationProfile station, StationClock clock)
{
    public Calibration Add(string tag, CalibrationInput input, Person by, byte[]? pdf = null) => store.Write(by, db =>
        {
            var instrument = db.Instrument(tag);
            var problems = new Problems();
            var known = db.CalibrationsOf(instrument.Id);
            var calibration = input
                .Correcting(known.Find(row => row.Id == input.Supersedes))
                .ToCalibration(instrument.Id, by, clock, problems);
            problems.Require(
                input.Supersedes is not { } wrong
                    || (known.Exists(row => row.Id == wrong) && !known.Exists(row => row.Supersedes == wrong)),
                "calibration.supersedes",
                instrument.Tag
            );
            if (pdf is not null)
                db.Add(FileOf(calibration.Id, pdf, by, problems));
            problems.ThrowIfAny();
            var judged = Judged(calibration, instrument, known);
            return db.Add(judged).Entity with { Fitness = judged.Acceptance };
        });

    /// <summary>The entry that an input would become, for no instrument. Nothing is stored.</summary>
    public Calibration Checked(CalibrationInput input, Person by)
    {
        var problems = new Problems();
        var entry = input.ToCalibration(Guid.Empty, by, clock, problems);
        problems.ThrowIfAny();
        return entry;
    }

    /// <summary>An entry as that of an instrument, judged by this station's rule. Nothing is stored.</summary>
    public Calibration Judged(Calibration entry, Instrument instrument, IEnumerable<Calibration> known) =>
        entry.For(instrument, station.Acceptance, known);

    public CertificateFile Attach(Guid calibrationId, byte[] pdf, Person by) => store.Write(by, db =>
        {
            if (!db.Calibrations.Any(row => row.Id == calibrationId))
                throw RefusalException.NotFound("calibration.unknown");
            if (db.CertificateFiles.Any(row => row.Id == calibrationId))
                throw RefusalException.Conflict("calibration.hasFile");
            var problems = new Problems();
            var file = FileOf(calibrationId, pdf, by, problems);
            problems.ThrowIfAny();
            return db.Add(file).Entity;
        });

    /// <summary>Which of these certificates have a PDF: their own, or that of the entry which they correct.</summary>
    public IReadOnlySet<Guid> WithFiles(IEnumerable<Calibration> certificates) =>
        store.Read(db =>
        {
            var all = certificates.ToList();
            var ids = all.ConvertAll(certificate => certificate.Id);
            var own = db.CertificateFiles.Where(row => ids.Contains(row.Id)).Select(row => row.Id).ToHashSet();
            return all.Where(entry => own.Contains(entry.Id) || FileIdOf(db, entry.Supersedes) is not null)
                .Select(entry => entry.Id)
                .ToHashSet();
        });

    public Calibration? LastEntered() => store.Read(db => db.Calibrations.OrderByDescending(row => row.RecordedAt).FirstOrDefault());

    public byte[] Pdf(Guid calibrationId) =>
        store.Read(db =>
        {
            var fileId = FileIdOf(db, calibrationId) ?? throw RefusalException.NotFound("calibration.unknown");
            return db.CertificateFiles.Where(row => row.Id == fileId).Select(row => row.Pdf).First();
        });

    /// <summary>A correction keeps the PDF of what it corrects, until it is given one of its own.</summary>
    private static Guid? FileIdOf(RecordsDb db, Guid? calibrationId)
    {
        var id = calibrationId;
        while (id is not null && !db.CertificateFiles.Any(row => row.Id == id))
            id = db.Calibrations.Where(row => row.Id == id).Select(row => row.Supersedes).FirstOrDefault();

        return id;
    }

    private CertificateFile FileOf(Guid calibrationId, byte[] pdf, Person by, Problems problems)
    {
        problems.Require(pdf.Length <= CertificateFile.MaxBytes, "input.fileSize", CertificateFile.MaxMegabytes);
        // Readers accept the header anywhere in the first kilobyte, and scanners use that.
        problems.Require(pdf.AsSpan(0, Math.Min(pdf.Length, 1024)).IndexOf("%PDF-"u8) >= 0, "calibration.notPdf");
        return new CertificateFile
        {
            Id = calibrationId,
            Pdf = pdf,
            At = clock.Now,
            By = by.UserName,
        };
    }
}
