using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Gauges;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

/// <summary>An instrument and a certificate to and from their fields.</summary>
internal static class InstrumentForm
{
    public static InstrumentInput Read(Fields fields) =>
        fields.Checked(
            new InstrumentInput(
                fields["tag"],
                fields.Choice<InstrumentKind>("kind"),
                fields["manufacturer"],
                fields["model"],
                fields["serialNumber"],
                fields.Choice<Unit>("unit"),
                fields.Number("rangeMin"),
                fields.Number("rangeMax"),
                fields.Number("resolution"),
                fields.IsOn("port") || fields.IsOn("protocol") ? ConnectionForm.Read(fields) : null,
                fields["location"],
                fields["reason"],
                fields["station"],
                fields.Number("maxError"),
                fields.Whole("checkEveryDays")
            )
        );

    /// <summary>A form shows the limit and the interval that an instrument has, so an empty field removes one.</summary>
    public static InstrumentInput ReadEdit(Fields fields)
    {
        var input = Read(fields);
        return input with { MaxError = input.MaxError ?? 0, CheckEveryDays = input.CheckEveryDays ?? 0 };
    }

    public static void Fill(Fields fields, Instrument instrument, Translator t)
    {
        (string, object?)[] values =
        [
            ("tag", instrument.Tag),
            ("kind", instrument.Kind),
            ("manufacturer", instrument.Manufacturer),
            ("model", instrument.Model),
            ("serialNumber", instrument.SerialNumber),
            ("unit", instrument.Unit),
            ("rangeMin", instrument.RangeMin),
            ("rangeMax", instrument.RangeMax),
            ("resolution", instrument.Resolution),
            ("location", instrument.Location),
            ("maxError", instrument.MaxError),
            ("checkEveryDays", instrument.CheckEveryDays),
        ];
        fields.Set(values, t);
        if (instrument.Connection is { } connection)
            ConnectionForm.Fill(fields, connection, t);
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

    public static CalibrationInput ReadCalibration(Fields fields, Unit unit) =>
        fields.Checked(
            new CalibrationInput(
                fields["certificate"],
                fields["laboratory"],
                fields["accreditation"],
                fields.Date("calibratedOn"),
                fields.Date("dueOn"),
                fields.Number("uncertainty"),
                fields.Number("coverageFactor"),
                fields.Key("supersedes"),
                fields["c1.reason"],
                fields.Number("foundError"),
                fields.Problems.Try(() => PastedPoints.Read(fields["points"], unit)),
                fields.IsOn("nonconforming") || fields.IsOn("points") ? fields.IsOn("nonconforming") : null
            )
        );
}
