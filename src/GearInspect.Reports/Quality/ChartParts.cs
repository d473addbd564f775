using GearInspect.Inspections.Texts;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using static GearInspect.Reports.Quality.Palette;

namespace GearInspect.Reports.Quality;

/// <summary>A horizontal line of a chart, with its name.</summary>
internal sealed record ChartLevel(double Y, string Text, OxyColor Colour, LineStyle Style);

/// <summary>The axes, lines and traces that charts are made of. Margins are worked out here, since OxyPlot's guess of a text's width clips digits.</summary>
internal sealed class ChartParts(Translator t)
{
    private const double LetterWidth = 7;
    private const int MostPlaceLabels = 8;
    private const int LettersAcross = 56;
    private const int LongestPlaceLabel = 16;

    // Two names need this share of the plot's height between them.
    private const double NameSpacing = 0.085;

    /// <summary>An axis with a place for each point, from 1, and as many of their names as have room.</summary>
    public static LinearAxis Places(IReadOnlyList<string> names)
    {
        var shortened = names.Select(name => name.Length > LongestPlaceLabel ? "…" + name[^(LongestPlaceLabel - 1)..] : name).ToList();
        var longest = shortened.Max(name => name.Length);
        var room = longest <= 3 ? 2 * MostPlaceLabels : Math.Min(MostPlaceLabels, LettersAcross / (longest + 2));
        return new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Minimum = 0.5,
            Maximum = names.Count + 0.5,
            MajorStep = Math.Ceiling((double)names.Count / room),
            MinorTickSize = 0,
            LabelFormatter = place => shortened.ElementAtOrDefault((int)Math.Round(place) - 1) ?? "",
        };
    }

    /// <summary>Adds a second row below a plot's places, with the dates of some of them.</summary>
    public static PlotModel WithDates(PlotModel plot, IReadOnlyList<string> dates)
    {
        var places = plot.Axes.First(axis => axis.Position == AxisPosition.Bottom);
        var row = Places(dates);
        row.MajorStep = places.MajorStep * Math.Ceiling(row.MajorStep / places.MajorStep);
        row.PositionTier = 1;
        row.TickStyle = TickStyle.None;
        row.AxisTickToLabelDistance = 7;
        plot.AxisTierDistance = 0;
        plot.Axes.Add(row);
        return plot;
    }

    public static LineSeries Line(OxyColor colour, MarkerType marker) =>
        new()
        {
            Color = colour,
            MarkerFill = colour,
            MarkerType = marker,
            MarkerSize = 3,
            StrokeThickness = 1.2,
        };

    /// <summary>A point that signals differs in shape and size too.</summary>
    public static void Trace(PlotModel plot, IEnumerable<(double? Value, bool Signals)> points)
    {
        var line = Line(Blue, MarkerType.Circle);
        var signals = new ScatterSeries
        {
            MarkerFill = Red,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 6,
        };
        foreach (var (index, point) in points.Index())
        {
            if (point.Value is not { } value)
                continue;

            line.Points.Add(new DataPoint(index + 1, value));
            if (point.Signals)
                signals.Points.Add(new ScatterPoint(index + 1, value));
        }

        plot.Series.Add(line);
        plot.Series.Add(signals);
    }

    /// <summary>Draws lines across a plot that has its left axis. Their names stand in the right margin, moved apart where they would touch.</summary>
    public static void AddLevels(PlotModel plot, IReadOnlyList<ChartLevel> levels)
    {
        var scale = plot.Axes.First(axis => axis.Position == AxisPosition.Left);
        var spacing = NameSpacing * (scale.Maximum - scale.Minimum);
        var lastName = double.NegativeInfinity;
        foreach (var level in levels.OrderBy(level => level.Y))
        {
            plot.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Horizontal,
                    Y = level.Y,
                    Color = level.Colour,
                    LineStyle = level.Style,
                    Layer = AnnotationLayer.BelowSeries,
                }
            );
            if (level.Text.Length == 0)
                continue;

            lastName = Math.Max(level.Y, lastName + spacing);
            plot.Annotations.Add(new MarginName(level, lastName));
        }

        var left = Math.Max(scale.FormatValue(scale.Minimum).Length, scale.FormatValue(scale.Maximum).Length);
        var right = levels.Select(level => level.Text.Length).DefaultIfEmpty().Max();
        plot.PlotMargins = new OxyThickness(LetterWidth * left + 14, double.NaN, Math.Max(LetterWidth * right + 6, 30), double.NaN);
    }

    /// <summary>An axis of sizes whose labels all have the same number of decimals.</summary>
    public LinearAxis Scale(AxisPosition side, IReadOnlyList<double> shown, int mostSteps = 6)
    {
        var margin = Math.Max(0.12 * (shown.Max() - shown.Min()), 1e-4);
        var least = shown.Min() == 0 && side == AxisPosition.Left ? 0 : shown.Min() - margin;
        var most = shown.Max() + margin;
        var step = RoundStep((most - least) / mostSteps);
        var decimals = Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - 1e-9));
        return new LinearAxis
        {
            Position = side,
            Minimum = least,
            Maximum = most,
            MajorStep = step,
            MinorStep = step,
            MinorTickSize = 0,
            LabelFormatter = value => t.Fixed(value, decimals),
        };
    }

    /// <summary>The next of 1, 2, 5, 10… times a power of ten.</summary>
    private static double RoundStep(double atLeast)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(atLeast)));
        double[] factors = [1, 2, 5, 10];
        return power * factors.First(factor => factor * power >= atLeast * (1 - 1e-9));
    }

    private sealed class MarginName(ChartLevel level, double y) : Annotation
    {
        public override OxyRect GetClippingRect() => OxyRect.Everything;

        public override void Render(IRenderContext rc)
        {
            var place = new ScreenPoint(PlotModel.PlotArea.Right + 5, PlotModel.DefaultYAxis.Transform(y));
            rc.DrawText(place, level.Text, level.Colour, ActualFont, ActualFontSize, verticalAlignment: VerticalAlignment.Middle);
        }
    }
}
