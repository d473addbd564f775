using System.Security.Cryptography;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Chain;
using GearInspect.Records.Queries;
using GearInspect.Records.Rows;
using GearInspect.Records.Store;

namespace GearInspect.Records.Lots;

internal delegate byte[] RenderCertificate(CertificateContent content);

/// <summary>Numbers, renders and stores a lot's certificate in one transaction, and hands it out.</summary>
internal sealed class LotCertificates(
    RecordStore store,
    RenderCertificate render,
    StationProfile station,
    StationClock clock,
    AuditChain chain,
    LotLoader loader
)
{
    /// <param name="reason">A manager gives one to replace the certificate that the lot has. The same replacement again gives the same certificate.</param>
    public LotCertificate Issue(Guid lotId, Language language, string? reason, Person by, bool isManager) => store.Write(by, db =>
        {
            var lot = loader.StateOf(db, db.Lot(lotId));
            var why = lot.Certificate is null ? "" : ReasonToReplace(lot.Certificate, reason);
            if (!isManager && (lot.Certificate is not null || station.RequiresApproval))
                throw RefusalException.Conflict("lot.managerIssues");

            lot.RequireVerdict();
            var next = Next(db, lot, language, by) with { Reason = why };
            if (lot.Certificate is { } inForce && next.Repeats(inForce) && !LaboratoryChangedSince(db, inForce))
                return inForce;

            return Store(db, lot, next);
        });

    /// <summary>Newest first.</summary>
    public IReadOnlyList<LotCertificate> Of(Guid lotId) =>
        store.Read(db => db.LotCertificates.Where(row => row.LotId == lotId).OrderByDescending(row => row.IssuedAt).ToList());

    /// <param name="number">By default, the certificate in force.</param>
    public LotCertificate Get(Guid lotId, string? number)
    {
        var all = Of(lotId);
        return all.FirstOrDefault(row => number is null ? all.All(later => later.Replaces != row.Number) : row.Number == number)
            ?? throw RefusalException.NotFound("lot.noCertificate");
    }

    public DocumentStanding StandingOf(LotCertificate certificate) =>
        store.Read(db =>
        {
            var later = db.LotCertificates.Where(row => row.Replaces == certificate.Number).Select(row => row.Number).FirstOrDefault();
            return CertificateStanding.Of(certificate, later, loader.StateOf(db, db.Lot(certificate.LotId)));
        });

    /// <summary>The certificate whose PDF is this one, byte for byte.</summary>
    public LotCertificate? Matching(byte[] pdf)
    {
        var hash = HashOf(pdf);
        return store.Read(db => db.LotCertificates.FirstOrDefault(row => row.Sha256 == hash));
    }

    /// <exception cref="RefusalException">The stored bytes are no longer those that were issued.</exception>
    public byte[] Pdf(LotCertificate certificate)
    {
        var pdf = store.Read(db => db.LotFiles.Where(row => row.Id == certificate.Id).Select(row => row.Pdf).FirstOrDefault());
        return pdf is not null && HashOf(pdf) == certificate.Sha256
            ? pdf
            : throw RefusalException.Conflict("report.altered", certificate.Number);
    }

    private static bool LaboratoryChangedSince(RecordsDb db, LotCertificate certificate)
    {
        var laboratory = db.Laboratory().Id;
        return db.AuditEntries.Any(entry => entry.RecordId == laboratory && entry.At > certificate.IssuedAt);
    }

    private static string HashOf(byte[] pdf) => Convert.ToHexStringLower(SHA256.HashData(pdf));

    private static string ReasonToReplace(LotCertificate old, string? reason)
    {
        if (string.IsNullOrWhiteSpace(reason))
            throw RefusalException.Conflict("lot.certified", old.Number);

        var problems = new Problems();
        var why = problems.Text("field.reason", reason, 3 * Problems.NameLength);
        problems.ThrowIfAny();
        return why;
    }

    private LotCertificate Next(RecordsDb db, LotState lot, Language language, Person by)
    {
        var code = station.Code;
        var now = clock.Now;
        var lastStored = db.LotCertificates.Where(row => row.StationCode == code).Max(row => (int?)row.Sequence) ?? 0;
        var sequence = 1 + Math.Max(lastStored, chain.Notes.LastCertificate(code));
        return new LotCertificate
        {
            Id = Guid.CreateVersion7(),
            StationCode = code,
            Sequence = sequence,
            Number = FormattableString.Invariant($"{code}-{clock.DayOf(now).Year}-L{sequence:D4}"),
            LotId = lot.Lot.Id,
            Verdict = lot.Verdict,
            Reports = [.. lot.Reports],
            Basis = lot.Basis,
            Language = language.Code,
            IssuedAt = now,
            IssuedBy = by,
            Replaces = lot.Certificate?.Number,
            ChainHead = chain.Head(db).ToString(),
        };
    }

    private LotCertificate Store(RecordsDb db, LotState lot, LotCertificate certificate)
    {
        var counted = db.Records(lot.Judged.Select(piece => piece.Counted!.InspectionId));
        var inspections = counted.ToDictionary(record => record.Inspection.Id, record => new Evaluation(record));
        var address = station.AddressOf($"/lots/{lot.Lot.Id}");
        var numbers = lot.Reports.ToList();
        var particulars = db
            .Reports.Where(row => EF.Parameter(numbers).Contains(row.Number) && row.Particulars != null)
            .Select(row => row.Particulars!)
            .ToList();
        var pdf = render(
            new CertificateContent(certificate, lot, inspections, db.Laboratory(), clock.Zone, address) { Particulars = particulars }
        );

        var issued = certificate with { Sha256 = HashOf(pdf) };
        db.AddRange(issued, new LotFile(issued.Id, pdf));
        store.AfterCommit(() => chain.Notes.Witness(issued));
        return issued;
    }
}
