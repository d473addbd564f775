using System.Text.RegularExpressions;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;
using GearInspect.Inspections.Tolerances;

namespace GearInspect.Exchange.Imports;

/// <summary>Rewrites the rows of a shop's list of parts into the register's own columns and units.</summary>
/// <param name="ofPart">The columns that describe a part, and not one of its checks.</param>
internal sealed partial class ShopParts(Table table, IReadOnlyList<Column> ofPart)
{
    private static readonly string[] OfLimits = ["lower", "upper", "lowerDeviation", "upperDeviation", "nominal"];

    private readonly Dictionary<string, Unit> _units = new(StringComparer.OrdinalIgnoreCase);

    public void Rewrite()
    {
        UnreadColumns.Question(table);
        TableRow? above = null;
        foreach (var row in table.Rows)
        {
            ContinuePart(row, above);
            above = row;
            if (row.IsBad)
                continue;

            var gearUnit = GearUnitOf(row);
            TakeNumberInName(row);
            SplitTolerance(row);
            SignDeviations(row);
            Convert(row, gearUnit);
            TakeNominal(row);
        }
    }

    private static bool IsSymmetric(string text) =>
        text.StartsWith('±') || text.StartsWith("+/-", StringComparison.Ordinal) || text.StartsWith("+-", StringComparison.Ordinal);

    /// <summary>A part's number often stands only on the row of its first check.</summary>
    private void ContinuePart(TableRow row, TableRow? above)
    {
        var saysNothingOfPart = ofPart.All(column => !row.Cells.ContainsKey(column.Name) || row.Given.Contains(column.Name));
        if (!saysNothingOfPart || above?.Header != row.Header || !above.Cells.TryGetValue("partNumber", out var number))
            return;

        foreach (var column in ofPart)
            row.Cells.Remove(column.Name);

        row.Put("partNumber", number);
        table.Findings.Note(row.Place, new Message("exchange.samePart"));
    }

    private Unit GearUnitOf(TableRow row)
    {
        var number = row.Cells.GetValueOrDefault("partNumber", "");
        var isFirst = _units.TryAdd(number, row.Cells.ContainsKey("dp") ? Unit.In : Unit.Mm);
        if (isFirst && !row.Cells.ContainsKey("pressureAngle"))
            table.Findings.Note(row.Place, new Message("exchange.angleAssumed"));

        return _units[number];
    }

    /// <summary>"W4" and "Medida sobre 4 dentes" give k, and "Sobre roletes Ø3,5" gives the pin. No other number may be dropped.</summary>
    private void TakeNumberInName(TableRow row)
    {
        var name = TwoPins().Replace(row.Raw("characteristic"), "");
        var numbers = Number().Matches(name);
        if (numbers.Count == 0)
            return;

        var number = Numbers.Parse(numbers[0].Value);
        var column = row.Cells["characteristic"] switch
        {
            "span" when number?.Scale == 0 => "k",
            "overPins" => "pin",
            _ => null,
        };
        var differs = column is not null && row.Cells.TryGetValue(column, out var own) && Quantities.NumberOf(own) != number;
        if (column is null || number is null || numbers.Count > 1 || differs)
            table.Findings.Refuse(row, "characteristic", new Message("exchange.numberInName", GridCell.Briefly(name)));
        else if (!row.Cells.ContainsKey(column))
            row.Put(column, Quantities.TextOf(number.Value), Heading.UnitIn(name.Replace(numbers[0].Value, " ", StringComparison.Ordinal)));
    }

    /// <summary>A tolerance in one cell is symmetric, or is written as on a drawing. A bare number may be either its width or its half.</summary>
    private void SplitTolerance(TableRow row)
    {
        if (!row.Cells.TryGetValue("tolerance", out var text))
            return;

        var heading = row.Header.HeadingOf("tolerance")?.Text ?? "";
        var unit = row.Units.GetValueOrDefault("tolerance", "");
        var quantity = WrittenQuantity.Parse(text);
        var isSymmetric = IsSymmetric(text) || heading.Contains('±') || heading.Contains("+/-", StringComparison.Ordinal);
        if (row.Cells.ContainsKey("lower") && row.Cells.ContainsKey("upper"))
        {
            table.Findings.Note(row.Place, new Message("exchange.limitsWin"));
        }
        else if (
            quantity is { Number: > 0 }
            && isSymmetric
            && !row.Cells.ContainsKey("lowerDeviation")
            && !row.Cells.ContainsKey("upperDeviation")
        )
        {
            unit = quantity.UnitName.Length > 0 ? quantity.UnitName : unit;
            row.Put("lowerDeviation", Quantities.TextOf(-quantity.Number), unit);
            row.Put("upperDeviation", Quantities.TextOf(quantity.Number), unit);
        }
        else if (
            quantity is null
            && IsInUnitOfNominal(row, unit)
            && row.Cells.Remove("nominal", out var nominal)
            && !row.Cells.ContainsKey("size")
        )
        {
            row.Put("size", $"{nominal} {text}", row.Units.GetValueOrDefault("nominal", unit));
        }
        else
        {
            table.Findings.Refuse(row, "tolerance", new Message("exchange.whichTolerance", GridCell.Briefly(text)));
        }
    }

    private static bool IsInUnitOfNominal(TableRow row, string unit) =>
        unit.Length == 0 || WrittenQuantity.UnitNamed(unit) == WrittenQuantity.UnitNamed(row.Units.GetValueOrDefault("nominal", "mm"));

    /// <summary>Under "Tol. −" shops leave the sign out. Under "Tolerância inferior" some do, so that is asked.</summary>
    private void SignDeviations(TableRow row)
    {
        foreach (var limit in new[] { "lower", "upper", "nominal" }.Where(limit => IsSymmetric(row.Raw(limit))))
        {
            if (row.Cells.GetValueOrDefault("limitsAs") != "deviations" || limit == "nominal")
                table.Findings.Refuse(row, limit, new Message("exchange.symmetricSize", GridCell.Briefly(row.Raw(limit))));
        }

        foreach (
            var name in new[] { "lower", "lowerDeviation" }.Where(name =>
                row.Cells.ContainsKey(name) && Quantities.NumberOf(row.Cells[name]) > 0
            )
        )
        {
            var heading = Heading.WithoutUnit(row.Header.HeadingOf(name)?.Text ?? "");
            var isUnsigned = !row.Raw(name).StartsWith('+');
            if (IsSymmetric(row.Raw(name)) || (name != "lower" && isUnsigned && heading.TrimEnd(')', ' ') is [.., '-' or '−']))
                row.Cells[name] = "-" + row.Cells[name];
            else if (name != "lower" && isUnsigned && Words.Of(heading).Contains(Words.Tolerance))
                table.Findings.Refuse(row, name, new Message("exchange.whichSign", GridCell.Briefly(row.Raw(name))));
        }

        if (IsSymmetric(row.Raw("lowerDeviation")) != IsSymmetric(row.Raw("upperDeviation")))
            table.Findings.Refuse(row, "lowerDeviation", new Message("exchange.oneSymmetric"));
    }

    /// <summary>The column of units is about the check's sizes. A size as drawn keeps a unit of its own, and its limits then have that one.</summary>
    private void Convert(TableRow row, Unit gearUnit)
    {
        var rowUnit = row.Cells.GetValueOrDefault("unit", "");
        var sizeUnit = row.Units.GetValueOrDefault("size", rowUnit);
        if (
            row.Cells.TryGetValue("size", out var size)
            && sizeUnit.Length > 0
            && WrittenQuantity.UnitNamed(sizeUnit) != new Quantity(1, gearUnit)
            && UnitOf(size) is null
        )
            row.Cells["size"] = size = $"{size} {sizeUnit}";

        var wanted = (size is null ? null : UnitOf(size)) ?? gearUnit;
        if (wanted != gearUnit && ofPart.Any(column => column.Type == ColumnType.Quantity && row.Units.ContainsKey(column.Name)))
            wanted = gearUnit;

        Quantities.Convert(table, row, wanted, name => OfLimits.Contains(name) ? rowUnit : "");
    }

    private static Unit? UnitOf(string size) => new Problems().Try(() => DrawnSize.Parse(size))?.Unit;

    /// <summary>Deviations beside a nominal are from that nominal, and not from the theoretical size.</summary>
    private void TakeNominal(TableRow row)
    {
        if (!row.Cells.TryGetValue("nominal", out var nominal))
            return;

        if (!row.Cells.TryAdd("size", nominal))
            table.Findings.Refuse(row, "nominal", new Message("exchange.nominalAndSize"));
    }

    [GeneratedRegex(@"[0-9]+([.,][0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b2\s+(?=rolete|pino|esfera|pin|ball|wire)", RegexOptions.IgnoreCase)]
    private static partial Regex TwoPins();
}
