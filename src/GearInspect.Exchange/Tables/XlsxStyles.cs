using System.Text.RegularExpressions;

namespace GearInspect.Exchange.Tables;

/// <summary>What an XLSX file's styles say of a cell: the format of its number, and whether it is struck through.</summary>
internal sealed partial class XlsxStyles(WorkbookLimits limits)
{
    private readonly Dictionary<int, string> _codes = [];
    private readonly Dictionary<int, NumberMeaning> _meanings = [];
    private readonly List<bool> _struckFonts = [];
    private readonly List<(int Format, int Font)> _styles = [];

    public void Read(XlsxPart part)
    {
        foreach (var list in part.Children().Where(name => name is "numFmts" or "fonts" or "cellXfs"))
        {
            foreach (var _ in part.Children())
            {
                limits.CountDefinition();
                if (list == "fonts")
                    _struckFonts.Add(part.Children("strike").Any(_ => part["val"] is not ("0" or "false")));
                else if (list == "cellXfs")
                    _styles.Add((part.Whole("numFmtId") ?? 0, part.Whole("fontId") ?? 0));
                else if (part.Whole("numFmtId") is { } id && part["formatCode"] is { Length: > 0 and <= CellFormat.MaxLength } code)
                    _codes.TryAdd(id, code);
            }
        }
    }

    public bool IsStruck(int style) => _struckFonts.ElementAtOrDefault(_styles.ElementAtOrDefault(style).Font);

    public NumberMeaning MeaningOf(int style)
    {
        var id = _styles.ElementAtOrDefault(style).Format;
        if (_codes.TryGetValue(id, out var code))
            return _meanings.TryGetValue(id, out var known) ? known : _meanings[id] = MeaningOf(code);

        // The built-in formats, from ECMA-376 part 1, 18.8.30.
        return id switch
        {
            (>= 14 and <= 17) or 22 => NumberMeaning.Date,
            (>= 18 and <= 21) or (>= 45 and <= 47) => NumberMeaning.Duration,
            _ => NumberMeaning.Number,
        };
    }

    /// <summary>The style's own format. Of the built-in ones, only a percentage changes what a number says.</summary>
    public string? CodeOf(int style)
    {
        var id = _styles.ElementAtOrDefault(style).Format;
        return _codes.GetValueOrDefault(id) ?? (id is 9 or 10 ? "0.##%" : null);
    }

    /// <summary>The first placeholder decides. An m is a minute if seconds follow it, and a month otherwise.</summary>
    private static NumberMeaning MeaningOf(string code)
    {
        var first = FirstPlaceholder().Match(Literals().Replace(code.ToLowerInvariant(), "")).Value;
        return first switch
        {
            [.., 'h' or 's'] => NumberMeaning.Duration,
            ['y' or 'd' or 'm'] => NumberMeaning.Date,
            _ => NumberMeaning.Number,
        };
    }

    [GeneratedRegex(
        """
            "[^"]*"|\[[^\]]*\]|\\.
            """
    )]
    private static partial Regex Literals();

    [GeneratedRegex("m+[^a-z0-9]*s|[0#?ydhsm]")]
    private static partial Regex FirstPlaceholder();
}
