namespace GearInspect.Exchange.Tables;

/// <summary>Tells the rows of a table that hold no data: summaries, titles of sections, and the header again after a page break.</summary>
internal static class NonDataRows
{
    private static readonly HashSet<string> Totals = Meanings("total, totais, total geral, sum, soma, mean, average, média");

    private static readonly HashSet<string> Summaries = Meanings(
        "subtotal, média geral, média das médias, avg, x barra, xbar, x bar, mediana, median, desvio padrão, desv pad, desvpad, dp, std, stdev, std dev, "
            + "standard deviation, sigma, variância, variance, mínimo, máximo, amplitude, amplitude média, range, contagem, count, cp, cpk, pp, ppk, "
            + "lie, lse, lic, lsc, lsl, usl, lcl, ucl, limite inferior, limite superior, nominal, tolerância, alvo, target, maior, menor, tolerância máxima, tolerância mínima"
    );

    private static readonly string[] NotAvailable = ["NA", "ND", "NAN", "NULL"];

    /// <summary>The key of the text that says why a row is left out, or null for a row of data.</summary>
    public static string? Why(Header header, GridRow row, bool isLast, bool isOfMeasurements)
    {
        var filled = row.Filled.ToArray();
        if (header.Rows.Any(own => filled.Select(cell => cell.Text).SequenceEqual(own.Filled.Select(cell => cell.Text))))
            return "table.headerAgain";
        if (Array.TrueForAll(filled, cell => cell.IsStruck))
            return "table.struck";
        if (IsBanner(header, row, filled))
            return "table.banner";

        var isSummary = isOfMeasurements ? HasSummary(header, row) : isLast && Totals.Contains(MeaningOf(filled[0].Brief()));
        return isSummary ? "table.summaryRow" : null;
    }

    /// <summary>The few rows at the end that break a column of piece numbers, as unlabelled means and limits do.</summary>
    public static List<GridRow> BelowNumbered(Header header, List<GridRow> rows)
    {
        const int fewestNumbered = 10;
        const int mostBelow = 8;
        var numbered = rows.TakeWhile(row => !row[0].IsBlank && row[0].Clean().All(char.IsAsciiDigit)).Count();
        var below = rows[numbered..];
        var isOfNumbers = header.ColumnOf(header.Headings[0])?.Type != ColumnType.Quantity;
        var areOthers = below.Count <= mostBelow && below.TrueForAll(row => !row[0].Clean().Any(char.IsAsciiDigit));
        return isOfNumbers && numbered >= fewestNumbered && areOthers ? below : [];
    }

    /// <summary>Whether a label or a heading names a figure that is worked out from the values, or a limit for them.</summary>
    public static bool IsSummary(string text) =>
        text.Any(char.IsLetter) && MeaningOf(text) is { } meaning && (Totals.Contains(meaning) || Summaries.Contains(meaning));

    public static bool IsMissingValue(GridCell cell) =>
        !cell.IsTyped && cell.Text?.Length <= 6 && NotAvailable.Contains(Words.KeyOf(cell.Text));

    private static bool HasSummary(Header header, GridRow row)
    {
        var values = header.Places.Where(place => place.Key.Type == ColumnType.Quantity).Select(place => place.Value.Place).ToList();
        var labels = row.Cells.Take(values.DefaultIfEmpty(0).Min() + 1).Where(cell => cell is { Kind: CellKind.Text, IsBlank: false });
        return values.Exists(place => row[place].IsSummary) || labels.Any(cell => IsSummary(cell.Brief()));
    }

    /// <summary>One text, merged across most of the table.</summary>
    private static bool IsBanner(Header header, GridRow row, GridCell[] filled) =>
        filled[0] is { MergedFrom: { } first, Kind: CellKind.Text }
        && Array.TrueForAll(filled, cell => cell.MergedFrom == first)
        && header.Places.Values.Count(heading => !row[heading.Place].IsBlank) > Math.Max(1, header.Places.Count / 2);

    private static string MeaningOf(string text) => Words.Join(Words.Of(Heading.WithoutUnit(text).Split('(')[0]));

    private static HashSet<string> Meanings(string list) => [.. list.Split(", ").Select(MeaningOf)];
}
