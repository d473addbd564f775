using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Pdf;

namespace GearInspect.Reports;

internal sealed record ValidationCase(string Subject, string Source, string Expected, string Obtained, bool Holds);

/// <param name="Programs">The program's files, each with its SHA-256.</param>
internal sealed record ValidationRun(
    string Version,
    DateTimeOffset At,
    string Machine,
    IReadOnlyList<(string Name, string Sha256)> Programs,
    IReadOnlyList<ValidationCase> Cases
)
{
    public bool Holds => Cases.All(each => each.Holds);
}

/// <summary>The result of a self-test, for the laboratory's files.</summary>
internal static class ValidationRecord
{
    public static byte[] Render(ValidationRun record, Translator t)
    {
        Cell Result(bool holds, double weight, double size = 8) =>
            new(t.Show(holds ? Verdict.Pass : Verdict.Fail), weight, Tone: holds ? Tone.Good : Tone.Bad, Align: Align.Centre, Size: size);
        Row Line(string subject, string source, string expected, string obtained, Cell last, Tone tone = Tone.Plain) =>
            new(
                new Cell(subject, 3.7, Tone: tone),
                new Cell(source, 2, Tone: tone),
                new Cell(expected, 1.8, Tone: tone, Align: Align.Right),
                new Cell(obtained, 1.3, Tone: tone, Align: Align.Right),
                last
            );

        return PdfWriter.Write(
            new Form(
                t["validation.title"],
                t.Language.Code,
                (page, pages) =>
                    [
                        new Row(new Cell(t["validation.title"], Tone: Tone.SectionHead, Align: Align.Centre, Size: 11.5))
                        {
                            MinHeight = 28,
                        },
                        new Row(
                            new Cell(record.Version, 3, "GearInspect", Tone: Tone.Strong),
                            new Cell(t.Show(record.At), 3, t["field.date"]),
                            new Cell(t["annex.page", page, pages], 2, Align: Align.Centre),
                            Result(record.Holds, 2, 12)
                        ),
                    ],
                [
                    new Section(
                        t["validation.build"],
                        [
                            new Row(new Cell(record.Machine)),
                            .. record.Programs.Select(file => new Row(new Cell(file.Name, 3), new Cell(file.Sha256, 7, Size: 7.5))),
                        ]
                    ),
                    new Section(
                        t["validation.cases"],
                        [
                            .. record.Cases.Select(each =>
                                Line(each.Subject, each.Source, each.Expected, each.Obtained, Result(each.Holds, 1.2))
                            ),
                        ],
                        Line(
                            t["field.characteristic"],
                            t["validation.source"],
                            t["validation.expected"],
                            t["validation.obtained"],
                            new Cell(t["field.verdict"], 1.2, Tone: Tone.ColumnHead, Align: Align.Centre),
                            Tone.ColumnHead
                        )
                    ),
                    new Section(
                        null,
                        [
                            new Row(new Cell(t["validation.scope"], Size: 7.5)) { KeepWithNext = true },
                            new Row(
                                new Cell("", 4, t["validation.reviewedBy"]),
                                new Cell("", 2, t["field.date"]),
                                new Cell("", 4, t["annex.signature"])
                            )
                            {
                                MinHeight = 38,
                            },
                        ]
                    ),
                ],
                "GearInspect " + record.Version
            )
        );
    }
}
