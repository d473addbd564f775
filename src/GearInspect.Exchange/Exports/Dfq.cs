using System.Globalization;
using System.Text;
using GearInspect.Inspections;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Rules;
using GearInspect.Inspections.Texts;
using GearInspect.Reports.Pdf;

namespace GearInspect.Reports.Exports;

/// <summary>The Q-DAS ASCII transfer format, with the accepted readings of reported pieces.</summary>
internal static class Dfq
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(
        1252,
        EncoderFallback.ReplacementFallback,
        DecoderFallback.ReplacementFallback
    )!;

    /// <summary>
    /// Goes through the inspections twice, because the file must begin with all its characteristics. Pieces whose limits
    /// differ, as they do with other pins, become parts of their own under the same number.
    /// </summary>
    public static void Write(Stream output, IEnumerable<Exported> inspections, Translator t, TimeZoneInfo zone)
    {
        using var file = new StreamWriter(output, Windows1252, leaveOpen: true) { NewLine = "\r\n" };
        void Line(string key, int index, string text)
        {
            if (text.Length > 0)
                file.WriteLine(FormattableString.Invariant($"{key}/{index} {text}"));
        }

        var reported = inspections.Where(each => each.Report is not null);
        var parts = reported.Select(each => Describe(each.Inspection, t)).DistinctBy(part => part.Identity).ToList();
        var (before, count) = (new Dictionary<string, int>(), 0);
        file.WriteLine(FormattableString.Invariant($"K0100 {parts.Sum(part => part.Checks.Count)}"));
        foreach (var (index, part) in parts.Index())
        {
            before[part.Identity] = count;
            foreach (var (key, text) in part.Fields)
                Line(key, index + 1, text);
            foreach (var check in part.Checks)
            {
                count++;
                foreach (var (key, text) in check)
                    Line(key, count, text);
            }
        }

        foreach (var (inspection, report) in reported)
        {
            var first = before[Describe(inspection, t).Identity] + 1;
            foreach (
                var (index, reading) in Checks(inspection)
                    .Index()
                    .SelectMany(step => step.Item.Readings.Select(reading => (first + step.Index, reading)))
            )
            {
                Line("K0001", index, Text(ReadingRows.InGearUnit(reading, inspection.Plan.Unit)));
                Line("K0002", index, "0");
                Line(
                    "K0004",
                    index,
                    TimeZoneInfo.ConvertTime(reading.Reading.At, zone).ToString("dd.MM.yyyy'/'HH:mm:ss", CultureInfo.InvariantCulture)
                );
                Line("K0006", index, report!.Lot.Length > 0 ? "#" + Text(report.Lot, 14) : "");
                Line("K0014", index, Text(report.Serial, 40));
            }
        }
    }

    private static IEnumerable<StepResult> Checks(Evaluation inspection) =>
        inspection.Steps.Where(step => step.Step.Characteristic != Characteristic.PinDiameter);

    private static Described Describe(Evaluation inspection, Translator t)
    {
        var (snapshot, unit) = (inspection.Record.Snapshot, inspection.Plan.Unit);
        return new Described(
            [("K1001", Text(snapshot.Part.Number, 30)), ("K1002", Text(snapshot.Part.Description, 80)), ("K1004", Text(snapshot.Revision))],
            [
                .. from each in Checks(inspection).Index()
                let target = each.Item.Target
                let gauge = each.Item.Readings is [var taken, ..] ? taken.Instrument : each.Item.Instruments[0]
                select new[]
                {
                    ("K2001", Text(each.Index + 1)),
                    ("K2002", Text(t[each.Item.Step.Name], 80)),
                    ("K2004", "0"),
                    ("K2022", unit == Unit.In ? "5" : "3"),
                    ("K2101", Text(target.Nominal.Value)),
                    ("K2110", Text(target.Lower)),
                    ("K2111", Text(target.Upper)),
                    ("K2142", unit.Symbol()),
                    ("K2401", Text(gauge.Tag, 40)),
                    ("K2404", Text(Units.Trim(Math.Round(unit.FromMm(gauge.Unit.ToMm(gauge.Resolution)), 7)))),
                },
            ],
            snapshot.Part.Number
        );
    }

    /// <summary>The format has no escaping, so control characters go, and each field is cut to its length.</summary>
    private static string Text(object? value, int length = 22) =>
        string.Concat(
            (Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")
                .EnumerateRunes()
                .Where(rune => !Rune.IsControl(rune))
                .Take(length)
                .Select(rune => rune.IsBmp ? (char)rune.Value : '?')
        );

    private sealed record Described((string Key, string Text)[] Fields, List<(string Key, string Text)[]> Checks, string WholeNumber)
    {
        public string Identity { get; } =
            string.Join('\n', Checks.SelectMany(check => check).Concat(Fields).Select(field => field.Text).Append(WholeNumber));
    }
}
