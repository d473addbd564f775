using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Layout;

/// The top of every page of a numbered document.
/// <param name="NumberLabel">What its number is called.</param>
internal sealed record Letterhead(string Title, string? Subtitle, Laboratory Laboratory, string NumberLabel, string Number, Verdict Verdict)
{
    public string? Replaces { get; init; }

    /// <summary>The part and the piece or lot, so that a loose page can be placed.</summary>
    public IReadOnlyList<Cell> Subject { get; init; } = [];

    public bool IsSimulated { get; init; }

    public List<Row> Rows(int page, int pages, Translator t)
    {
        List<Row> rows =
        [
            new(new Cell(Title, Note: Subtitle, Tone: Tone.SectionHead, Align: Align.Centre, Size: 11.5)) { MinHeight = 32 },
            new([.. Issuer(t), .. Outcome(page, pages, t)]) { MinHeight = 28 },
        ];
        if (Subject.Count > 0)
            rows.Add(new Row(Subject));
        if (IsSimulated)
            rows.Add(new Row(new Cell(t["annex.simulation"], Tone: Tone.Caution, Align: Align.Centre, Size: 9)));

        return rows;
    }

    private Cell[] Issuer(Translator t)
    {
        var name = new Cell(t.Show(Laboratory.Name), 4.4, t["field.laboratory"], Laboratory.Address, Tone.Strong, Size: 9);
        return Laboratory.Logo is null
            ? [name]
            : [new Cell("", 1.2) { Jpeg = Laboratory.Logo, PictureHeight = 26 }, name with { Weight = 3.2 }];
    }

    private Cell[] Outcome(int page, int pages, Translator t)
    {
        var tone = Verdict == Verdict.NotJudged ? Tone.Caution : Tones.Of(Verdict);
        return
        [
            new Cell(Number, 2.3, NumberLabel, Replaces is null ? null : t["annex.replaces", Replaces], Tone.Strong, Size: 9),
            new Cell(t["annex.page", page, pages], 1.4, Align: Align.Centre),
            new Cell(t.Show(Verdict), 1.9, Tone: tone, Align: Align.Centre, Size: 12),
        ];
    }
}
