using System.Globalization;
using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace GearInspect.Reports.Quality;

/// <summary>
/// Readings around a gear, the same for the bench and for the report. Space 1 is at the top, and the others follow clockwise.
/// The green ring is as wide as the limit, so the readings pass while they all fit in it.
/// </summary>
internal sealed class PolarPlot
{
    // Radii in the plot, whose numbered rim is at 1.
    private const double Middle = 0.6;
    private const double HalfBand = 0.3;
    private const double Edge = 1.25;
    private const int MostNumbers = 12;

    private readonly RunoutTrace _round;
    private readonly CheckResult _step;
    private readonly double _middleMm;
    private readonly double _widthMm;

    private PolarPlot(CheckResult step, RunoutTrace round)
    {
        _step = step;
        _round = round;
        var extent = step.Extremes ?? new ValueRange(Unit.Mm.Of(0), Unit.Mm.Of(0));
        _middleMm = (double)(extent.Least + extent.Most).ToMm() / 2;
        _widthMm = (double)Math.Max(Math.Max(extent.Width.ToMm(), step.Target.UpperLimit?.ToMm() ?? 0), 0.001m);
    }

    /// <summary>The plot of a step's readings around the gear, or null for a step whose readings have no places.</summary>
    public static PlotModel? Of(CheckResult step) => step.Trace is { } round ? new PolarPlot(step, round).Draw() : null;

    private static DataPoint At(double radius, double angle) => new(radius * Math.Sin(angle), radius * Math.Cos(angle));

    private static LinearAxis HiddenAxis(AxisPosition side) =>
        new()
        {
            Position = side,
            Minimum = -Edge,
            Maximum = Edge,
            IsAxisVisible = false,
        };

    private static PolygonAnnotation Disc(double radius, OxyColor fill, OxyColor stroke)
    {
        var disc = new PolygonAnnotation
        {
            Fill = fill,
            Stroke = stroke,
            StrokeThickness = 1,
            Layer = AnnotationLayer.BelowSeries,
        };
        disc.Points.AddRange(Enumerable.Range(0, 72).Select(corner => At(radius, corner * Math.PI / 36)));
        return disc;
    }

    private PlotModel Draw()
    {
        var plot = Palette.Blank(title: null);
        plot.PlotType = PlotType.Cartesian;
        plot.PlotAreaBorderThickness = new OxyThickness(0);
        plot.Padding = new OxyThickness(0);
        plot.Axes.Add(HiddenAxis(AxisPosition.Bottom));
        plot.Axes.Add(HiddenAxis(AxisPosition.Left));

        AddRings(plot);
        AddNumbers(plot);
        AddReadings(plot);
        AddPointer(plot);
        return plot;
    }

    private void AddRings(PlotModel plot)
    {
        plot.Annotations.Add(Disc(1, OxyColors.White, Palette.Rule));
        if (_step.Target.UpperLimit is not { } limit)
            return;

        var half = HalfBand * (double)limit.ToMm() / _widthMm;
        plot.Annotations.Add(Disc(Middle + half, Palette.GreenTint, Palette.Green));
        plot.Annotations.Add(Disc(Middle - half, OxyColors.White, Palette.Green));
    }

    private void AddNumbers(PlotModel plot)
    {
        var stride = (int)Math.Ceiling(_round.Teeth / (double)MostNumbers);
        for (var space = 1; space + stride / 2 <= _round.Teeth; space += stride)
        {
            plot.Annotations.Add(
                new TextAnnotation
                {
                    Text = space.ToString(CultureInfo.InvariantCulture),
                    TextPosition = At(1.12, AngleOf(space)),
                    TextVerticalAlignment = VerticalAlignment.Middle,
                    StrokeThickness = 0,
                }
            );
        }
    }

    private void AddReadings(PlotModel plot)
    {
        var colour = _step.Verdict.IsFailure() ? Palette.Red : Palette.Blue;
        var line = new LineSeries
        {
            Color = colour,
            MarkerFill = colour,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3,
        };
        line.Points.AddRange(_round.Points.Select(point => At(RadiusOf(point.Measured), point.Angle)));
        if (_round.IsWhole)
            line.Points.Add(line.Points[0]);

        plot.Series.Add(line);
    }

    /// <summary>It shows the space to measure next, and once all are measured the direction of the eccentricity.</summary>
    private void AddPointer(PlotModel plot)
    {
        if (_step.Eccentricity is { Mm: > 0 } eccentricity)
            plot.Series.Add(Spoke(double.DegreesToRadians(eccentricity.Degrees), Palette.Ink));
        else if (!_round.IsWhole)
            plot.Series.Add(Spoke(AngleOf(_round.NextSpace), Palette.Amber));
    }

    private static LineSeries Spoke(double angle, OxyColor colour) =>
        new()
        {
            Color = colour,
            LineStyle = LineStyle.Dash,
            Points = { At(0, angle), At(1, angle) },
        };

    private double AngleOf(int space) => 2 * Math.PI * (space - 1) / _round.Teeth;

    private double RadiusOf(Quantity value) => Middle + 2 * HalfBand * ((double)value.ToMm() - _middleMm) / _widthMm;
}
