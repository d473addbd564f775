using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>
/// The administrative data of a Digital Calibration Certificate (PTB's DCC). It only proposes an entry:
/// a person confirms the instrument, and adds the accreditation and the uncertainty. A signature in the file is not checked.
/// </summary>
internal sealed record DigitalCertificate(
    string Certificate,
    string? Laboratory,
    DateOnly CalibratedOn,
    DateOnly? DueOn,
    IReadOnlyList<string> SerialNumbers
)
{
    public const int MaxMegabytes = 20,
        MaxBytes = MaxMegabytes * 1024 * 1024;

    private const int MaxDepth = 64;
    private static readonly XNamespace Dcc = "https://ptb.de/dcc";

    static DigitalCertificate() => System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);

    public bool IsFor(Instrument instrument) => SerialNumbers.Contains(instrument.SerialNumber, StringComparer.OrdinalIgnoreCase);

    /// <exception cref="RefusalException">It is no such file, or lacks its number or its date.</exception>
    public static DigitalCertificate Read(byte[] xml, Language language)
    {
        var data =
            Load(xml) is { } root && root.Name == Dcc + "digitalCalibrationCertificate" ? root.Element(Dcc + "administrativeData") : null;
        if (data is null)
            throw RefusalException.Invalid("dcc.notOne");

        var problems = new Problems();
        var names = At(data, "calibrationLaboratory/contact/name/content")
            .OrderBy(name =>
                Language.Find((string?)name.Attribute("lang")) is { } own
                    ? own == language
                        ? 0
                        : 1
                    : 2
            );
        var due = At(data, "statements/statement")
            .Where(statement => ((string?)statement.Attribute("refType") ?? "").Split(' ').Contains("basic_recalibration"))
            .Elements(Dcc + "date");
        var serials = At(data, "items/item/identifications/identification")
            .Where(each => each.Element(Dcc + "issuer")?.Value.Trim() == "manufacturer")
            .Elements(Dcc + "value");
        var certificate = new DigitalCertificate(
            problems.Text("field.certificate", At(data, "coreData/uniqueIdentifier").FirstOrDefault()?.Value),
            problems.Optional("field.laboratory", OneLine(names.FirstOrDefault())),
            problems.Required("field.calibratedOn", Date(At(data, "coreData/endPerformanceDate").FirstOrDefault(), problems)),
            Date(due.FirstOrDefault(), problems),
            [.. serials.Take(20).Select(serial => problems.Optional("field.serialNumber", OneLine(serial)))]
        );
        problems.ThrowIfAny();
        return certificate;
    }

    private static XElement? Load(byte[] xml)
    {
        if (xml.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        try
        {
            // A first pass bounds the depth: a tree nested without end would overflow the stack.
            using (var pass = XmlReader.Create(new MemoryStream(xml), settings))
            {
                while (pass.Read())
                {
                    if (pass.Depth > MaxDepth)
                        throw RefusalException.Invalid("dcc.notOne");
                }
            }
            using var reader = XmlReader.Create(new MemoryStream(xml), settings);
            return XDocument.Load(reader).Root;
        }
        catch (XmlException error)
        {
            throw RefusalException.Invalid("dcc.xml", error.Message);
        }
    }

    private static IEnumerable<XElement> At(XElement from, string path) =>
        path.Split('/').Aggregate<string, IEnumerable<XElement>>([from], (found, name) => found.Elements(Dcc + name));

    private static string? OneLine(XElement? element) =>
        element is null ? null : string.Join(' ', element.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>An xs:date, whose time zone, if it has one, does not move the day.</summary>
    private static DateOnly? Date(XElement? element, Problems problems)
    {
        if (element?.Value.Trim() is not { } text)
            return null;
        var isDate = DateOnly.TryParseExact(
            text[..Math.Min(10, text.Length)],
            "O",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        );
        problems.Require(isDate, "input.notDate", element.Name.LocalName, text[..Math.Min(Problems.TagLength, text.Length)]);
        return date;
    }
}
