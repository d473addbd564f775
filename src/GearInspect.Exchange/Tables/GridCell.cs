using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

internal enum CellKind
{
    Text,

    /// <summary>A workbook stored it as a number, so its text is invariant and needs no guessing.</summary>
    Number,

    /// <summary>A date, a time of day or both, as a workbook stored it.</summary>
    Moment,

    /// <summary>A value such as #N/A.</summary>
    Error,

    /// <summary>A formula that was saved with no result.</summary>
    Uncalculated,
}

internal readonly record struct GridCell(string? Text, CellKind Kind = CellKind.Text)
{
    private static readonly string[] ErrorValues =
    [
        "#N/A",
        "#N/D",
        "#REF!",
        "#DIV/0!",
        "#VALUE!",
        "#VALOR!",
        "#NAME?",
        "#NOME?",
        "#NUM!",
        "#NÚM!",
        "#NULL!",
        "#NULO!",
    ];

    /// <summary>A number or a date as its format shows it, where it has one.</summary>
    public string? Shown { get; init; }

    /// <summary>The first cell of the merged range that it lies in.</summary>
    public (int Row, int Place)? MergedFrom { get; init; }

    /// <summary>A formula that sums up the cells of its own column.</summary>
    public bool IsSummary { get; init; }

    public bool IsStruck { get; init; }

    /// <summary>A dash stands for nothing.</summary>
    public bool IsBlank => Kind == CellKind.Text && Text.AsSpan().Trim().Trim("-–—\u200B").IsEmpty;

    public bool IsTyped => Kind is CellKind.Number or CellKind.Moment;

    /// <summary>A spreadsheet writes its error values into a CSV file as text.</summary>
    public static GridCell OfText(string text) => new(text, ErrorValues.Contains(text.Trim()) ? CellKind.Error : CellKind.Text);

    /// <summary>The text without outer spaces, without the invisible characters that pasting leaves, and with its accents composed.</summary>
    public string Clean()
    {
        var spaced = (Text ?? "").Replace('\u00A0', ' ');
        var visible = spaced.EnumerateRunes().Where(rune => rune.Value is not (0x200B or 0xFFFE or 0xFFFF));
        return string.Concat(visible).Trim().Normalize();
    }

    /// <summary>As much of the text as a message may quote.</summary>
    public string Brief() => Briefly(Clean());

    public static string Briefly(string text) =>
        string.Concat(
            text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()).Take(Problems.TagLength)
        );
}
