using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>One way to see a file as rows of cells: a sheet of a workbook, or text cut at one separator.</summary>
internal sealed record Grid(IEnumerable<GridRow> Rows, char? Separator = null)
{
    public const int MaxMegabytes = 10;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;
    public const int MaxColumns = 200;

    /// <summary>The sheet's name, or null for a text file.</summary>
    public string? Sheet { get; init; }

    public bool IsHidden { get; init; }

    private static ReadOnlySpan<byte> OldExcelSignature => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> ZipSignature => "PK\u0003\u0004"u8;

    /// <summary>The file's kind is told from its bytes, never from its name.</summary>
    public static IReadOnlyList<Grid> Of(byte[] file)
    {
        if (file.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        if (file.AsSpan().StartsWith(OldExcelSignature))
            return OldWorkbook.Sheets(file);
        if (file.AsSpan().StartsWith(ZipSignature))
            return Workbook.Sheets(file);

        return SeparatedText.Grids(TextFile.Decode(file));
    }

    /// <summary>A place as a spreadsheet names its column: 0 is A, and 26 is AA.</summary>
    public static string LetterOf(int place) => (place >= 26 ? LetterOf(place / 26 - 1) : "") + (char)('A' + place % 26);
}
