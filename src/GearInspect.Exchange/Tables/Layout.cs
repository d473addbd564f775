using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>What the user says where a file cannot.</summary>
internal sealed record TableOptions(DecimalMark? Decimal = null, DateOrder? Dates = null)
{
    /// <summary>Headings of the file, each with the column that it is. An empty name leaves the heading's column out.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Map { get; init; } = [];

    /// <summary>Columns, each with one value for all the rows that have none.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Set { get; init; } = [];
}

/// <summary>Where a file has its tables, and what each of their columns is taken for. No value is read yet, so it can be shown and changed.</summary>
internal sealed class Layout
{
    // A sheet that names fewer of the columns than this share of the best sheet's is another table, such as a history.
    private const double LeastShare = 0.6;

    private readonly List<Message> _notes = [];

    /// <exception cref="RefusalException">The file is too large, unreadable or empty, or an option names no column.</exception>
    public Layout(byte[] file, IReadOnlyList<Column> columns, TableOptions options)
    {
        Columns = columns;
        Options = options;
        Given = options.Set.GroupBy(each => ColumnNamed(each.Key)).ToDictionary(same => same.Key, same => same.Last().Value);

        var grids = Grid.Of(file);
        var search = new HeaderSearch(
            columns,
            [.. options.Map.Select(each => (each.Key, each.Value is "" or "-" ? null : ColumnNamed(each.Value)))]
        );
        var found = grids.Where(grid => !grid.IsHidden).Select(search.In).OfType<Header>().ToList();
        var best = found.MaxBy(HeaderSearch.Rank) ?? throw RefusalException.Invalid("table.empty");
        Headers = best.Grid.Sheet is null ? [best] : found.FindAll(header => header == best || IsAlike(header, best));
        NoteSheets(grids);
    }

    public IReadOnlyList<Column> Columns { get; }

    public TableOptions Options { get; }

    /// <summary>The values that the user gave for whole columns.</summary>
    public IReadOnlyDictionary<Column, string> Given { get; }

    /// <summary>One for each sheet that is read.</summary>
    public IReadOnlyList<Header> Headers { get; }

    /// <summary>Which sheets are read, and which are not.</summary>
    public IReadOnlyList<Message> Notes => _notes;

    /// <summary>The file's headings that mean nothing here. They are reported, because one may be a misspelling.</summary>
    public IReadOnlyList<string> Ignored => [.. Headers.SelectMany(header => header.Unused).Select(heading => heading.Name).Distinct()];

    /// <exception cref="RefusalException">A required column is missing, one is there twice, or a mapped heading is not there.</exception>
    public void RequireWhole()
    {
        var headings = Headers.SelectMany(header => header.Headings).ToList();
        foreach (var name in Options.Map.Select(each => each.Key).Where(name => !headings.Exists(heading => heading.Answers(name))))
            throw RefusalException.Invalid(
                "table.noSuchHeading",
                GridCell.Briefly(name),
                headings.Select(heading => heading.Name).Distinct().Take(30).ToList()
            );

        foreach (var header in Headers)
            header.Require(Columns, Given.Keys);
    }

    private static bool IsAlike(Header header, Header best) =>
        HeaderSearch.Rank(header).Required == HeaderSearch.Rank(best).Required
        && header.Places.Count >= LeastShare * best.Places.Count
        && header.Places.Count > 0;

    private Column ColumnNamed(string name) =>
        Columns.FirstOrDefault(column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? Columns.Where(column => column.Fit(name) > HeaderFit.Weak).MaxBy(column => column.Fit(name))
        ?? throw RefusalException.Invalid("table.noSuchColumn", GridCell.Briefly(name), Columns.Select(column => column.Name).ToList());

    private void NoteSheets(IReadOnlyList<Grid> grids)
    {
        var read = Headers.Select(header => header.Grid).ToList();
        var others = grids
            .Where(grid => grid.Sheet is not null && !read.Contains(grid) && grid.Rows.Any())
            .ToLookup(grid => grid.IsHidden, grid => grid.Sheet);
        if (read.Count > 1)
            _notes.Add(new Message("table.sheetsRead", read.ConvertAll(grid => grid.Sheet)));
        if (others.Contains(false))
            _notes.Add(new Message("table.sheetsWithout", others[false].ToList()));
        if (others.Contains(true))
            _notes.Add(new Message("table.sheetsHidden", others[true].ToList()));
    }
}
