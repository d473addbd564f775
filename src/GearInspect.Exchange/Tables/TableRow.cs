namespace GearInspect.Exchange.Tables;

/// <summary>Where a row stands, as a message names it.</summary>
/// <param name="Sheet">The sheet's name, or null where only one sheet is read.</param>
internal readonly record struct RowPlace(int SheetIndex, int Number, string? Sheet) : IComparable<RowPlace>
{
    public int CompareTo(RowPlace other) => (SheetIndex, Number).CompareTo((other.SheetIndex, other.Number));

    public override string ToString() =>
        Sheet is null ? FormattableString.Invariant($"{Number}") : FormattableString.Invariant($"{Number} ({Sheet})");
}

/// <summary>One row, with each cell that is not empty by its column's name: numbers with a point, dates as 2026-12-31, flags as "on".</summary>
internal sealed class TableRow(RowPlace place, Header header, GridRow source)
{
    public RowPlace Place => place;

    public Header Header => header;

    public Dictionary<string, string> Cells { get; } = [];

    /// <summary>The unit of each quantity that has one, from its cell or else from its heading.</summary>
    public Dictionary<string, string> Units { get; private set; } = [];

    /// <summary>The columns that it says anything about, also by leaving them empty.</summary>
    public HashSet<string> Present { get; private set; } = [];

    /// <summary>The cells that the file does not have, and the user gave for all rows.</summary>
    public HashSet<string> Given { get; private set; } = [];

    public bool IsBad { get; set; }

    /// <summary>A cell as the file has it.</summary>
    public string Raw(string column) => header.HeadingOf(column) is { } heading ? source[heading.Place].Clean() : "";

    /// <summary>Keeps one copy of what two rows have alike, which halves a long table's memory. Neither row may be changed afterwards.</summary>
    public void ShareWith(TableRow other)
    {
        if (Present.SequenceEqual(other.Present))
            Present = other.Present;
        if (Given.SetEquals(other.Given))
            Given = other.Given;
        if (Units.SequenceEqual(other.Units))
            Units = other.Units;
    }

    public void Put(string column, string text, string unit = "")
    {
        Cells[column] = text;
        Present.Add(column);
        if (unit.Length > 0)
            Units[column] = unit;
    }
}
