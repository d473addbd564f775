using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

internal enum CellKind : byte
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

/// <summary>One cell of a file. There can be millions, so it takes 24 bytes, and a workbook's number is not kept as text.</summary>
internal readonly record struct GridCell
{
    /// <summary>As in Excel. It is far more than any column takes.</summary>
    public const int MaxLength = 32_767;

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

    // A file can have the most cells when each has one character, so those texts are shared.
    private static readonly string[] SingleCharacters = [.. Enumerable.Range(0, 256).Select(code => $"{(char)code}")];

    // The text, or the format of the number.
    private readonly object? _content;
    private readonly double _number;
    private readonly int _mergedRow;
    private readonly byte _mergedPlace;

    public GridCell(string text, CellKind kind = CellKind.Text)
    {
        _content = text is [< '\u0100' and var only] ? SingleCharacters[only] : Shortened(text);
        Kind = kind;
    }

    public GridCell(double number, CellFormat format)
    {
        _content = format;
        _number = number;
        Kind = format.KindOf(number);
    }

    public CellKind Kind { get; }

    public string? Text => _content is CellFormat format ? format.TextOf(_number) : (string?)_content;

    /// <summary>A number or a date as its format shows it, where it has one.</summary>
    public string? Shown => (_content as CellFormat)?.Show(_number);

    /// <summary>The first cell of the merged range that it lies in.</summary>
    public (int Row, int Place)? MergedFrom
    {
        get => _mergedRow == 0 ? null : (_mergedRow, _mergedPlace);
        init
        {
            _mergedRow = value?.Row ?? 0;
            _mergedPlace = (byte)(value?.Place ?? 0);
        }
    }

    /// <summary>A formula that sums up the cells of its own column.</summary>
    public bool IsSummary { get; init; }

    public bool IsStruck { get; init; }

    public bool IsEmpty => _content is null or "";

    /// <summary>A dash stands for nothing.</summary>
    public bool IsBlank => Kind == CellKind.Text && Text.AsSpan().Trim().Trim("-–—\u200B").IsEmpty;

    public bool IsTyped => Kind is CellKind.Number or CellKind.Moment;

    /// <summary>A spreadsheet writes its error values into a CSV file as text.</summary>
    public static GridCell OfText(string text) => new(text, ErrorValues.Contains(text.Trim()) ? CellKind.Error : CellKind.Text);

    /// <summary>An overlong text is cut, and stays too long for any column that is read.</summary>
    public static string Shortened(string text) => text.Length <= MaxLength ? text : string.Concat(text.AsSpan(0, MaxLength - 1), "…");

    /// <summary>The text without outer spaces, without the invisible characters that pasting leaves, and with its accents composed.</summary>
    public string Clean()
    {
        var spaced = (Text ?? "").Replace('\u00A0', ' ');
        if (System.Text.Ascii.IsValid(spaced))
            return spaced.Trim();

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
