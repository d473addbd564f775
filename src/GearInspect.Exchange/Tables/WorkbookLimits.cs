using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Counts what all the sheets of one workbook hold, since a few bytes of a workbook can stand for any amount.</summary>
internal sealed class WorkbookLimits
{
    public const int MaxSheets = 1000;
    public const int MaxRows = 500_000;
    public const int MaxCells = 3_000_000;
    public const int MaxCharacters = 30_000_000;
    public const int MaxDefinitions = 1_500_000;
    public const int MaxFormats = 4000;

    private readonly Dictionary<(NumberMeaning, string?), CellFormat> _formats = [];
    private int _sheets;
    private int _rows;
    private int _definitions;
    private long _cells;
    private long _characters;

    public void CountSheet() => Require(++_sheets, MaxSheets, "table.tooManySheets");

    public void CountRow() => Require(++_rows, MaxRows, "table.tooManyFilledRows");

    /// <summary>Counts a shared text, a style, a font or a merged range.</summary>
    public void CountDefinition() => Require(++_definitions, MaxDefinitions, "table.tooManyDefinitions");

    /// <summary>A text counts for each cell that shows it.</summary>
    public void CountCell(GridCell cell)
    {
        Require(++_cells, MaxCells, "table.tooManyCells");
        _characters += cell.IsTyped ? 0 : cell.Text?.Length ?? 0;
        Require(_characters, MaxCharacters, "table.tooMuchText");
    }

    public bool HasRoomFor(long cells) => _cells + cells <= MaxCells;

    /// <summary>Each format is parsed and counted once, however many cells have it.</summary>
    public CellFormat Format(NumberMeaning meaning, string? code)
    {
        if (code?.Length > CellFormat.MaxLength)
            code = null;
        if (_formats.TryGetValue((meaning, code), out var known))
            return known;

        Require(_formats.Count + 1, MaxFormats, "table.tooManyFormats");
        return _formats[(meaning, code)] = new CellFormat(meaning, code);
    }

    private static void Require(long count, int most, string refusal)
    {
        if (count > most)
            throw RefusalException.Invalid(refusal, most);
    }
}
