using GearInspect.Inspections.Input;

namespace GearInspect.Exchange.Tables;

/// <summary>Reads the sheets of an XLSX file as a stream, and opens none of the parts that say nothing of their cells.</summary>
internal static class Workbook
{
    public static List<Grid> Sheets(byte[] file)
    {
        try
        {
            using var package = new XlsxPackage(file);
            if (package.IsOpenDocument)
                throw RefusalException.Invalid("table.openDocument");

            return Sheets(package);
        }
        catch (Exception error) when (error is not RefusalException)
        {
            // The archive, the XML and the numbers in it each fail with exceptions of their own.
            throw RefusalException.Invalid("table.notWorkbook", error.Message[..Math.Min(error.Message.Length, Problems.NameLength)]);
        }
    }

    private static List<Grid> Sheets(XlsxPackage package)
    {
        var main = package.LinksOf("").Find(link => link.Kind == "officeDocument") ?? throw new InvalidDataException("It has no workbook.");
        var links = package.LinksOf(main.Path);
        var limits = new WorkbookLimits();
        var context = new XlsxContext(SharedTexts(package, links, limits), Styles(package, links, limits), limits);
        List<(string Path, SheetBuilder Builder)> sheets = [];
        using var part = package.Open(main.Path);
        foreach (var child in part.Children())
        {
            if (child == "workbookPr")
                context = context with { CountsFrom1904 = part.IsOn("date1904") };
            else if (child == "calcPr")
                context = context with { WantsCalculation = part.IsOn("fullCalcOnLoad") };
            else if (child == "sheets")
                sheets.AddRange(Worksheets(part, links, limits));
        }

        return sheets.ConvertAll(sheet =>
        {
            using var cells = package.Open(sheet.Path);
            return new XlsxSheet(cells, context, sheet.Builder).Read();
        });
    }

    /// <summary>A sheet that is only a chart is left out.</summary>
    private static IEnumerable<(string Path, SheetBuilder Builder)> Worksheets(XlsxPart part, List<XlsxLink> links, WorkbookLimits limits)
    {
        foreach (var _ in part.Children("sheet"))
        {
            limits.CountSheet();
            var id = part.LinkId;
            if (links.Find(link => link.Id == id) is { Kind: "worksheet" } sheet)
                yield return (
                    sheet.Path,
                    new SheetBuilder(GridCell.Briefly(part["name"] ?? ""), part["state"] is "hidden" or "veryHidden", limits)
                );
        }
    }

    private static List<string> SharedTexts(XlsxPackage package, List<XlsxLink> links, WorkbookLimits limits)
    {
        List<string> texts = [];
        if (links.Find(link => link.Kind == "sharedStrings") is not { } shared)
            return texts;

        using var part = package.Open(shared.Path);
        foreach (var _ in part.Children("si"))
        {
            limits.CountDefinition();
            texts.Add(GridCell.Shortened(part.RichText()));
        }

        return texts;
    }

    private static XlsxStyles Styles(XlsxPackage package, List<XlsxLink> links, WorkbookLimits limits)
    {
        var styles = new XlsxStyles(limits);
        if (links.Find(link => link.Kind == "styles") is not { } found)
            return styles;

        using var part = package.Open(found.Path);
        styles.Read(part);
        return styles;
    }
}
