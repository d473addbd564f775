using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Texts;

namespace GearInspect.Exchange.Dcc;

/// <summary>
/// The administrative data of a Digital Calibration Certificate (PTB's DCC). It only proposes an entry:
/// a person confirms the instrument, and adds the accreditation and the uncertainty. A signature in the file is not checked.
/// </summary>
internal sealed record DigitalCertificate(
    string Certificate,
    string? Laboratory,
    DateOnly CalibratedOn,
    DateOnly? DueOn,
    IReadOnlyList<string> SerialNumbers,
    bool Nonconforming = false
)
{
    public const string Namespace = "https://ptb.de/dcc";
    public const int MaxMegabytes = 20;
    public const int MaxBytes = MaxMegabytes * 1024 * 1024;

    private const int MaxDepth = 64;
    private const int MaxSerialNumbers = 1000;
    private const int DayLength = 10;
    private static readonly XNamespace Dcc = Namespace;

    static DigitalCertificate() => System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);

    public bool IsFor(Instrument instrument) => SerialNumbers.Contains(instrument.SerialNumber, StringComparer.OrdinalIgnoreCase);

    /// <exception cref="RefusalException">It is no such file, or lacks its number or its date.</exception>
    public static DigitalCertificate Read(byte[] xml, Language language)
    {
        var data = AdministrativeData(xml);
        var identifier = At(data, "coreData/uniqueIdentifier").FirstOrDefault();
        var laboratory = At(data, "calibrationLaboratory/contact/name/content").MinBy(name => Preference(name, language));
        var performed = At(data, "coreData/endPerformanceDate").FirstOrDefault();
        var statements = new DccStatements([.. At(data, "statements/statement")]);
        var identifications = At(data, "items/identifications/identification")
            .Concat(At(data, "items/item/identifications/identification"));
        var serials = identifications.Where(IsByMakerOrOwner).Elements(Dcc + "value").ToList();

        var problems = new Problems();
        problems.Require(serials.Count <= MaxSerialNumbers, "input.tooMany", new Message("field.serialNumber"), MaxSerialNumbers);
        var calibratedOn = problems.Required("field.calibratedOn", Date(performed, problems));
        var certificate = new DigitalCertificate(
            problems.Text("field.certificate", identifier?.Value),
            problems.Optional("field.laboratory", OneLine(laboratory)),
            calibratedOn,
            Date(statements.DueDate, problems) ?? statements.DueAfter(calibratedOn),
            [.. serials.Take(MaxSerialNumbers).Select(serial => problems.Optional("field.serialNumber", OneLine(serial)))],
            DccStatements.StatesFailure(data.Parent!)
        );
        problems.ThrowIfAny();
        return certificate;
    }

    private static XElement AdministrativeData(byte[] xml)
    {
        var root = Load(xml).Element(Dcc + "digitalCalibrationCertificate");
        return root?.Element(Dcc + "administrativeData") ?? throw RefusalException.Invalid("dcc.notOne");
    }

    private static XDocument Load(byte[] xml)
    {
        if (xml.Length > MaxBytes)
            throw RefusalException.Invalid("input.fileSize", MaxMegabytes);
        try
        {
            RequireShallow(xml);
            using var reader = ReaderOf(xml);
            return XDocument.Load(reader);
        }
        catch (XmlException error)
        {
            throw RefusalException.Invalid("dcc.xml", error.Message);
        }
    }

    /// <summary>A tree nested without end would overflow the stack.</summary>
    private static void RequireShallow(byte[] xml)
    {
        using var reader = ReaderOf(xml);
        while (reader.Read())
        {
            if (reader.Depth > MaxDepth)
                throw RefusalException.Invalid("dcc.notOne");
        }
    }

    private static XmlReader ReaderOf(byte[] xml) =>
        XmlReader.Create(new MemoryStream(xml), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });

    /// <summary>The reader's language comes first, then the station's other one, then any.</summary>
    private static int Preference(XElement name, Language wanted)
    {
        var language = Language.Find((string?)name.Attribute("lang"));
        if (language == wanted)
            return 0;
        return language is null ? 2 : 1;
    }

    private static bool IsByMakerOrOwner(XElement identification) =>
        identification.Element(Dcc + "issuer")?.Value.Trim() is "manufacturer" or "owner";

    private static IEnumerable<XElement> At(XElement from, string path)
    {
        IEnumerable<XElement> found = [from];
        foreach (var name in path.Split('/'))
            found = found.Elements(Dcc + name);
        return found;
    }

    private static string? OneLine(XElement? element) =>
        element is null ? null : string.Join(' ', element.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>An xs:date, whose time zone, if it has one, does not move the day.</summary>
    private static DateOnly? Date(XElement? element, Problems problems)
    {
        if (element is null)
            return null;
        var text = element.Value.Trim();
        var day = text[..Math.Min(DayLength, text.Length)];
        var isDate = DateOnly.TryParseExact(day, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        problems.Require(isDate, "input.notDate", element.Name.LocalName, text[..Math.Min(Problems.TagLength, text.Length)]);
        return date;
    }
}
