using GearInspect.Gears.Drives;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static GearInspect.Reports.Quality.Palette;

namespace GearInspect.Reports.Quality;

/// <summary>The charts, the same for a page and for a PDF.</summary>
internal sealed class Charts(Translator t)
{
    private static readonly OxyColor[] Appraisers = [Blue, Amber, Green, OxyColor.Parse("#7A3E9D"), Red];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    public PlotModel Means(ControlChart chart)
    {
        var (points, typical) = (chart.Points, chart.Typical);
        double?[] specification = chart.IsIndividuals ? [chart.Lower, chart.Upper] : [];
        var plot = Plot(
            t[chart.IsIndividuals ? "chart.individuals" : "chart.means"],
            points.Count,
            [.. points.Select(point => point.Mean), typical.Lcl, typical.Ucl, .. specification.OfType<double>()]
        );
        Lines(plot, typical.Lcl, chart.Mean, typical.Ucl);
        foreach (var limit in specification.OfType<double>())
            plot.Annotations.Add(Level(limit, t["chart.specification"], Red, LineStyle.Solid, 0.01));
        Trace(plot, points.Select(point => ((double?)point.Mean, point.Signal is not null)));
        return plot;
    }

    public PlotModel Ranges(ControlChart chart)
    {
        var typical = chart.Typical;
        var plot = Plot(
            t[chart.IsIndividuals ? "chart.movingRanges" : "chart.ranges"],
            chart.Points.Count,
            [0, typical.RangeUcl, .. chart.Points.Select(point => point.Range ?? 0)]
        );
        Lines(plot, typical.RangeLcl > 0 ? typical.RangeLcl : null, typical.RangeCentre, typical.RangeUcl);
        Trace(plot, chart.Points.Select(point => (point.Range, point.Range > point.RangeUcl)));
        return plot;
    }

    public PlotModel Histogram(ControlChart chart)
    {
        // Each class holds a whole number of the steps in which the values come, or some would look fuller than they are.
        var sorted = chart.Values.Distinct().Order().ToList();
        var digit = sorted.Zip(sorted.Skip(1), (low, high) => high - low).DefaultIfEmpty(0.001).Min();
        var (least, most) = (chart.Values.Min(), chart.Values.Max());
        var width = digit * Math.Max(1, Math.Ceiling((most - least) / Math.Ceiling(Math.Sqrt(chart.Values.Count)) / digit));
        var classes = chart
            .Values.CountBy(value => Math.Floor((value - least + digit / 2) / width))
            .Select(each => new RectangleBarItem(
                least - digit / 2 + each.Key * width,
                0,
                least - digit / 2 + (each.Key + 1) * width,
                each.Value
            ))
            .ToList();
        var limits = new[] { chart.Lower, chart.Upper }.OfType<double>().ToList();

        var plot = Blank(t["chart.histogram"]);
        plot.Axes.Add(Scale(AxisPosition.Bottom, [least - width, most + width, .. limits]));
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Minimum = 0,
                MaximumPadding = 0.1,
                MinimumMajorStep = 1,
                MinorTickSize = 0,
            }
        );
        var bars = new RectangleBarSeries
        {
            FillColor = OxyColor.Parse("#9DC1E2"),
            StrokeColor = Blue,
            LabelFormatString = null,
        };
        classes.ForEach(bars.Items.Add);
        plot.Series.Add(bars);
        foreach (var limit in limits)
            plot.Annotations.Add(
                new LineAnnotation
                {
                    Type = LineAnnotationType.Vertical,
                    X = limit,
                    Color = Red,
                    LineStyle = LineStyle.Solid,
                    StrokeThickness = 1.5,
                }
            );
        return plot;
    }

    /// <summary>Each appraiser's mean, or range, on each part.</summary>
    public PlotModel ByAppraiser(GaugeStudy study, bool ranges)
    {
        double Value(IEnumerable<double> trials) => ranges ? trials.Max() - trials.Min() : trials.Average();
        var limit = study.MeanRange * (1 + 3 * RangeConstants.Of(study.Trials).D3 / RangeConstants.Of(study.Trials).D2);
        var plot = Plot(
            t[ranges ? "chart.studyRanges" : "chart.studyMeans"],
            study.Parts.Count,
            [.. study.Cells.Select(Value), .. ranges ? new[] { 0, limit } : []]
        );
        plot.Axes[0].LabelFormatter = place => study.Parts.ElementAtOrDefault((int)Math.Round(place) - 1) ?? "";
        plot.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop });
        if (ranges)
            Lines(plot, null, study.MeanRange, limit);
        foreach (var (index, appraiser) in study.Appraisers.Index())
        {
            var colour = Appraisers[index % Appraisers.Length];
            var series = new LineSeries
            {
                Title = appraiser,
                Color = colour,
                MarkerFill = colour,
                MarkerType = Markers[index % Markers.Length],
                MarkerSize = 3.5,
                StrokeThickness = 1.2,
            };
            series.Points.AddRange(study.Parts.Select((part, place) => new DataPoint(place + 1, Value(study.Cells[(part, appraiser)]))));
            plot.Series.Add(series);
        }
        return plot;
    }

    /// <summary>A point that signals differs in shape and size too.</summary>
    private static void Trace(PlotModel plot, IEnumerable<(double? Value, bool Signals)> points)
    {
        var line = new LineSeries
        {
            Color = Blue,
            MarkerFill = Blue,
            MarkerType = MarkerType.Circle,
            MarkerSize = 3,
            StrokeThickness = 1.2,
        };
        var signals = new ScatterSeries
        {
            MarkerFill = Red,
            MarkerType = MarkerType.Diamond,
            MarkerSize = 6,
        };
        foreach (var (index, point) in points.Index().Where(each => each.Item.Value is not null))
        {
            line.Points.Add(new DataPoint(index + 1, point.Value!.Value));
            if (point.Signals)
                signals.Points.Add(new ScatterPoint(index + 1, point.Value.Value));
        }
        plot.Series.Add(line);
        plot.Series.Add(signals);
    }

    private static LineAnnotation Level(double y, string text, OxyColor colour, LineStyle style, double textAt = 0.99) =>
        new()
        {
            Type = LineAnnotationType.Horizontal,
            Y = y,
            Text = text,
            Color = colour,
            TextColor = colour,
            LineStyle = style,
            TextLinePosition = textAt,
            TextHorizontalAlignment = textAt < 0.5 ? HorizontalAlignment.Left : HorizontalAlignment.Right,
            TextVerticalAlignment = VerticalAlignment.Bottom,
            Layer = AnnotationLayer.BelowSeries,
        };

    private PlotModel Plot(string title, int points, IReadOnlyList<double> shown)
    {
        var plot = Blank(title);
        plot.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Minimum = 0.5,
                Maximum = points + 0.5,
                MinimumMajorStep = 1,
                MinorTickSize = 0,
            }
        );
        plot.Axes.Add(Scale(AxisPosition.Left, shown));
        return plot;
    }

    private LinearAxis Scale(AxisPosition side, IReadOnlyList<double> shown)
    {
        var margin = Math.Max(0.14 * (shown.Max() - shown.Min()), 1e-5);
        return new LinearAxis
        {
            Position = side,
            Minimum = shown.Min() == 0 ? 0 : shown.Min() - margin,
            Maximum = shown.Max() + margin,
            MinorTickSize = 0,
            IntervalLength = side == AxisPosition.Left ? 40 : 90,
            LabelFormatter = value => t.Show(value),
        };
    }

    private void Lines(PlotModel plot, double? lower, double centre, double upper)
    {
        plot.Annotations.Add(Level(centre, "", Ink, LineStyle.Dot));
        plot.Annotations.Add(Level(upper, t["chart.ucl"], Amber, LineStyle.Dash));
        if (lower is { } limit)
            plot.Annotations.Add(Level(limit, t["chart.lcl"], Amber, LineStyle.Dash));
    }
}
