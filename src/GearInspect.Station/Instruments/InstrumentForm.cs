using System.Text.Json;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using GearInspect.Station.Gauges;
using GearInspect.Station.Web;

namespace GearInspect.Station.Instruments;

/// <summary>An instrument to and from its fields.</summary>
internal static class InstrumentForm
{
    public static IReadOnlyList<string> Required { get; } = ["kind", "tag", "unit", "rangeMin", "rangeMax", "resolution"];

    /// <summary>For the form's script: which fields each kind has, and what its first size is called.</summary>
    public static string DescribeKinds(Translator t) =>
        JsonSerializer.Serialize(
            Enum.GetValues<InstrumentKind>()
                .ToDictionary(
                    kind => Fields.NameOf(kind),
                    kind => new
                    {
                        isStandard = kind.IsStandard(),
                        comesInSets = kind.ComesInSets(),
                        canBeConnected = kind.CanBeConnected(),
                        startLabel = t[kind.RangeStartLabel()],
                    }
                )
        );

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
}
