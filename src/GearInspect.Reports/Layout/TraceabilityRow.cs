using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Reports.Layout;

/// <summary>The last row of a numbered document, which leads from the paper to its record.</summary>
/// <param name="Url">The record's address, or null for a station with no public address.</param>
internal sealed record TraceabilityRow(string Number, Verdict Verdict, string StationCode, string ChainHead, string? Url)
{
    public static string RecordFileName(string number) => number + ".json";

    /// <param name="lines">What else the row says, above the way to the record.</param>
    public Row ToRow(Translator t, params string[] lines)
    {
        var attached = t["annex.attached", RecordFileName(Number)];
        var record = Url is null ? attached : $"{attached} {t["annex.record", Url]}";
        var text = new Cell(
            string.Join('\n', lines.Append(record)),
            8.6,
            t["annex.traceability"],
            t["annex.chain", StationCode, ChainHead],
            Size: 7.5
        );
        var code = new Cell("", 1.4) { QrCode = Url ?? $"{Number}\n{t.Show(Verdict)}\n{ChainHead}", PictureHeight = 66 };
        return new Row(text, code) { KeepWithNext = true };
    }
}
