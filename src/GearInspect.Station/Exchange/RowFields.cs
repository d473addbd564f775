using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using GearInspect.Station.Texts;
using GearInspect.Station.Web;

namespace GearInspect.Station.Exchange;

/// <summary>A file's columns are named as the forms' fields are, so the forms read its rows.</summary>
internal static class RowFields
{
    public static Columns Columns { get; } = new(StationTexts.Catalog);

    /// <summary>A line break inside a cell is the spreadsheet's layout, so it becomes a space. Only the points of a certificate have lines.</summary>
    public static Fields Of(TableRow row)
    {
        var fields = new Fields();
        foreach (var (name, text) in row.Cells)
            fields[name] = name == "points" ? text : text.ReplaceLineEndings(" ").Replace('\t', ' ');
        return fields;
    }
}
