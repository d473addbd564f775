using System.Text;
using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <param name="IsTyped">A workbook stored it as a number or a date, so <paramref name="Text"/> is invariant and needs no guessing.</param>
internal readonly record struct GridCell(string? Text, bool IsTyped = false, bool IsFromWorkbook = false)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    /// <summary>The text without outer spaces, and without the invisible characters that pasting leaves.</summary>
    public string Clean()
    {
        var spaced = (Text ?? "").Replace('\u00A0', ' ');
        var visible = spaced.EnumerateRunes().Where(rune => rune.Value is not (0x200B or 0xFFFE or 0xFFFF));
        return string.Concat(visible).Trim();
    }

    /// <summary>As much of the text as a message may quote.</summary>
    public string Brief() => string.Concat(Clean().EnumerateRunes().Where(rune => !Rune.IsControl(rune)).Take(Problems.TagLength));
}
