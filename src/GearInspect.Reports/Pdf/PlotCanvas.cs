using OxyPlot;
using PdfSharp.Drawing;

namespace GearInspect.Reports.Pdf;

/// <summary>Lets OxyPlot draw on a PDF page, as vectors in the report's own font.</summary>
internal sealed class PlotCanvas(XGraphics canvas) : ClippingRenderContext
{
    // OxyPlot lays out for a screen, whose 12-pixel text is too large for this form.
    private const double Scale = 0.62;

    private XGraphicsState? _unclipped;

    public static void Draw(XGraphics canvas, IPlotModel plot, XRect room)
    {
        var before = canvas.Save();
        canvas.TranslateTransform(room.X, room.Y);
        canvas.ScaleTransform(Scale);
        plot.Update(updateData: true);
        plot.Render(new PlotCanvas(canvas) { RendersToScreen = false }, new OxyRect(0, 0, room.Width / Scale, room.Height / Scale));
        canvas.Restore(before);
    }

    /// <summary>The plot as SVG, with its texts measured in the report's font, which has the widths of Arial.</summary>
    public static string ToSvg(IPlotModel plot, int width, int height)
    {
        using var ruler = XGraphics.CreateMeasureContext(new XSize(width, height), XGraphicsUnit.Point, XPageDirection.Downwards);
        return SvgExporter.ExportToString(plot, width, height, isDocument: false, new PlotCanvas(ruler));
    }

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && Pen(stroke, thickness, dashArray) is { } pen)
            canvas.DrawLines(pen, Points(points));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 2 && fill.IsVisible())
            canvas.DrawPolygon(new XSolidBrush(Colour(fill)), Points(points), XFillMode.Winding);
        if (points.Count > 2 && Pen(stroke, thickness, dashArray) is { } pen)
            canvas.DrawPolygon(pen, Points(points));
    }

    /// <summary>These charts turn no text.</summary>
    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        var (font, size) = (Typeface.Font(fontSize, fontWeight > 500), MeasureText(text, fontFamily, fontSize, fontWeight));
        var corner = new XPoint(
            p.X - size.Width * ((int)horizontalAlignment + 1) / 2,
            p.Y - size.Height * ((int)verticalAlignment + 1) / 2
        );
        if (!string.IsNullOrEmpty(text))
            canvas.DrawString(Typeface.Printable(text, font), font, new XSolidBrush(Colour(fill)), corner, XStringFormats.TopLeft);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var font = Typeface.Font(fontSize, fontWeight > 500);
        var size = canvas.MeasureString(Typeface.Printable(text ?? "", font), font);
        return new OxySize(size.Width, size.Height);
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        _unclipped = canvas.Save();
        canvas.IntersectClip(new XRect(clippingRectangle.Left, clippingRectangle.Top, clippingRectangle.Width, clippingRectangle.Height));
    }

    protected override void ResetClip() => canvas.Restore(_unclipped!);

    private static XPoint[] Points(IList<ScreenPoint> points) => [.. points.Select(point => new XPoint(point.X, point.Y))];

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.R, colour.G, colour.B);

    private static XPen? Pen(OxyColor stroke, double thickness, double[]? dashes) =>
        !stroke.IsVisible() || thickness <= 0 ? null
        : dashes is { Length: > 0 } ? new XPen(Colour(stroke), thickness) { DashPattern = dashes }
        : new XPen(Colour(stroke), thickness);
}
