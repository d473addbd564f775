using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Makes columns that answer to their labels in either language. Further headings are given as one list, separated by commas.</summary>
/// <param name="labels">The texts in which the pages' labels are found.</param>
internal sealed class ColumnMaker(Catalog labels)
{
    public static string[] Split(string list) => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public Column Text(string name, string aliases = "") => new(name, Aliases: [.. Split(aliases), .. InBothLanguages("field." + name)]);

    public Column Number(string name, string aliases = "") => Text(name, aliases) with { Type = ColumnType.Number };

    public Column Quantity(string name, string aliases = "") => Text(name, aliases) with { Type = ColumnType.Quantity };

    public Column Date(string name, string aliases = "") => Text(name, aliases) with { Type = ColumnType.Date };

    public Column Flag(string name, string aliases = "") => Text(name, aliases) with { Type = ColumnType.Flag };

    /// <summary>A flag that also takes words of its own.</summary>
    public Column Flag(string name, string aliases, string yes, string no) =>
        Flag(name, aliases) with
        {
            Choices = new Vocabulary()
                .With("on", new("table.yes"), [.. Split(yes), .. InBothLanguages("table.yes")])
                .With("off", new("table.no"), [.. Split(no), .. InBothLanguages("table.no")]),
        };

    public Column Level(string name) =>
        Text(name) with
        {
            Choices = new Vocabulary()
                .With("on", new("line.on"), [.. InBothLanguages("line.on"), "true", "ligado", "sim", "1"])
                .With("off", new("line.off"), [.. InBothLanguages("line.off"), "false", "desligado", "não", "0"]),
        };

    public Column Choice<T>(string name, string aliases = "", string qualifiers = "")
        where T : struct, Enum
    {
        var choices = new Vocabulary(qualifiers);
        foreach (var value in Enum.GetValues<T>())
            choices.With(
                Translator.Camel(value.ToString()),
                new Message(Translator.KeyOf(value)),
                [.. SpellingsOf(Translator.KeyOf(value)), .. Split(TradeWords.For(value))]
            );

        return Text(name, aliases) with
        {
            Choices = choices,
        };
    }

    /// <summary>A choice that only forms and files make, so that the rules have no enumeration for it.</summary>
    public Column Words(string name, params string[] words)
    {
        var choices = new Vocabulary();
        foreach (var word in words)
            choices.With(
                word,
                new Message($"{name}.{word}"),
                [.. SpellingsOf($"{name}.{word}"), .. Split(word == "informative" ? "informativa, informativo, referência" : "")]
            );

        return Text(name) with
        {
            Choices = choices,
        };
    }

    /// <summary>A label such as "Span over k teeth (Wk)" may be written whole, or as either of its parts.</summary>
    private IEnumerable<string> SpellingsOf(string key) =>
        InBothLanguages(key).SelectMany(label => label.Split('(', ')', ':').Append(label));

    private IEnumerable<string> InBothLanguages(string key) =>
        Language.All.Select(language => labels.Texts(language).GetValueOrDefault(key)).OfType<string>();
}
