using System.Text;
using ClosedXML.Excel;
using GearInspect.Exchange.Tables;
using GearInspect.Inspections.Texts;
using static GearInspect.Tests.Samples;

namespace GearInspect.Exchange.Tests;

public class TableTests
{
    private static readonly Column[] Columns =
    [
        new("tag", IsRequired: true, Aliases: ["Nº identificação"]),
        new("size", ColumnType.Number, Aliases: ["Medida"]),
        new("due", ColumnType.Date, Aliases: ["Válido até"]),
    ];
    private static readonly string[] Clean = ["Peça 1|15.368|2027-03-04", "B|1500.5|2027-01-25"];

    private static Table Read(string text, TableOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    private static Table Read(byte[] file, TableOptions options = null) => new(new Layout(file, Columns, options ?? new TableOptions()), 5);

    private static string[] Cells(Table table) =>
        [.. table.Rows.Select(row => string.Join('|', Columns.Select(column => row.Cells.GetValueOrDefault(column.Name))))];

    private static string[] Complaints(Table table) =>
        [
            .. table
                .Findings.Faults()
                .Select(problem =>
                    problem.Values is [var row, var column, Message why] ? $"{row} {column} {why.Code}" : ((Message)problem.Values[^1]).Code
                ),
        ];

    [Theory]
    [InlineData("tag,size,due\nPeça 1,15.368,2027-03-04\nB,1500.5,2027-01-25")]
    [InlineData(
        "Lista de instrumentos, 2026\r\n\r\n Nº IDENTIFICACAO ; MEDIDA (mm) ;Válido até;\r\n;;;\r\n Peça 1 ;15,368;04/03/2027;\r\n\r\nB;1.500,5;25/01/2027;\r\nTotal;1515,868;;"
    )]
    [InlineData("sep=;\ndue;x;tag;size\n3/4/27;;\"Peça 1\";1.5368E+01\n1/25/27;;B;1 500,5\n")]
    [InlineData("tag\tsize\tdue\rPeça 1\t15,368\t4 de março de 2027\rB\t1500,5\tJan 25, 2027\r")]
    [InlineData("\"tag\", \"size\", \"due\"\n\"Peça 1\", \"15.368\", \"2027/03/04 00:00\"\n\"B\", \"1,500.5\", \"46412\"\n")]
    public void A_file_as_people_save_it_reads_as_the_clean_one_in_every_encoding(string text)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        foreach (
            var file in encodings.SelectMany(encoding =>
                new[] { encoding.GetBytes(text), [.. encoding.GetPreamble(), .. encoding.GetBytes(text)] }
            )
        )
            Assert.Equal(Clean, Cells(Read(file)));
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_and_the_place_that_hold_the_table()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Capa").Cell(1, 1).Value = "Nada aqui";
        workbook
            .AddWorksheet("Dados")
            .Cell(3, 2)
            .InsertData(
                new object[][] { ["Tag", "Medida", "due"], ["Peça 1", 15.368, new DateTime(2027, 3, 4)], ["B", "1500,5", "25/01/2027"] }
            );
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        Assert.Equal(Clean, Cells(Read(file.ToArray())));
        Assert.Equal(["table.notWorkbook"], Refused(() => Read(file.ToArray()[..900])));
    }

    [Fact]
    public void A_negative_number_keeps_its_sign_however_it_is_written() =>
        Assert.Equal(["A|-0.11|", "B|-0.11|", "C|-0.11|"], Cells(Read("tag,size\nA,(0.11)\nB,0.11-\nC,−0.11")));

    [Fact]
    public void What_could_mean_two_things_is_asked_about_and_then_read_as_the_user_says()
    {
        const string text = "tag,size,due\nA,\"1,500\",03/04/2027";
        Assert.Equal(["2 size table.whichNumber", "2 due table.whichDate"], Complaints(Read(text)));
        Assert.Equal(["A|1.5|2027-04-03"], Cells(Read(text, new TableOptions(DecimalMark.Comma, DateOrder.Dmy))));
        Assert.Equal(["A|1500|2027-03-04"], Cells(Read(text, new TableOptions(DecimalMark.Point, DateOrder.Mdy))));
        Assert.Equal(["2 size table.whichNumber"], Complaints(Read("tag;size\nA;1.500\nB;0,01")));
    }

    [Fact]
    public void Every_bad_cell_is_named_and_what_cannot_be_read_whole_is_refused()
    {
        Assert.Equal(
            ["2 size table.notNumber", "table.extraCells", "3 due table.notDate", "4 due table.notDate"],
            Complaints(Read("tag,size,due\nA,NaN,\nB,15,368,2027-01-01\nC,1,2027-02-30"))
        );
        Assert.Equal(["table.mixed"], Refused(() => Read([.. "tag\nAção"u8, 0xE9])));
        Assert.Equal(["table.empty"], Refused(() => Read("")));
        Assert.Equal(["table.noHeader"], Refused(() => Read("name,size\nA,1")));
        Assert.Equal(["table.twice"], Refused(() => Read("tag,size,Medida\nA,1,2")));
        Assert.Equal(["table.openQuote"], Refused(() => Read("tag,size\n\"A,1\nB,2\n")));
        Assert.Equal(["table.tooManyColumns"], Refused(() => Read("tag" + new string(',', 200) + "size\nA")));
        Assert.Equal(["Ação||"], Cells(Read("tag\nAc\u0327a\u0303o")));
        Assert.Equal(["table.tooManyRows"], Refused(() => Read("tag\n1\n2\n3\n4\n5\n6")));
        Assert.Equal(["input.fileSize"], Refused(() => Read(new byte[Grid.MaxBytes + 1])));
    }

    [Theory]
    [InlineData("=1+1"), InlineData("-0.05:-0.09"), InlineData("@SUM(A1)"), InlineData("'=1"), InlineData("007"), InlineData("a;\"b\"\nc")]
    public void Text_stays_text_in_a_spreadsheet_and_comes_back_the_same(string text)
    {
        using MemoryStream csv = new(),
            xlsx = new();
        object[][] rows =
        [
            [text, -15.370m, new DateOnly(2027, 3, 4)],
        ];
        TableWriter.Csv(csv, ["tag", "size", "due"], rows, Language.Portuguese);
        TableWriter.Xlsx(xlsx, "sheet", ["tag", "size", "due"], rows);

        var written = Encoding.UTF8.GetString(csv.ToArray());
        Assert.Matches("^\uFEFFtag;size;due\r\n[^=@+-](?s:.*);-15,370;2027-03-04\r\n$", written);
        using var workbook = new XLWorkbook(new MemoryStream(xlsx.ToArray()));
        var cell = workbook.Worksheet(1).Cell(2, 1);
        Assert.Equal((false, XLDataType.Text, text), (cell.HasFormula, cell.DataType, cell.GetText()));
        Assert.All([csv, xlsx], file => Assert.Equal([text + "|-15.37|2027-03-04"], Cells(Read(file.ToArray()))));
    }
}
