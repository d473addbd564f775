using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Pdf;

namespace GearInspect.Reports;

/// <summary>One page for the machinist, in type that can be read beside a machine.</summary>
internal static class CuttingSheet
{
    /// <param name="tables">The first row of each is its heads.</param>
    public static byte[] Render(
        string partNumber,
        GearSpec gear,
        IEnumerable<IReadOnlyList<string[]>> tables,
        IReadOnlyList<string> warnings,
        string note,
        DateTimeOffset now,
        Translator t
    )
    {
        static Row Line(string[] cells, int columns, bool isHead) =>
            new([
                .. Enumerable
                    .Range(0, columns)
                    .Select(column => new Cell(
                        cells.ElementAtOrDefault(column) ?? "",
                        column == 0 ? 1 : 1.0 / (columns - 1),
                        Tone: isHead ? Tone.SectionHead
                            : column == 0 ? Tone.Plain
                            : Tone.Strong,
                        Align: column == 0 ? Align.Left : Align.Right,
                        Size: isHead ? 9.5 : 11
                    )),
            ])
            {
                MinHeight = 19,
            };

        return PdfWriter.Write(
            new Form(
                t["cut.title"],
                t.Language.Code,
                (_, _) =>
                    [
                        new Row(new Cell(t["cut.title"], Tone: Tone.SectionHead, Align: Align.Centre, Size: 14)) { MinHeight = 30 },
                        new Row(
                            new Cell(partNumber, 4, t["field.partNumber"], Tone: Tone.Strong, Size: 11),
                            new Cell(t.Date(now), 1, t["field.date"], Size: 11)
                        ),
                        new Row([
                            new Cell(GearFacts.Brief(gear, t), 3, t["field.gear"], Tone: Tone.Strong, Size: 12),
                            .. GearFacts
                                .Extras(gear with { Internal = false, Helix = default, Shift = null }, t)
                                .Select(extra => new Cell(extra.Value, 1.3, extra.Label, Size: 10)),
                        ]),
                    ],
                [
                    .. tables.Select(rows => new Section(null, [.. rows.Select((row, index) => Line(row, rows[0].Length, index == 0))])),
                    new Section(
                        null,
                        [
                            .. warnings.Select(warning => new Row(new Cell(warning, Tone: Tone.Caution))),
                            new Row(new Cell(note, Tone: Tone.Muted)),
                        ]
                    ),
                    new Section(
                        null,
                        [
                            new Row(
                                new Cell("", 3, t["cut.material"]),
                                new Cell("", 2, t["field.faceWidth"]),
                                new Cell("", 2, t["cut.bore"]),
                                new Cell("", 3, t["cut.cutBy"])
                            )
                            {
                                MinHeight = 36,
                            },
                        ]
                    ),
                ],
                "GearInspect"
            )
        );
    }
}
