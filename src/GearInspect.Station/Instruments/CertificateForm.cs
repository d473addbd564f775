using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

/// <summary>A certificate to and from its fields.</summary>
internal static class CertificateForm
{
    private static readonly string[] NeverOffered =
    [
        "certificate",
        "calibratedOn",
        "dueOn",
        "uncertainty",
        "coverageFactor",
        "foundError",
        "points",
        "nonconforming",
    ];

    public static IReadOnlyList<string> Required { get; } = ["certificate", "laboratory", "accreditation", "calibratedOn"];

    /// <param name="unit">The instrument's.</param>
    public static CalibrationInput Read(Fields fields, Unit unit)
    {
        var calibratedOn = fields.Date("calibratedOn");
        var byInterval = CalibrationInterval.DueAfter(calibratedOn, fields.Whole("months"), fields.Problems);
        var points = fields.Problems.Try(() => PastedPoints.Read(fields["points"], unit));

        // A correction keeps what it does not mention. The page always sends every field, so there an empty one is meant.
        var hasResults = fields.WasSent("points");
        var input = new CalibrationInput(
            fields["certificate"],
            fields["laboratory"],
            fields["accreditation"],
            calibratedOn,
            fields.Date("dueOn") ?? byInterval,
            fields.Number("uncertainty"),
            fields.Number("coverageFactor"),
            fields.Key("supersedes"),
            fields["c1.reason"],
            fields.Number("foundError"),
            hasResults ? points ?? [] : null,
            fields.IsOn("nonconforming") || hasResults ? fields.IsOn("nonconforming") : null
        );
        return fields.Checked(input with { IsComplete = hasResults });
    }

    public static void Fill(Fields fields, Calibration entry, Translator t)
    {
        (string, object?)[] values =
        [
            ("certificate", entry.Certificate),
            ("laboratory", entry.Laboratory),
            ("accreditation", entry.Accreditation),
            ("calibratedOn", entry.CalibratedOn),
            ("dueOn", entry.DueOn),
            ("uncertainty", entry.Uncertainty),
            ("coverageFactor", entry.CoverageFactor),
            ("foundError", entry.FoundError),
            ("points", entry.Points is null ? null : PastedPoints.Write(entry.Points, t)),
            ("nonconforming", entry.Nonconforming),
        ];
        fields.Set(values, t);
    }

    /// <summary>Shops send their instruments to the same laboratory.</summary>
    public static void OfferAgain(Fields fields, Calibration? last, int months, Translator t)
    {
        fields["laboratory"] ??= last?.Laboratory;
        fields["accreditation"] ??= last?.Accreditation;
        fields["months"] ??= t.Show(months);
    }

    /// <summary>Whether anything was typed in a field that the form leaves empty.</summary>
    public static bool IsBegun(Fields fields) => NeverOffered.Any(fields.IsOn);
}
