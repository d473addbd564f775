using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Runs;

namespace GearInspect.Records.Queries;

// ToLower() is never run here: EF Core turns it into the lower() of the indexes on lot and serial.
#pragma warning disable CA1304, CA1311, CA1862

internal sealed class ReportedPiece
{
    public required Inspection Start { get; init; }

    public required Report Report { get; init; }
}

/// <summary>Finds what else is on record about one piece, by its part, lot and serial as they now stand.</summary>
internal static class PieceQueries
{
    // A piece that went round more often than this has told its story.
    private const int MostLoaded = 50;

    public static Report? ReportInForce(this RecordsDb db, Guid inspectionId) =>
        db.Reports.InForce(db).FirstOrDefault(row => row.InspectionId == inspectionId);

    /// <summary>An inspection judged, with the failures of its piece: as its report names them, or as they stand while there is none.</summary>
    public static Evaluation WithHistory(this RecordsDb db, InspectionRecord record)
    {
        var start = record.Inspection;
        var failures = record.HasEnded
            ? db.ReportInForce(start.Id)?.EarlierFailures
            : PieceHistory.Failures(db.OthersOf(start, PieceNames.Of(start, null)));
        return new Evaluation(failures is null ? record : record with { EarlierFailures = failures });
    }

    public static List<OtherInspection> OthersOf(this RecordsDb db, Inspection own, PieceNames names)
    {
        var serials = Spellings(names.Serial);
        var reports = db.ReportsIn(own.PartNumber, names.Lot)
            .Where(row => serials.Contains(row.Serial.ToLower()) && row.InspectionId != own.Id)
            .OrderByDescending(row => row.IssuedAt)
            .Take(MostLoaded)
            .ToDictionary(row => row.InspectionId);
        var unreported = db.UnreportedIn(own.PartNumber, names.Lot)
            .Where(row => serials.Contains(row.Serial.ToLower()) && row.Id != own.Id)
            .OrderByDescending(row => row.StartedAt)
            .Select(row => row.Id)
            .Take(MostLoaded)
            .ToList();
        return
        [
            .. db.Records(reports.Keys.Concat(unreported))
                .Select(record => new OtherInspection(new Evaluation(record), reports.GetValueOrDefault(record.Inspection.Id))),
        ];
    }

    /// <summary>The oldest open inspection of a piece, or null if it has none.</summary>
    public static Guid? OpenIdOf(this RecordsDb db, string part, PieceNames names)
    {
        var serials = Spellings(names.Serial);
        var open = db.OpenIds();
        return db.UnreportedIn(part, names.Lot)
            .Where(row => serials.Contains(row.Serial.ToLower()) && open.Contains(row.Id))
            .OrderBy(row => row.StartedAt)
            .Select(row => (Guid?)row.Id)
            .FirstOrDefault();
    }

    /// <summary>The serial that follows a piece's: the next that has no report in its lot, has not failed, and is not being inspected.</summary>
    public static string? SerialAfter(this RecordsDb db, Inspection last, PieceNames names)
    {
        var reported = db.ReportsIn(last.PartNumber, names.Lot).Select(row => row.Serial);
        var unreported = db.UnreportedIn(last.PartNumber, names.Lot);
        if (NextPiece.SerialAfter(names.Serial) is not { } next)
            return null;

        // The usual case needs no list of the whole lot.
        var spellings = Spellings(next);
        if (
            !reported.Any(serial => spellings.Contains(serial.ToLower()))
            && !unreported.Any(row => spellings.Contains(row.Serial.ToLower()))
        )
            return next;

        var inUse = db.Records([.. unreported.Select(row => row.Id)])
            .Where(record => record.Status != InspectionStatus.Abandoned || PieceHistory.ShowsFailure(new Evaluation(record)))
            .Select(record => record.Inspection.Serial);
        var taken = reported.ToList().Concat(inUse).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return NextPiece.SerialAfter(names.Serial, taken.Contains);
    }

    /// <summary>The reports in force that are the first of their piece, so that statistics count a piece once.</summary>
    /// <param name="lot">By default, those of any lot.</param>
    public static IQueryable<ReportedPiece> FirstResults(this RecordsDb db, string? lot = null)
    {
        var all =
            from report in db.Reports.InForce(db)
            join start in db.Inspections on report.InspectionId equals start.Id
            select new ReportedPiece { Start = start, Report = report };
        var lots = Spellings(lot ?? "");
        var wanted = lot is null ? all : all.Where(piece => lots.Contains(piece.Report.Lot.ToLower()));
        return wanted.Where(piece =>
            !all.Any(earlier =>
                earlier.Report.Lot.ToLower() == piece.Report.Lot.ToLower()
                && earlier.Report.Serial.ToLower() == piece.Report.Serial.ToLower()
                && earlier.Report.Id != piece.Report.Id
                && earlier.Start.PartNumber == piece.Start.PartNumber
                && earlier.Start.PartRevisionId == piece.Start.PartRevisionId
                && earlier.Start.StartedAt < piece.Start.StartedAt
            )
        );
    }

    /// <summary>The inspection itself while it is open, or else the open one that followed it. The result is null if there is none.</summary>
    public static Guid? OpenOrNext(this RecordsDb db, Guid id)
    {
        Guid? current = id;
        while (current is not null && db.Closures.Any(row => row.InspectionId == current))
            current = db.Inspections.Where(row => row.PreviousId == current).Select(row => (Guid?)row.Id).FirstOrDefault();

        return current;
    }

    private static IQueryable<Report> ReportsIn(this RecordsDb db, string part, string lot)
    {
        var lots = Spellings(lot);
        var parts = Spellings(part);
        return db
            .Reports.InForce(db)
            .Where(row =>
                lots.Contains(row.Lot.ToLower())
                && db.Inspections.Any(start => start.Id == row.InspectionId && parts.Contains(start.PartNumber.ToLower()))
            );
    }

    private static IQueryable<Inspection> UnreportedIn(this RecordsDb db, string part, string lot)
    {
        var lots = Spellings(lot);
        var parts = Spellings(part);
        return db.Inspections.Where(row =>
            lots.Contains(row.Lot.ToLower())
            && parts.Contains(row.PartNumber.ToLower())
            && !db.Reports.Any(report => report.InspectionId == row.Id)
        );
    }

    /// <summary>What the database's lower() can make of a name in any letter case. SQLite's leaves accented capitals as they are.</summary>
    public static string[] Spellings(string name) => [name.ToLowerInvariant(), AsciiLower(name), AsciiLower(name.ToUpperInvariant())];

    private static string AsciiLower(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterUpper(letter) ? char.ToLowerInvariant(letter) : letter));
}
