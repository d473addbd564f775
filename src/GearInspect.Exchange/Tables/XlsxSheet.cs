using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace GearInspect.Exchange.Tables;

/// <summary>What all the sheets of an XLSX file share.</summary>
internal sealed record XlsxContext(List<string> Texts, XlsxStyles Styles, WorkbookLimits Limits)
{
    public bool CountsFrom1904 { get; init; }

    /// <summary>The file asks its reader to calculate every formula.</summary>
    public bool WantsCalculation { get; init; }
}

/// <summary>Reads the cells and the merged ranges of one sheet of an XLSX file.</summary>
internal sealed partial class XlsxSheet(XlsxPart part, XlsxContext workbook, SheetBuilder builder)
{
    private const int DaysFrom1900To1904 = 1462;

    // For each shared formula that sums up a column, how far that column lies from the formula's own.
    private readonly Dictionary<int, int?> _sharedSummaries = [];

    public Grid Read()
    {
        foreach (var child in part.Children())
        {
            if (child == "sheetData")
                ReadRows();
            else if (child == "mergeCells")
                ReadMerges();
        }

        return builder.ToGrid();
    }

    private static int PlaceOf(string address) => XLHelper.GetColumnNumberFromAddress(address) - 1;

    private static int RowOf(string address) =>
        int.Parse(address.AsSpan(address.AsSpan().IndexOfAnyInRange('0', '9')), CultureInfo.InvariantCulture);

    private void ReadRows()
    {
        var row = 0;
        foreach (var _ in part.Children("row"))
        {
            row = part.Whole("r") ?? row + 1;
            var isHidden = part.IsOn("hidden");
            ReadCells(row);
            if (isHidden)
                builder.Hide(row);
        }
    }

    private void ReadCells(int row)
    {
        var place = -1;
        foreach (var _ in part.Children("c"))
        {
            var address = part["r"];
            place = address is null ? place + 1 : PlaceOf(address);
            builder.Set(address is null ? row : RowOf(address), place, ReadCell(place));
        }
    }

    private void ReadMerges()
    {
        foreach (var _ in part.Children("mergeCell"))
        {
            var corners = (part["ref"] ?? "").Replace("$", "", StringComparison.Ordinal).Split(':', 2);
            builder.Merge(RowOf(corners[0]), PlaceOf(corners[0]), RowOf(corners[^1]), PlaceOf(corners[^1]));
        }
    }

    /// <summary>A formula gives the value that was saved with it. Nothing is calculated here.</summary>
    private GridCell ReadCell(int place)
    {
        var type = part["t"];
        var style = part.Whole("s") ?? 0;
        string? value = null;
        string? formula = null;
        var isSummary = false;
        foreach (var child in part.Children())
        {
            if (child == "v")
                value = part.Text();
            else if (child == "is")
                value = part.RichText();
            else if (child == "f")
                formula = ReadFormula(place, out isSummary);
        }

        var cell = value is null ? default : CellOf(value, type, style);
        if (formula is not null && WasNeverCalculated(cell))
            return new GridCell("=" + formula, CellKind.Uncalculated) { IsSummary = isSummary };

        return cell with
        {
            IsSummary = isSummary,
            IsStruck = workbook.Styles.IsStruck(style),
        };
    }

    /// <summary>Of the cells that share a formula, only the first has its text.</summary>
    private string ReadFormula(int place, out bool isSummary)
    {
        var shared = part["t"] == "shared" ? part.Whole("si") : null;
        var formula = part.Text();
        var summed = Summary().Match(formula);
        int? distance = summed.Success ? PlaceOf(summed.Groups["column"].Value + "1") - place : null;
        if (shared is { } index && formula.Length == 0)
            distance = _sharedSummaries.GetValueOrDefault(index);
        else if (shared is { } first && distance is not null)
            _sharedSummaries[first] = distance;

        isSummary = distance == 0;
        return formula.Length > 0 ? formula : "…";
    }

    /// <summary>Programs that write formulas without working them out leave no result, or leave 0 and ask the reader to calculate.</summary>
    private bool WasNeverCalculated(GridCell saved) =>
        saved.Text is null || (workbook.WantsCalculation && saved is { Kind: CellKind.Number, Text: "0" });

    private GridCell CellOf(string value, string? type, int style) =>
        type switch
        {
            "str" or "inlineStr" => GridCell.OfText(value),
            _ when value.Length == 0 => default,
            "s" => GridCell.OfText(workbook.Texts[int.Parse(value, CultureInfo.InvariantCulture)]),
            "b" => GridCell.OfText(value is "1" or "true" ? "TRUE" : "FALSE"),
            "e" => new GridCell(value, CellKind.Error),
            "d" => DateCell(value, style),
            _ => NumberCell(value, style),
        };

    private GridCell DateCell(string value, int style)
    {
        var moment = DateTime.Parse(
            value,
            CultureInfo.InvariantCulture,
            DateTimeStyles.RoundtripKind | DateTimeStyles.NoCurrentDateDefault
        );
        return new GridCell(moment.ToOADate(), workbook.Limits.Format(NumberMeaning.Date, workbook.Styles.CodeOf(style)));
    }

    private GridCell NumberCell(string value, int style)
    {
        if (!double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
            return GridCell.OfText(value);

        var meaning = workbook.Styles.MeaningOf(style);
        if (meaning == NumberMeaning.Date)
            number = DayOf(number);

        return new GridCell(number, workbook.Limits.Format(meaning, workbook.Styles.CodeOf(style)));
    }

    /// <summary>Excel counts a 29 February 1900 that never was, so its days before then are one short.</summary>
    private double DayOf(double serial)
    {
        if (workbook.CountsFrom1904)
            return serial + DaysFrom1900To1904;

        return serial is >= 0 and < 60 ? serial + 1 : serial;
    }

    [GeneratedRegex(
        @"(AVERAGE|STDEV[.A-Z]{0,3}|MIN|MAX|SUM|COUNTA?|MEDIAN|VAR[.A-Z]{0,3})\(\$?(?<column>[A-Z]{1,3})\$?[0-9]+:\$?\k<column>\$?[0-9]+\)"
    )]
    private static partial Regex Summary();
}
