using GearInspect.Gears;
using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;
using GearInspect.Reports.Tables;
using GearInspect.Station.Parts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>The columns of each kind of file. A column has the name of its form field, and answers to that field's label in either language.</summary>
internal static class Columns
{
    public static IReadOnlyList<Column> Instrument { get; } =
    [
        Text("tag", "identificação", "código", "id") with
        {
            IsRequired = true,
        },
        Choice<InstrumentKind>("kind", "type", "instrumento"),
        Text("manufacturer", "maker", "marca"),
        Text("model"),
        Text("serialNumber", "serial", "número de série", "série", "n° de série"),
        Choice<Unit>("unit") with
        {
            Choices = UnitNames(),
        },
        Number("rangeMin", "faixa mínima", "faixa min", "mínimo"),
        Number("rangeMax", "faixa máxima", "faixa max", "máximo"),
        Number("resolution"),
        Text("location", "local"),
        Flag("outOfService"),
        Text("port"),
        Text("protocol"),
        Number("channel"),
        Number("group"),
        Choice<ConnectionMode>("mode"),
        Number("baudRate"),
        Number("dataBits"),
        Text("parity"),
        Number("stopBits"),
        Text("handshake"),
        Level("dtr"),
        Level("rts"),
        Text("request"),
    ];

    public static IReadOnlyList<Column> Certificate { get; } =
    [
        Text("certificate", "nº do certificado", "certificate number"),
        Text("laboratory", "lab"),
        Text("accreditation"),
        Date("calibratedOn", "data da calibração", "data de calibração", "calibração", "calibration date"),
        Date("dueOn", "validade", "vencimento", "vence em", "data de validade", "próxima calibração", "due", "due date"),
        Number("uncertainty", "incerteza"),
        Number("coverageFactor", "k"),
        Number("foundError"),
    ];

    public static IReadOnlyList<Column> Part { get; } =
    [
        Text("partNumber", "number", "part", "peça", "número", "número da peça", "código") with
        {
            IsRequired = true,
        },
        Text("description"),
        Text("customer"),
        Text("drawing", "desenho"),
        Number("teeth", "z", "dentes", "número de dentes"),
        Number("module", "m"),
        Number("dp"),
        Text("pressureAngle"),
        Text("helix", "hélice"),
        Number("shift", "x", "correção"),
        Number("thickness"),
        Number("spaceWidth"),
        Flag("internal", "interna"),
        Number("tipDiameter"),
        Number("faceWidth"),
        Number("addendum"),
        Text("allowance"),
    ];

    public static IReadOnlyList<Column> Check { get; } =
    [
        Choice<Characteristic>("characteristic", "check", "verificação"),
        Choice<LimitsAs>("limitsAs"),
        Number("lower", "min", "mínimo", "inferior"),
        Number("upper", "max", "máximo", "superior"),
        Number("readings"),
        Number("k"),
        Number("pin", "rolete"),
        Choice<Probe>("probe"),
        Number("scaleOffset"),
        Flag("shortest"),
        Choice<DecisionRule>("rule"),
        Number("guardFactor"),
        Flag("budget"),
        Number("expanded"),
        Number("repeatability"),
        Number("temperatureDifference"),
        Number("partExpansion"),
        Number("instrumentExpansion"),
    ];

    /// <summary>The API's way to give deviations, which is read too.</summary>
    public static IReadOnlyList<Column> Deviations { get; } =
    [
        new("lowerDeviation", ColumnType.Number, Aliases: ["afastamento inferior"]),
        new("upperDeviation", ColumnType.Number, Aliases: ["afastamento superior"]),
    ];

    public static IReadOnlyList<Column> Study { get; } =
    [
        new("part", IsRequired: true, Aliases: ["peça"]),
        new("appraiser", IsRequired: true, Aliases: ["avaliador", "operador", "operator", "inspetor"]),
        new("trial", IsRequired: true, Aliases: ["repetição", "tentativa", "ensaio", "réplica"]),
        new("value", ColumnType.Number, true, ["valor", "medida", "leitura"]),
    ];

    private static Column Text(string name, params string[] aliases) =>
        new(name, Aliases: [.. aliases, .. InBothLanguages(Fields.LabelOf(name))]);

    private static Column Number(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Number };

    private static Column Date(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Date };

    private static Column Flag(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Flag };

    private static Column Level(string name) =>
        Text(name) with
        {
            Choices = Spellings([("on", ["true", "ligado", "sim", "1"]), ("off", ["false", "desligado", "não", "0"])]),
        };

    private static Column Choice<T>(string name, params string[] aliases)
        where T : struct, Enum =>
        Text(name, aliases) with
        {
            Choices = Spellings(
                Enum.GetValues<T>()
                    .Select(value =>
                        (
                            Fields.NameOf(value),
                            InBothLanguages(Translator.KeyOf(value)).SelectMany(label => label.Split('(', ')', ':').Append(label)).ToArray()
                        )
                    )
            ),
        };

    private static Dictionary<string, string> UnitNames() =>
        Spellings([
            ("mm", ["milímetro", "milímetros", "millimetre"]),
            ("in", ["inch", "pol", "polegada", "polegadas"]),
            ("c", ["ºC", "celsius"]),
            ("f", ["ºF", "fahrenheit"]),
        ]);

    private static Dictionary<string, string> Spellings(IEnumerable<(string Word, string[] Others)> words) =>
        words
            .SelectMany(each => each.Others.Prepend(each.Word).Select(spelling => (Key: Column.KeyOf(spelling), each.Word)))
            .Where(each => each.Key.Length > 0)
            .DistinctBy(each => each.Key)
            .ToDictionary();

    private static IEnumerable<string> InBothLanguages(string key) =>
        Language.All.Select(language => Texts.Catalog.Texts(language).GetValueOrDefault(key)).OfType<string>();
}
