using System.Text.RegularExpressions;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Stops an import of parts at anything that would be left unread, and could change a limit or a gear.</summary>
internal static class UnreadColumns
{
    private static readonly HashSet<string> Telling =
    [
        .. Words.Of(
            "mínimo máximo tolerância afastamento limite nominal ângulo hélice helix pressão pressure correção deslocamento shift módulo module "
                + "dentes rolete pino pin esfera ball diâmetro espessura thickness interna unidade unit wk mdr lie lse cota folga backlash adendo addendum"
        ),
    ];

    private static readonly HashSet<string> Harmless =
    [
        .. Words.Of(
            "peso weight massa quantidade quantity estoque stock preço price custo cost revisão rev revision dureza hardness data ano year ordem order pedido lote lot id linha line seq material obs notes"
        ),
    ];

    // Words in a title, a description or a note that tell of a column which the file lacks.
    private static readonly (string Column, Regex Mention)[] Mentions =
    [
        ("helix", new(@"HELICOID|HELICAL|\bHELICE\b|\bHELIX\b")),
        ("internal", new(@"(ENGRENAGEM|COROA|DENTADO|DENTES) INTERN|^INTERNA\z|INTERNAL GEAR|^INTERNAL\z")),
        ("pressureAngle", new(@"(PRESSAO|PRESSURE ANGLE)\D{0,6}(?!20\b)[0-9]")),
        ("k", new(@"(SOBRE|OVER) [0-9]+ (DENTES|TEETH)")),
        ("shift", new(@"CORRIGID[OA]|CORRECAO DE PERFIL|PROFILE SHIFT")),
    ];

    public static void Question(Table table)
    {
        foreach (var header in table.Layout.Headers)
        {
            var rows = header.Body.ToList();
            var unread = header.Headings.Where(heading => header.ColumnOf(heading) is null && !header.IsDeclined(heading));
            foreach (var heading in unread.Where(heading => CouldMatter(heading, header, rows)))
                table.Findings.Ask(new Message("exchange.unsure", heading.Name));

            QuestionTexts(table, header, rows);
            if (UnitInTitle(header) is { } unit)
                table.Findings.Ask(new Message("exchange.unitInTitle", unit));
        }
    }

    public static bool CouldMatter(Heading heading, Header header, IReadOnlyList<GridRow> rows)
    {
        var values = rows.Select(row => row[heading.Place])
            .Where(cell => !cell.IsBlank && !(cell.MergedFrom?.Place < heading.Place))
            .Select(cell => cell.Brief())
            .ToList();
        var words = Words.Of(heading.Text);
        if (values.Count == 0 || words.Exists(Harmless.Contains))
            return false;
        if (words.Exists(Telling.Contains))
            return true;

        // Under a heading that is not known, numbers with decimals, signs or degrees look like a drawing's. Whole ones may be anything.
        var numbers = values.FindAll(value => WrittenQuantity.Parse(value) is not null || Degrees.Parse(value) is not null);
        var isCounter = numbers.Select((value, place) => Numbers.Parse(value) - place).Distinct().Count() == 1 && numbers[0] is "0" or "1";
        return numbers.Count == values.Count && !isCounter;
    }

    private static void QuestionTexts(Table table, Header header, List<GridRow> rows)
    {
        var free = header
            .Headings.Where(heading => !header.IsDeclined(heading) && header.ColumnOf(heading)?.Name is null or "description")
            .ToList();
        var cells = header.Above.SelectMany(row => row.Filled).Concat(rows.SelectMany(row => free.Select(heading => row[heading.Place])));
        var texts = cells
            .Where(cell => cell is { Kind: CellKind.Text, IsBlank: false, Text.Length: <= Problems.NoteLength })
            .Select(cell => cell.Clean())
            .Distinct()
            .ToList();

        foreach (var (name, mention) in Mentions)
        {
            var column = table.Layout.Columns.First(each => each.Name == name);
            var isLacking = !header.Places.ContainsKey(column) && !table.Layout.Given.ContainsKey(column);
            if (isLacking && texts.Find(text => mention.IsMatch(text.Fold())) is { } telling)
                table.Findings.Ask(new Message("exchange.mentioned", GridCell.Briefly(telling), column.Label, name));
        }
    }

    /// <summary>A line such as "Tolerâncias em µm" above a table whose limits name no unit.</summary>
    private static string? UnitInTitle(Header header)
    {
        var hasBareSizes = header.Places.Any(place => place.Key.Type == ColumnType.Quantity && place.Value.UnitName.Length == 0);
        if (!hasBareSizes || header.HeadingOf("unit") is not null)
            return null;

        var gears = new Quantity(1, header.HeadingOf("module") is null ? Unit.In : Unit.Mm);
        var named = header
            .Above.SelectMany(row => row.Filled)
            .Select(cell => Heading.UnitIn(cell.Clean()[..Math.Min(cell.Clean().Length, Problems.NameLength)]));
        return named.FirstOrDefault(name =>
            WrittenQuantity.UnitNamed(name) is { } unit
            && unit.Unit.IsLength()
            && unit != gears
            && (unit.Value != 1 || header.HeadingOf("dp") is null || header.HeadingOf("module") is null)
        );
    }
}
