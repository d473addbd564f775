using GearInspect.Inspections.Texts;
using GearInspect.Station.Commands;

namespace GearInspect.Station.Replacement;

/// <summary>A titled table of figures. The first row is the heads.</summary>
/// <param name="EndsInWords">The last column is a remark, not a figure.</param>
internal sealed record Block(IReadOnlyList<string[]> Rows, bool EndsInWords = false);

/// <summary>The result of a calculation in words, the same in the terminal and on the page.</summary>
internal sealed record Answer(IReadOnlyList<Block> Blocks, IReadOnlyList<string> Warnings, string? Note = null)
{
    public IEnumerable<string> Lines(Translator t) =>
        [
            .. Blocks
                .Where(block => block.Rows.Count > 1)
                .SelectMany((block, index) => index == 0 ? Lines(block) : Lines(block).Prepend("")),
            .. Warnings.Select(warning => "\n" + t["cli.warning", warning]),
            .. Note is null ? [] : new[] { "\n" + Note },
        ];

    private static IEnumerable<string> Lines(Block block) =>
        block.EndsInWords
            ? Cli.Table([.. block.Rows.Select(row => row[..^1])]).Zip(block.Rows, (figures, row) => $"{figures}   {row[^1]}")
            : Cli.Table(block.Rows);
}
