namespace GearInspect.Exchange.Tables;

/// <summary>A row of a file. It keeps only the cells that hold something, so a far column costs no more than a near one.</summary>
internal sealed class GridRow
{
    private readonly byte[] _places;
    private readonly GridCell[] _cells;

    /// <param name="number">The row's number in the file, counted from 1.</param>
    /// <param name="cells">At most one more than <see cref="Grid.MaxColumns"/>.</param>
    public GridRow(int number, ReadOnlySpan<GridCell> cells)
    {
        Number = number;
        Width = cells.Length;

        Span<byte> places = stackalloc byte[cells.Length];
        var count = 0;
        for (var place = 0; place < cells.Length; place++)
        {
            if (!cells[place].IsEmpty)
                places[count++] = (byte)place;
        }

        _places = places[..count].ToArray();
        _cells = new GridCell[count];
        for (var index = 0; index < count; index++)
            _cells[index] = cells[places[index]];
    }

    public int Number { get; }

    /// <summary>How many cells the file gives the row, empty ones included.</summary>
    public int Width { get; }

    public bool IsHidden { get; set; }

    public bool IsBlank => Array.TrueForAll(_cells, cell => cell.IsBlank);

    /// <summary>The cells that are not blank, from left to right.</summary>
    public IEnumerable<GridCell> Filled => _cells.Where(cell => !cell.IsBlank);

    public IEnumerable<GridCell> Cells => Enumerable.Range(0, Width).Select(place => this[place]);

    /// <summary>A row that ends early has blank cells from there on.</summary>
    public GridCell this[int place]
    {
        get
        {
            var index = place >= 0 && place < Width ? _places.AsSpan().IndexOf((byte)place) : -1;
            return index < 0 ? default : _cells[index];
        }
    }
}
