using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Changes;

/// <summary>What differs between two versions of an instrument, or between a certificate's entry and its correction.</summary>
internal static class InstrumentComparison
{
    public static List<FieldChange> Between(Instrument before, Instrument after) => FieldChange.Between(FieldsOf(before), FieldsOf(after));

    /// <param name="unit">The instrument's unit.</param>
    public static List<FieldChange> Between(Calibration before, Calibration after, Unit unit) =>
        [.. FieldChange.Between(FieldsOf(before, unit), FieldsOf(after, unit)), .. OfPoints(before.Points ?? [], after.Points ?? [], unit)];

    private static List<RecordField> FieldsOf(Instrument instrument) =>
        [
            new("tag", instrument.Tag),
            new("kind", instrument.Kind),
            new("manufacturer", instrument.Manufacturer),
            new("model", instrument.Model),
            new("serialNumber", instrument.SerialNumber),
            new("unit", instrument.Unit),
            new("rangeMin", In(instrument.Unit, instrument.RangeMin)) { Label = new Message(instrument.Kind.RangeStartLabel()) },
            new("rangeMax", In(instrument.Unit, instrument.RangeMax)),
            new("resolution", In(instrument.Unit, instrument.Resolution)),
            new("location", instrument.Location),
            new("maxError", In(instrument.Unit, instrument.MaxError)),
            new("checkEveryDays", instrument.CheckEveryDays),
            new("outOfService", instrument.IsOutOfService),
            new("station", instrument.Connection is null ? null : instrument.StationCode),
            .. instrument.Connection is { } connection ? FieldsOf(connection) : [],
        ];

    private static List<RecordField> FieldsOf(Connection connection) =>
        [
            new("port", connection.Port),
            new("protocol", connection.Protocol),
            new("channel", connection.Channel),
            new("group", connection.Group),
            new("mode", connection.Mode),
            new("baudRate", connection.BaudRate),
            new("dataBits", connection.DataBits),
            new("parity", connection.Parity),
            new("stopBits", connection.StopBits),
            new("handshake", connection.Handshake),
            new("dtr", LevelOf(connection.Dtr)),
            new("rts", LevelOf(connection.Rts)),
            new(
                "request",
                connection.Request?.Replace("\r", @"\r", StringComparison.Ordinal).Replace("\n", @"\n", StringComparison.Ordinal)
            ),
        ];

    private static List<RecordField> FieldsOf(Calibration entry, Unit unit) =>
        [
            new("certificate", entry.Certificate),
            new("laboratory", entry.Laboratory),
            new("accreditation", entry.Accreditation),
            new("calibratedOn", entry.CalibratedOn),
            new("dueOn", entry.DueOn),
            new("uncertainty", In(unit, entry.Uncertainty)),
            new("coverageFactor", entry.CoverageFactor),
            new("foundError", In(unit, entry.FoundError)),
            new("nonconforming", entry.Nonconforming),
        ];

    /// <summary>A point is known by its reference value. A certificate may have several at one value, which pair off in order.</summary>
    private static IEnumerable<FieldChange> OfPoints(
        IReadOnlyList<CalibrationPoint> before,
        IReadOnlyList<CalibrationPoint> after,
        Unit unit
    )
    {
        foreach (var reference in before.Concat(after).Select(point => point.Reference).Distinct().Order())
        {
            var label = new Message("change.point", new Quantity(reference, unit));
            var old = before.Where(point => point.Reference == reference).ToList();
            var now = after.Where(point => point.Reference == reference).ToList();
            foreach (var at in Enumerable.Range(0, Math.Max(old.Count, now.Count)))
            {
                if (old.ElementAtOrDefault(at) != now.ElementAtOrDefault(at))
                    yield return new FieldChange(
                        "points",
                        label,
                        Describe(old.ElementAtOrDefault(at)),
                        Describe(now.ElementAtOrDefault(at))
                    );
            }
        }
    }

    private static Message? Describe(CalibrationPoint? point) =>
        point is null ? null : new Message("change.indication", point.Indication, point.Uncertainty);

    private static Quantity? In(Unit unit, decimal? value) => value is { } number ? new Quantity(number, unit) : null;

    /// <summary>A line that is held low is a setting too, so it must not count as empty.</summary>
    private static Message? LevelOf(bool? isRaised) => isRaised is { } level ? new Message(level ? "change.yes" : "change.no") : null;
}
