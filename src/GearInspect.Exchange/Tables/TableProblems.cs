using GearInspect.Inspections.Input;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Tables;

/// <summary>What is wrong with a table's rows, and what the reader left out or assumed. Like findings are said once, with their rows.</summary>
internal sealed class TableProblems(Layout layout)
{
    private const int MostRowsNamed = 12;
    private const int MostAlike = 5;

    // A file with a fault in every cell is refused for the first ones.
    private const int MostFaults = 50_000;

    private readonly List<Finding> _faults = [];
    private readonly List<Finding> _notes = [];
    private readonly List<Message> _questions = [];

    public bool HasFaults => _faults.Count > 0 || _questions.Count > 0;

    /// <param name="column">The name of the column at fault, if one is.</param>
    public void Refuse(TableRow row, string? column, Message why)
    {
        row.IsBad = true;
        if (_faults.Count == MostFaults)
            return;

        var heading = column is null ? null : row.Header.HeadingOf(column)?.Name;
        _faults.Add(new Finding(row.Place, heading ?? (object?)layout.Columns.FirstOrDefault(each => each.Name == column)?.Label, why));
    }

    /// <summary>Stops the reading with a question about the file as a whole.</summary>
    public void Ask(Message question) => _questions.Add(question);

    public void Note(RowPlace place, Message what) => _notes.Add(new Finding(place, null, what));

    public IEnumerable<Message> Faults() => _questions.DistinctBy(Problems.Flat).Concat(Grouped(_faults));

    public IEnumerable<Message> Notes() => layout.Notes.Concat(Grouped(_notes));

    /// <exception cref="RefusalException">There is a fault. It lists the ignored columns too, since one of them may be what is missing.</exception>
    public void ThrowIfAny(params Message[] opening)
    {
        if (!HasFaults)
            return;

        Message[] ignored = layout.Ignored.Count > 0 ? [new Message("exchange.ignored", layout.Ignored)] : [];
        throw new RefusalException(RefusalKind.Invalid, [.. opening, .. Faults(), .. ignored, .. layout.Notes]);
    }

    private static IEnumerable<Message> Grouped(List<Finding> findings)
    {
        var kinds = findings.OrderBy(finding => finding.Place).GroupBy(finding => (Problems.Flat(finding.Column ?? ""), finding.Why.Code));
        foreach (var kind in kinds)
        {
            var same = kind.GroupBy(finding => Problems.Flat(finding.Why)).ToList();
            foreach (var group in same.Take(MostAlike))
                yield return Said([.. group], group.First().Why);
            if (same.Count > MostAlike)
                yield return Said([.. same.Skip(MostAlike).SelectMany(group => group)], new Message("table.likewise"));
        }
    }

    private static Message Said(List<Finding> alike, Message why)
    {
        var places = alike.Select(finding => finding.Place).Distinct().Order().ToList();
        var rows =
            string.Join(", ", places.Take(MostRowsNamed)) + (places.Count > MostRowsNamed ? $" (+{places.Count - MostRowsNamed})" : "");
        if (alike[0].Column is { } column)
            return new Message(places.Count == 1 ? "table.cell" : "table.cells", rows, column, why);

        return new Message(places.Count == 1 ? "exchange.row" : "exchange.rows", rows, why);
    }

    private sealed record Finding(RowPlace Place, object? Column, Message Why);
}
