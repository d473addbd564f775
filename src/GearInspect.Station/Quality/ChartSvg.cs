using System.Xml.Linq;
using Microsoft.AspNetCore.Html;
using OxyPlot;

namespace GearInspect.Station.Quality;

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
        var svg = XDocument.Parse(SvgExporter.ExportToString(plot, width, height, isDocument: false).TrimStart('\uFEFF')).Root!;

        // The content security policy forbids style attributes, and SVG takes the same properties as attributes of their own.
        foreach (var style in svg.Descendants().Attributes("style").ToList())
        {
            foreach (var property in style.Value.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(text => text.Split(':', 2)))
                style.Parent!.SetAttributeValue(property[0].Trim(), property[1]);
            style.Remove();
        }

        // Every chart numbers its clip paths from one, and a page has several charts.
        var own = Guid.NewGuid().ToString("N");
        foreach (var name in svg.Descendants().Attributes().Where(attribute => attribute.Name == "id" || attribute.Name == "clip-path"))
            name.Value = name.Value.Replace("clipPath", "clip" + own, StringComparison.Ordinal);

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
        svg.ReplaceAttributes(
            new XAttribute("class", "chart"),
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("role", "group"),
            new XAttribute("aria-label", plot.Title)
        );
        return new HtmlString(svg.ToString(SaveOptions.DisableFormatting));
    }
}
