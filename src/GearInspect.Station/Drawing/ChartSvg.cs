using System.Xml.Linq;
using GearInspect.Reports.Pdf;
using Microsoft.AspNetCore.Html;
using OxyPlot;

namespace GearInspect.Station.Drawing;

/// <summary>An OxyPlot chart inside a page.</summary>
internal static class ChartSvg
{
    /// <param name="links">For points that lead somewhere: where each lies in the data, its address and its name.</param>
    public static IHtmlContent Of(
        PlotModel plot,
        int width,
        int height,
        IEnumerable<(double X, double Y, string Url, string Name)>? links = null
    )
    {
        var svg = Export(plot, width, height, Guid.NewGuid().ToString("N"));
        var names = svg.Name.Namespace;
        svg.Add(
            links?.Select(link => new XElement(
                names + "a",
                new XAttribute("href", link.Url),
                new XAttribute("aria-label", link.Name),
                new XElement(names + "title", link.Name),
                new XElement(
                    names + "circle",
                    new XAttribute("cx", plot.DefaultXAxis.Transform(link.X)),
                    new XAttribute("cy", plot.DefaultYAxis.Transform(link.Y)),
                    new XAttribute("r", 8)
                )
            ))
        );
        return Finish(svg, width, height, "group", plot.Title);
    }

    /// <summary>A square plot whose markup changes only when the plot does, so that a live page need not redraw it.</summary>
    /// <param name="id">It sets the plot apart from the others on its page.</param>
    public static IHtmlContent Picture(PlotModel plot, int side, string id, string name) =>
        Finish(Export(plot, side, side, id), side, side, "img", name);

    private static XElement Export(PlotModel plot, int width, int height, string id)
    {
        // OxyPlot's own measure of a text is too short, and it cuts a legend to that measure. Other plots need not wait for the font.
        var markup =
            plot.Legends.Count > 0
                ? PlotCanvas.ToSvg(plot, width, height)
                : SvgExporter.ExportToString(plot, width, height, isDocument: false);
        var svg = XDocument.Parse(markup.TrimStart('\uFEFF')).Root!;

        // The content security policy forbids style attributes, and SVG takes the same properties as attributes of their own.
        foreach (var style in svg.Descendants().Attributes("style").ToList())
        {
            foreach (var property in style.Value.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split(':', 2)))
                style.Parent!.SetAttributeValue(property[0].Trim(), property[1]);
            style.Remove();
        }

        // Every chart numbers its clip paths from one, and a page has several charts.
        foreach (var name in svg.Descendants().Attributes().Where(attribute => attribute.Name == "id" || attribute.Name == "clip-path"))
            name.Value = name.Value.Replace("clipPath", "clip" + id, StringComparison.Ordinal);

        return svg;
    }

    private static HtmlString Finish(XElement svg, int width, int height, string role, string name)
    {
        svg.ReplaceAttributes(
            new XAttribute("class", "chart"),
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("role", role),
            new XAttribute("aria-label", name)
        );
        return new HtmlString(svg.ToString(SaveOptions.DisableFormatting));
    }
}
