using System.IO.Compression;

namespace GearInspect.Tests;

/// <summary>XLSX files from their XML, for what no spreadsheet library would write.</summary>
internal static class RawWorkbook
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Repeat(string xml, int times) => string.Concat(Enumerable.Repeat(xml, times));

    public static string Row(params string[] texts) =>
        $"<row>{string.Concat(texts.Select(text => $"<c t='inlineStr'><is><t>{text}</t></is></c>"))}</row>";

    /// <param name="after">What follows the rows in the sheet.</param>
    /// <param name="sheets">How many times the workbook lists its one sheet.</param>
    public static byte[] Of(string rows, string after = "", string texts = "", string styles = "", string settings = "", int sheets = 1)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            Add(zip, "_rels/.rels", $"<Relationships>{Link("officeDocument")}</Relationships>");
            Add(
                zip,
                "_rels/officeDocument.xml.rels",
                $"<Relationships>{Link("worksheet")}{Link("sharedStrings")}{Link("styles")}</Relationships>"
            );
            var list = Repeat("<sheet name='S' r:id='worksheet'/>", sheets);
            Add(zip, "officeDocument.xml", $"<workbook xmlns:r='{Links}'>{settings}<sheets>{list}</sheets></workbook>");
            Add(zip, "worksheet.xml", $"<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>");
            Add(zip, "sharedStrings.xml", $"<sst>{texts}</sst>");
            Add(zip, "styles.xml", $"<styleSheet>{styles}</styleSheet>");
        }

        return file.ToArray();
    }

    private static string Link(string kind) => $"<Relationship Id='{kind}' Type='{Links}/{kind}' Target='{kind}.xml'/>";

    private static void Add(ZipArchive zip, string name, string xml)
    {
        using var part = new StreamWriter(zip.CreateEntry(name).Open());
        part.Write(xml);
    }
}
