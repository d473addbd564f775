using System.Text.RegularExpressions;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Imports;

/// <summary>Turns a shop's tolerances into signed deviations, or into a size as drawn.</summary>
internal sealed partial class ShopLimits(TableProblems findings)
{
    public void Rewrite(TableRow row)
    {
        TakeUpperLimitAlone(row);
        SplitTolerance(row);
        RefuseSymmetricSizes(row);
        SignLowerDeviation(row);
        QuestionOneSide(row);
    }

    private static bool IsSymmetric(string text) =>
        text.StartsWith('±') || text.StartsWith("+/-", StringComparison.Ordinal) || text.StartsWith("+-", StringComparison.Ordinal);

    private static void PutDeviations(TableRow row, decimal one, decimal other, string unit)
    {
        row.Put("lowerDeviation", Quantities.TextOf(Math.Min(one, other)), unit);
        row.Put("upperDeviation", Quantities.TextOf(Math.Max(one, other)), unit);
    }

    /// <summary>A runout has no nominal and one limit, which lists write as 0 with a plus tolerance, or as a tolerance alone.</summary>
    private static void TakeUpperLimitAlone(TableRow row)
    {
        var isKnown = Enum.TryParse<Characteristic>(
            row.Cells.GetValueOrDefault("characteristic"),
            ignoreCase: true,
            out var characteristic
        );
        if (!isKnown || !CheckKind.Of(characteristic).Takes(CheckOptions.UpperLimit) || row.Cells.ContainsKey("upper"))
            return;

        string[] zeros = ["nominal", "lowerDeviation"];
        var source = row.Cells.ContainsKey("upperDeviation") ? "upperDeviation" : "tolerance";
        var text = FromZero().Replace(row.Cells.GetValueOrDefault(source, ""), "");
        var areZero = zeros.All(name => Quantities.NumberOf(row.Cells.GetValueOrDefault(name, "0")) == 0);
        if (!areZero || IsSymmetric(text) || IsSymmetric(row.Raw(source)) || WrittenQuantity.Parse(text) is not { Number: > 0 } limit)
            return;

        row.Put(
            "upper",
            Quantities.TextOf(limit.Number),
            limit.UnitName.Length > 0 ? limit.UnitName : row.Units.GetValueOrDefault(source, "")
        );
        foreach (var name in zeros.Append(source))
            row.Cells.Remove(name);
    }

    /// <summary>A tolerance in one cell is symmetric, or two deviations, or a class such as H7. A bare number may be either its width or its half.</summary>
    private void SplitTolerance(TableRow row)
    {
        if (!row.Cells.TryGetValue("tolerance", out var text))
            return;
        if (
            (row.Cells.ContainsKey("lower") && row.Cells.ContainsKey("upper"))
            || (row.Cells.ContainsKey("lowerDeviation") && row.Cells.ContainsKey("upperDeviation"))
        )
        {
            findings.Note(row.Place, new Message("exchange.limitsWin"));
            return;
        }

        var heading = row.Header.HeadingOf("tolerance")?.Text ?? "";
        var isSymmetric = IsSymmetric(text) || heading.Contains('±') || heading.Contains("+/-", StringComparison.Ordinal);
        var pair = TwoDeviations().Match(text);
        var quantity = WrittenQuantity.Parse(pair.Success ? pair.Groups["second"].Value : text);
        var unit = quantity is { UnitName.Length: > 0 } ? quantity.UnitName : row.Units.GetValueOrDefault("tolerance", "");

        if (pair.Success && quantity is not null && Numbers.Parse(pair.Groups["first"].Value) is { } first)
            PutDeviations(row, first, quantity.Number, unit);
        else if (isSymmetric && quantity is { Number: > 0 })
            PutDeviations(row, -quantity.Number, quantity.Number, unit);
        else if (ToleranceClass().IsMatch(text) && !row.Cells.ContainsKey("size") && row.Cells.Remove("nominal", out var nominal))
            row.Put("size", $"{nominal} {text}", row.Units.GetValueOrDefault("nominal", ""));
        else
            findings.Refuse(row, "tolerance", new Message("exchange.whichTolerance", GridCell.Briefly(text)));
    }

    private void RefuseSymmetricSizes(TableRow row)
    {
        string[] sizes = row.Cells.GetValueOrDefault("limitsAs") == "deviations" ? ["nominal"] : ["lower", "upper", "nominal"];
        foreach (var size in sizes.Where(size => IsSymmetric(row.Raw(size))))
            findings.Refuse(row, size, new Message("exchange.symmetricSize", GridCell.Briefly(row.Raw(size))));

        if (IsSymmetric(row.Raw("lowerDeviation")) != IsSymmetric(row.Raw("upperDeviation")))
            findings.Refuse(row, "lowerDeviation", new Message("exchange.oneSymmetric"));
    }

    /// <summary>Under "Tol. −" shops leave the sign out. Under "Tolerância inferior" some do, so that is asked.</summary>
    private void SignLowerDeviation(TableRow row)
    {
        var name = row.Cells.ContainsKey("lowerDeviation") ? "lowerDeviation" : "lower";
        if (!row.Cells.TryGetValue(name, out var value) || Quantities.NumberOf(value) <= 0 || row.Raw(name).Length == 0)
            return;

        var heading = Heading.WithoutUnit(row.Header.HeadingOf(name)!.Text);
        var isUnsigned = name != "lower" && !row.Raw(name).StartsWith('+');
        if (IsSymmetric(row.Raw(name)) || (isUnsigned && heading.TrimEnd(')', ' ') is [.., '-' or '−']))
            row.Cells[name] = "-" + value;
        else if (isUnsigned && Words.Of(heading).Contains(Words.Tolerance))
            findings.Refuse(row, name, new Message("exchange.whichSign", GridCell.Briefly(row.Raw(name))));
    }

    /// <summary>Beside a nominal, an empty deviation mostly means zero, and would be read as no limit at all.</summary>
    private void QuestionOneSide(TableRow row)
    {
        string[] deviations = ["lowerDeviation", "upperDeviation"];
        var empty = deviations.Where(name => !row.Cells.ContainsKey(name)).ToList();
        if (empty is [var one] && row.Cells.ContainsKey("nominal") && row.Present.Contains(one))
            findings.Refuse(row, one, new Message("exchange.zeroOrNone"));
    }

    [GeneratedRegex(@"^(?<first>[-+−][0-9.,]+|0([.,]0+)?)(\s*/\s*|\s+)(?<second>([-+−][0-9.,]+|0([.,]0+)?)\s*[^0-9]*)\z")]
    private static partial Regex TwoDeviations();

    [GeneratedRegex(@"^0\s*/\s*|\s*/\s*-?0\z")]
    private static partial Regex FromZero();

    [GeneratedRegex(@"^[A-Za-z]{1,2} ?[0-9]{1,2}\z")]
    private static partial Regex ToleranceClass();
}
