using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Layout;
using GearInspect.Reports.Pdf;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Demo;

/// <summary>A one-page stand-in for a certificate's PDF, so that the demo's trail can be followed to its end.</summary>
internal static class DemoCertificate
{
    public static byte[] Pdf(string tag, CalibrationInput entry)
    {
        var t = StationTexts.Catalog.In(Language.Portuguese);
        (string Label, object? Value)[] facts =
        [
            ("field.certificate", entry.Certificate),
            ("field.instrument", tag),
            ("field.calibratedOn", entry.CalibratedOn),
            ("field.dueOn", entry.DueOn),
        ];
        return PdfWriter.Write(
            new Form(
                entry.Certificate!,
                t.Language.Code,
                (_, _) => [new Row(new Cell(t["annex.simulation"], Tone: Tone.Caution, Align: Align.Centre, Size: 10))],
                [
                    new Section(
                        entry.Laboratory,
                        [new Row([.. facts.Select(fact => new Cell(t.Show(fact.Value), Label: t[fact.Label], Size: 10))])]
                    ),
                ],
                "GearInspect"
            )
        );
    }
}
