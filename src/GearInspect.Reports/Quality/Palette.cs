using System.Globalization;
using OxyPlot;

namespace GearInspect.Reports.Quality;

/// <summary>The look that all charts share.</summary>
internal static class Palette
{
    public static readonly OxyColor Ink = OxyColor.Parse("#16202A");
    public static readonly OxyColor Blue = OxyColor.Parse("#175D9C");
    public static readonly OxyColor Red = OxyColor.Parse("#AD1C12");
    public static readonly OxyColor Amber = OxyColor.Parse("#8A5F00");
    public static readonly OxyColor Green = OxyColor.Parse("#14642F");
    public static readonly OxyColor GreenTint = OxyColor.Parse("#E1F3E6");
    public static readonly OxyColor Rule = OxyColor.Parse("#D5DCE3");

    public static PlotModel Blank(string? title) =>
        new()
        {
            Title = title,
            TitleFontSize = 14,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            // OxyPlot knows the widths of letters only under this name. Liberation Sans has the same widths, and stands in on Linux.
            DefaultFont = "Arial",
            TextColor = Ink,
            PlotAreaBorderColor = Rule,
            Culture = CultureInfo.InvariantCulture,
        };
}
