using GearInspect.Inspections.Texts;
using GearInspect.Station.Commands;

namespace GearInspect.Station.Replacement;

/// <summary>A titled table of figures.</summary>
internal sealed class AnswerTable(params string[] heads)
{
    private readonly List<string[]> _rows = [heads];

    /// <summary>The first row is the heads.</summary>
    public IReadOnlyList<string[]> Rows => _rows;

    public bool HasFigures => _rows.Count > 1;

    /// <summary>The last column is a remark, not a figure.</summary>
    public bool EndsInWords { get; init; }

    public void Add(params string[] cells) => _rows.Add(cells);

    public IEnumerable<string> Lines()
    {
        if (!EndsInWords)
            return Cli.Table(_rows);
        var aligned = Cli.Table(_rows.ConvertAll(row => row[..^1]));
        return aligned.Zip(_rows, (figures, row) => $"{figures}   {row[^1]}");
    }
}

/// <summary>The result of a calculation in words, the same in the terminal and on the page.</summary>
internal sealed record Answer(IReadOnlyList<AnswerTable> Blocks, IReadOnlyList<string> Warnings, string? Note = null)
{
    public IEnumerable<string> Lines(Translator t)
    {
        List<string> lines = [];
        foreach (var block in Blocks.Where(block => block.HasFigures))
        {
            if (lines.Count > 0)
                lines.Add("");
            lines.AddRange(block.Lines());
        }
        lines.AddRange(Warnings.Select(warning => "\n" + t["cli.warning", warning]));
        if (Note is not null)
            lines.Add("\n" + Note);
        return lines;
    }
}

/// <summary>What one pane of the page shows: an answer, the causes of a refusal, or a hint while it is empty.</summary>
internal sealed record Pane(Answer? Answer, IReadOnlyList<string> Causes, string Hint);

/// <summary>A pane with the result that it lays out, for its drawings and buttons.</summary>
internal sealed record CalculatedPane<TResult>(TResult? Result, Pane Pane);
