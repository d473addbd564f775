using GearInspect.Reports.Layout;
using PdfSharp.Drawing;

namespace GearInspect.Reports.Pdf;

internal sealed record Line(string Text, XFont Font, bool IsSmall)
{
    public double Height => Font.Size * 1.2;
}

internal sealed record SetCell(Cell Cell, double Left, double Width, IReadOnlyList<Line> Lines)
{
    public double Height => Lines.Sum(line => line.Height) + (Cell.HasPicture ? Cell.PictureHeight : 0) + 2 * Typesetter.PadY;
}

internal sealed record SetRow(IReadOnlyList<SetCell> Cells, bool KeepWithNext, double MinHeight)
{
    public double Height => Math.Max(MinHeight, Cells.Max(cell => cell.Height));
}

/// <summary>Wraps the text of rows to the width of their cells. Lengths are points.</summary>
internal sealed class Typesetter(double width) : IDisposable
{
    public const double PadX = 3.5,
        PadY = 2;

    // A longer cell continues in a row of its own, so that it can cross a page break.
    private const int MaxLines = 24;

    private readonly XGraphics _ruler = XGraphics.CreateMeasureContext(
        new XSize(width, width),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );
    private readonly Dictionary<(double, bool), XFont> _fonts = [];

    public IEnumerable<SetRow> Set(Row row)
    {
        var (unit, left) = (width / row.Cells.Sum(cell => cell.Weight), 0.0);
        List<SetCell> cells = [];
        foreach (var cell in row.Cells)
        {
            var room = cell.Weight * unit - 2 * PadX;
            var bold = cell.Tone is not (Tone.Plain or Tone.Muted);
            cells.Add(
                new SetCell(
                    cell,
                    left,
                    cell.Weight * unit,
                    [
                        .. Wrap(cell.Label, Font(6, false), room, true),
                        .. Wrap(cell.Text, Font(cell.Size, bold), room, false),
                        .. Wrap(cell.Note, Font(6.8, false), room, true),
                    ]
                )
            );
            left += cell.Weight * unit;
        }
        for (var first = 0; first == 0 || cells.Exists(cell => cell.Lines.Count > first); first += MaxLines)
            yield return new SetRow(
                [.. cells.Select(cell => cell with { Lines = [.. cell.Lines.Skip(first).Take(MaxLines)] })],
                row.KeepWithNext,
                row.MinHeight
            );
    }

    public XFont Font(double size, bool bold) =>
        _fonts.TryGetValue((size, bold), out var font) ? font : _fonts[(size, bold)] = Typeface.Font(size, bold);

    public void Dispose() => _ruler.Dispose();

    private IEnumerable<Line> Wrap(string? text, XFont font, double room, bool isSmall) =>
        string.IsNullOrEmpty(text)
            ? []
            : Typeface
                .Printable(text, font)
                .Split('\n')
                .SelectMany(paragraph => Break(paragraph, font, room))
                .Select(line => new Line(line, font, isSmall));

    private IEnumerable<string> Break(string rest, XFont font, double room)
    {
        while (_ruler.MeasureString(rest, font).Width > room)
        {
            var (fits, overflows) = (1, rest.Length);
            while (overflows - fits > 1)
            {
                var middle = (fits + overflows) / 2;
                if (_ruler.MeasureString(rest[..middle], font).Width <= room)
                    fits = middle;
                else
                    overflows = middle;
            }
            // At the last space that fits; a word wider than the cell is cut where the cell ends.
            var cut = fits < rest.Length && rest.LastIndexOf(' ', fits) is > 0 and var space ? space : fits;
            yield return rest[..cut];
            rest = rest[cut..].TrimStart(' ');
        }
        yield return rest;
    }
}
