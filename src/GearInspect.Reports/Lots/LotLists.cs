using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;

namespace GearInspect.Reports.Lots;

/// <summary>What a lot's certificate rests on: its pieces with their reports, the decisions about failures, and the instruments.</summary>
internal sealed class LotLists(CertificateContent content, Translator t)
{
    private const double Small = 7.5;

    /// <summary>Two pieces stand side by side.</summary>
    public Section Pieces()
    {
        Cell[] heads = [Head("field.serial", 1.5), Head("annex.number", 2.1), Head("field.verdict", 1.4)];
        var listed = content.Lot.Pieces.Where(piece =>
            piece.Counted is not null || piece.Attempts.Any(attempt => attempt.Report is not null)
        );
        var rows = listed
            .Chunk(2)
            .Select(pair => new Row([.. CellsOf(pair[0]), .. pair.Length == 2 ? CellsOf(pair[1]) : [new Cell("", 5)]]));
        return new Section(t["certificate.pieces"], [.. rows], new Row([.. heads, .. heads]));
    }

    public IEnumerable<Section> Dispositions()
    {
        var lot = content.Lot;
        List<Row> rows = [];
        if (lot.Verdict.IsFailure() || lot.Dispositions.Any(each => each.LotId is not null))
        {
            var decided = lot.Dispositions.Where(each => each.LotId is not null).Select(each => each.Describe());
            rows.Add(DispositionOf(t["field.lot"], [.. decided.DefaultIfEmpty(new Message("disposition.awaited"))]));
        }

        foreach (var piece in lot.Judged.Where(piece => piece.HasFailed))
            rows.Add(DispositionOf($"{t["field.serial"]} {piece.Serial}", [.. piece.Decisions()]));

        return rows.Count == 0 ? [] : [new Section(t["field.disposition"], rows)];
    }

    public Section Instruments()
    {
        var covered = content
            .Counted.SelectMany(piece =>
                piece.InstrumentsUsed().SelectMany(item => piece.CertificatesOf(item, t.DayOf).Select(entry => (item.Instrument, Entry: entry)))
            )
            .DistinctBy(each => each.Entry.Id)
            .OrderBy(each => each.Instrument.Tag, StringComparer.Ordinal);
        var heads = new Row(
            Head("field.tag", 1.3),
            Head("field.kind", 2.6),
            Head("field.certificate", 1.9),
            Head("field.laboratory", 3),
            Head("field.dueOn", 1.2)
        );
        return new Section(t["field.instruments"], [.. covered.Select(each => RowOf(each.Instrument, each.Entry))], heads);
    }

    private Cell Head(string key, double weight) => new(t[key], weight, Tone: Tone.ColumnHead, Size: Small);

    private Cell[] CellsOf(Piece piece)
    {
        var shown = piece.Counted ?? piece.Attempts.Last(attempt => attempt.Report is not null);
        var others = piece
            .Attempts.Where(attempt => attempt != shown && attempt.Report is not null)
            .Select(attempt => $"{attempt.Report}: {InWords(attempt)}");
        var stands = shown.Standing.Value == Standing.InForce;
        return
        [
            new Cell(piece.Serial, 1.5, Size: Small),
            new Cell(shown.Report ?? t.Show(shown.Status), 2.1, Note: string.Join('\n', others), Size: Small),
            new Cell(InWords(shown), 1.4, Tone: stands ? Tones.Of(shown.Verdict) : Tone.Caution, Size: Small),
        ];
    }

    /// <summary>A failure that is in doubt still counts. Any other verdict that does not stand gives way to its standing.</summary>
    private string InWords(Attempt attempt)
    {
        if (attempt.Standing.Value == Standing.InForce)
            return t.Show(attempt.Verdict);

        var standing = t.Show(attempt.Standing.Value);
        return attempt.HasFailed ? $"{t.Show(attempt.Verdict)} ({standing})" : standing;
    }

    private Row DispositionOf(string subject, List<Message> decisions)
    {
        var tone = decisions[^1].Code == "disposition.described" ? Tone.Plain : Tone.Caution;
        return new Row(
            new Cell(subject, 2, Size: Small),
            new Cell(string.Join('\n', decisions.Select(line => t[line])), 8, Tone: tone, Size: Small)
        );
    }

    private Row RowOf(Instrument instrument, Calibration entry) =>
        new(
            new Cell(instrument.Tag, 1.3, Size: Small),
            new Cell(t.Show(instrument.Kind), 2.6, Size: Small),
            new Cell(entry.Certificate, 1.9, Size: Small),
            new Cell($"{entry.Laboratory} ({entry.Accreditation})", 3, Size: Small),
            new Cell(t.Show(entry.DueOn), 1.2, Size: Small)
        );
}
