using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static GearInspect.Reports.Quality.Palette;

namespace GearInspect.Reports.Quality;

/// <summary>An instrument's errors beside its limits: along its range by certificate, and over time by intermediate check.</summary>
internal sealed class FitnessCharts(Instrument instrument, Translator t)
{
    private static readonly OxyColor[] ByAge = [Blue, Amber, Green, OxyColor.Parse("#7A3E9D")];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    private ChartParts Parts => new(t);

    /// <summary>The newest certificate has a bar of ±U at each point.</summary>
    /// <param name="certificates">Newest first, each with points.</param>
    public PlotModel Errors(IReadOnlyList<Calibration> certificates)
    {
        var shown = certificates.Take(ByAge.Length).ToList();
        var points = shown.SelectMany(certificate => certificate.Points!).ToList();
        var plot = Plot("chart.errors", points.Max(point => point.Under(AcceptanceRule.ErrorPlusUncertainty)));
        plot.Axes.Add(Parts.Scale(AxisPosition.Bottom, [.. points.Select(point => (double)point.Reference)]));
        plot.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomCenter,
                LegendOrientation = LegendOrientation.Horizontal,
            }
        );

        var bars = new ScatterErrorSeries { ErrorBarColor = Blue, MarkerType = MarkerType.None };
        bars.Points.AddRange(
            shown[0]
                .Points!.Select(point => new ScatterErrorPoint((double)point.Reference, (double)point.Error, 0, (double)point.Uncertainty))
        );
        plot.Series.Add(bars);
        foreach (var (age, certificate) in shown.Index())
        {
            var line = ChartParts.Line(ByAge[age], Markers[age]);
            line.Title = $"{certificate.Certificate} ({t.Show(certificate.CalibratedOn)})";
            line.LineStyle = age == 0 ? LineStyle.Solid : LineStyle.Dash;
            line.Points.AddRange(
                certificate
                    .Points!.OrderBy(point => point.Reference)
                    .Select(point => new DataPoint((double)point.Reference, (double)point.Error))
            );
            plot.Series.Add(line);
        }

        return plot;
    }

    /// <param name="checks">Oldest first.</param>
    public PlotModel Checks(IReadOnlyList<IntermediateCheck> checks)
    {
        var plot = Plot("chart.checks", checks.Max(check => Math.Abs(check.Error)));
        plot.Axes.Add(ChartParts.Places([.. checks.Select(check => t.Date(check.At))]));
        ChartParts.Trace(plot, checks.Select(check => ((double?)check.Error, !check.Passed)));
        return plot;
    }

    private PlotModel Plot(string title, decimal largest)
    {
        var reach = (double)Math.Max(Math.Max(largest, instrument.MaxError ?? 0), instrument.Resolution);
        var plot = Blank(t[title, instrument.Unit]);
        plot.Axes.Add(Parts.Scale(AxisPosition.Left, [-reach, reach]));

        List<ChartLevel> levels = [new(0, "", Ink, LineStyle.Dot)];
        if (instrument.MaxError is { } limit)
            levels.AddRange(
                new[] { limit, -limit }.Select(each => new ChartLevel(
                    (double)each,
                    t["chart.maxError", t.Signed(each)],
                    Red,
                    LineStyle.Solid
                ))
            );

        ChartParts.AddLevels(plot, levels);
        return plot;
    }
}
