using GearInspect.Exchange.Tables;
using GearInspect.Gears;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Uncertainty;

namespace GearInspect.Exchange.Imports;

/// <summary>
/// The columns of each kind of file. A column has the name of its form field, and answers to its label in either language.
/// </summary>
/// <param name="labels">The texts in which the pages' labels are found.</param>
internal sealed class Columns(Catalog labels)
{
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

    public IReadOnlyList<Column> Instrument =>
        field ??= [
            Required(Text("tag", "identificação", "código", "id")),
            Choice<InstrumentKind>("kind", "type", "instrumento"),
            Text("manufacturer", "maker", "marca"),
            Text("model"),
            Text("serialNumber", "serial", "número de série", "série", "n° de série"),
            UnitOfMeasure("unit"),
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

    public IReadOnlyList<Column> Certificate =>
        field ??= [
            Text("certificate", "nº do certificado", "certificate number"),
            Text("laboratory", "lab"),
            Text("accreditation"),
            Date("calibratedOn", "data da calibração", "data de calibração", "calibração", "calibration date"),
            Date("dueOn", "validade", "vencimento", "vence em", "data de validade", "próxima calibração", "due", "due date"),
            Number("uncertainty", "incerteza"),
            Number("coverageFactor", "k"),
            Number("foundError"),
        ];

    /// <summary>What an instrument is held to.</summary>
    public IReadOnlyList<Column> Limits =>
        field ??= [
            Number("maxError", "ema", "mpe", "erro máximo", "erro máximo permitido", "critério de aceitação"),
            Number("checkEveryDays"),
        ];

    /// <summary>What a certificate found.</summary>
    public IReadOnlyList<Column> Results => field ??= [Text("points"), Flag("nonconforming")];

    public IReadOnlyList<Column> Part =>
        field ??= [
            Required(Text("partNumber", "number", "part", "peça", "número", "número da peça", "código")),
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

    public IReadOnlyList<Column> Check =>
        field ??= [
            Choice<Characteristic>("characteristic", "check", "verificação"),
            Words("limitsAs", "sizes", "deviations", "informative"),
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
            Text("name", "nome da característica"),
            Text("item", "balão", "balloon"),
            Text("size", "cota", "especificação", "especificado"),
            Choice<InstrumentKind>("instrumentKind", "instrumento", "instrument", "meio de controle"),
            Number("master", "padrão"),
            Number("accuracyClass", "classe", "class"),
            Text("instruction", "instrução"),
        ];

    /// <summary>A part's usual sampling plan.</summary>
    public IReadOnlyList<Column> Sampling =>
        field ??= [Number("aql", "nqa"), Text("level", "nível"), Number("sample"), Number("accept", "ac")];

    /// <summary>What a template has, and an export of a register.</summary>
    public IReadOnlyList<Column> Written(Sheet sheet) =>
        sheet switch
        {
            Sheet.Instruments => [.. Instrument, .. Certificate, .. Limits, .. Results],
            Sheet.Parts => [.. Part, .. Check, .. Sampling],
            Sheet.Study => Study,
            _ => throw RefusalException.Invalid("exchange.noImport"),
        };

    /// <summary>What an import understands.</summary>
    public IReadOnlyList<Column> Read(Sheet sheet) => sheet == Sheet.Parts ? [.. Written(sheet), .. Deviations] : Written(sheet);

    public bool IsInRegisters(string name) => Written(Sheet.Instruments).Concat(Written(Sheet.Parts)).Any(column => column.Name == name);

    private static Column Required(Column column) => column with { IsRequired = true };

    /// <summary>Where two words share a spelling, it means the first.</summary>
    private static void Spell(Dictionary<string, string> choices, string word, params IEnumerable<string> otherSpellings)
    {
        foreach (var key in otherSpellings.Prepend(word).Select(Column.KeyOf).Where(key => key.Length > 0))
            choices.TryAdd(key, word);
    }

    private Column Text(string name, params string[] aliases) => new(name, Aliases: [.. aliases, .. InBothLanguages("field." + name)]);

    private Column Number(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Number };

    private Column Date(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Date };

    private Column Flag(string name, params string[] aliases) => Text(name, aliases) with { Type = ColumnType.Flag };

    private Column Level(string name)
    {
        Dictionary<string, string> choices = [];
        Spell(choices, "on", "true", "ligado", "sim", "1");
        Spell(choices, "off", "false", "desligado", "não", "0");
        return Text(name) with { Choices = choices };
    }

    private Column UnitOfMeasure(string name)
    {
        Dictionary<string, string> choices = [];
        Spell(choices, "mm", "milímetro", "milímetros", "millimetre");
        Spell(choices, "in", "inch", "pol", "polegada", "polegadas");
        Spell(choices, "c", "ºC", "celsius");
        Spell(choices, "f", "ºF", "fahrenheit");
        return Text(name) with { Choices = choices };
    }

    private Column Choice<T>(string name, params string[] aliases)
        where T : struct, Enum
    {
        Dictionary<string, string> choices = [];
        foreach (var value in Enum.GetValues<T>())
            Spell(choices, Translator.Camel(value.ToString()), SpellingsOf(Translator.KeyOf(value)));
        return Text(name, aliases) with { Choices = choices };
    }

    /// <summary>A choice that only forms and files make, so that the rules have no enumeration for it.</summary>
    private Column Words(string name, params string[] words)
    {
        Dictionary<string, string> choices = [];
        foreach (var word in words)
            Spell(choices, word, SpellingsOf($"{name}.{word}"));
        return Text(name) with { Choices = choices };
    }

    /// <summary>A label such as "Span over k teeth (Wk)" may be written whole, or as either of its parts.</summary>
    private IEnumerable<string> SpellingsOf(string key) =>
        InBothLanguages(key).SelectMany(label => label.Split('(', ')', ':').Append(label));

    private IEnumerable<string> InBothLanguages(string key) =>
        Language.All.Select(language => labels.Texts(language).GetValueOrDefault(key)).OfType<string>();
}
