using System.Text;
using GearInspect.Exchange.Imports;
using GearInspect.Exchange.Tables;
using static GearInspect.Tests.RawWorkbook;
using static GearInspect.Tests.Samples;

namespace GearInspect.Exchange.Tests;

public class LargeTableTests
{
    private static readonly string Top = Row("tag", "size") + Row("A", "1.5");

    private static readonly Dictionary<string, Func<byte[]>> OverALimit = new()
    {
        ["table.rowTooLong"] = () => Encoding.UTF8.GetBytes("tag,size\nA,1" + new string(',', SeparatedText.MaxRowLength)),
        ["table.openQuote"] = () => Encoding.UTF8.GetBytes("tag,size\nA,1" + Repeat(",,,,,,\"\n\"", 500_000)),
        ["table.tooManyRows"] = () =>
            Of(Top + string.Concat(Enumerable.Range(3, 20).Select(row => $"<row><c r='GR{row}'><v>1</v></c></row>"))),
        ["table.tooManySheets"] = () => Of(Top, sheets: WorkbookLimits.MaxSheets + 1),
        ["table.unpacked"] = () => Of(Top + Repeat(new string(' ', 100_000) + "<row/>", 10), sheets: 70),
        ["table.tooManyFilledRows"] = () => Of(Top, after: "<mergeCells><mergeCell ref='A2:A600000'/></mergeCells>"),
        ["table.merges"] = () => Of(Top, after: "<mergeCells><mergeCell ref='A2:XFD1048576'/></mergeCells>"),
        ["table.tooMuchText"] = () =>
            Of(Top + Repeat("<row><c t='s'><v>0</v></c></row>", 1001), texts: $"<si><t>{new string('a', 30_000)}</t></si>"),
        ["table.tooManyDefinitions"] = () => Of(Top, texts: Repeat("<si/>", WorkbookLimits.MaxDefinitions + 1)),
    };

    public static TheoryData<string> Limits => [.. OverALimit.Keys];

    [Theory]
    [MemberData(nameof(Limits))]
    public void A_small_file_that_stands_for_too_much_is_refused_for_that(string cause) =>
        Assert.Equal([cause], Refused(() => Read(OverALimit[cause]())));

    [Fact]
    public void Xml_that_would_have_to_be_held_whole_is_refused()
    {
        string[] endings =
        [
            Repeat("<a>", 100) + Repeat("</a>", 100),
            $"<a b='{new string('c', 2_000_000)}'/>",
            string.Concat(Enumerable.Range(0, 30_000).Select(number => $"<name{number}/>")),
        ];
        Assert.All(endings, ending => Assert.Equal(["table.intricate"], Refused(() => Read(Of(Top, ending)))));
    }

    [Fact]
    public void Only_the_columns_that_are_read_count_as_values()
    {
        var names = Enumerable.Range(0, 150).Select(number => $"w{number}").ToList();
        var file = Encoding.UTF8.GetBytes(string.Join(',', names) + Repeat("\n1", 9000));
        Table Reading(int count) =>
            new(new Layout(file, [.. names.Take(count).Select(name => new Column(name))], new TableOptions()), 10_000);

        Assert.Equal(9000, Reading(2).Rows.Count);
        Assert.Equal(["table.tooManyValues"], Refused(() => Reading(150)));
    }

    [Fact]
    public void A_study_with_more_values_than_any_study_takes_is_refused_at_once()
    {
        var file = Encoding.UTF8.GetBytes("part,1,2,3,4,5,6,7" + Repeat("\nA,1.5", 9000));
        var layout = new Layout(file, [new("part"), new("appraiser"), new("value", ColumnType.Quantity)], new TableOptions());
        Assert.Equal(["table.tooManyValues"], Refused(() => new StudyFile(layout, 10_000)));
    }

    [Fact]
    public void Empty_cells_and_far_notes_leave_the_values_as_they_are()
    {
        Assert.Equal(["A|1.5"], Read(Encoding.UTF8.GetBytes("tag,size\nA,1.5" + new string(',', 900_000))));
        Assert.Equal(
            ["A|1.5", "B|2"],
            Read(Of(Top + "<row><c t='str'><v>B</v></c><c><v>2</v></c><c r='GR3'><v>9</v></c><c r='XFD3' s='0'/></row>"))
        );
    }

    [Fact]
    public void A_workbook_gives_each_kind_of_cell_as_a_spreadsheet_shows_it()
    {
        const string styles = """
            <numFmts><numFmt numFmtId='164' formatCode='000'/><numFmt numFmtId='165' formatCode='[$-416]mm:ss'/></numFmts>
            <fonts><font><strike val='0'/></font><font><strike/><sz val='9'/></font></fonts>
            <cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/><xf fontId='1'/></cellXfs>
            """;
        const string cells = """
            <row><c t='s'><v>0</v></c><c s='1'><v>7</v></c><c s='2'><v>44950</v></c><c s='3'><v>0.0125</v></c><c t='b'><v>1</v></c>
            <c t='d'><v>2027-03-04T10:30:00</v></c><c t='e'><v>#N/A</v></c><c><f>A1*2</f><v/></c><c s='4'><v>1</v></c></row>
            """;
        const string texts = "<si><r><t>Pe</t></r><r><rPr><b/></rPr><t>ça_x0020_1</t></r><rPh><t>guide</t></rPh></si>";

        var row = Grid.Of(Of(cells, texts: texts, styles: styles, settings: "<workbookPr date1904='1'/>"))[0].Rows.Single();

        Assert.Equal(
            ["Peça 1", "7", "2027-01-25", "00:18:00", "TRUE", "2027-03-04 10:30:00", "#N/A", "=A1*2", "1"],
            row.Cells.Select(cell => cell.Text)
        );
        Assert.Equal(("007", CellKind.Error, CellKind.Uncalculated), (row[1].Shown, row[6].Kind, row[7].Kind));
        Assert.Equal([8], Enumerable.Range(0, row.Width).Where(place => row[place].IsStruck));
    }

    [Fact]
    public void A_shared_formula_is_a_summary_in_each_of_its_columns()
    {
        const string cells = """
            <row r='9'><c><f t='shared' si='0' ref='A9:B9'>AVERAGE(A1:A8)</f><v>1</v></c><c><f t='shared' si='0'/><v>2</v></c>
            <c><f>SUM(A1:A8)</f><v>3</v></c></row>
            """;
        Assert.Equal([true, true, false], Grid.Of(Of(cells))[0].Rows.Single().Cells.Select(cell => cell.IsSummary));
    }

    private static string[] Read(byte[] file)
    {
        var table = new Table(new Layout(file, [new("tag", IsRequired: true), new("size", ColumnType.Number)], new TableOptions()), 5);
        return [.. table.Rows.Select(row => $"{row.Cells["tag"]}|{row.Cells["size"]}")];
    }
}
