using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GearInspect.Exchange.Dcc;

/// <summary>What the statements of a Digital Calibration Certificate say about the instrument.</summary>
internal sealed partial class DccStatements(IReadOnlyList<XElement> statements)
{
    private static readonly XNamespace Dcc = DigitalCertificate.Namespace;

    /// <summary>A conditional failure counts as one: a person decides, and must see it first.</summary>
    /// <remarks>A verdict may stand in a statement or beside a result, alone or in a list with one word for each point.</remarks>
    public static bool StatesFailure(XElement certificate) =>
        certificate
            .Descendants()
            .Where(element => element.Name == Dcc + "conformity" || element.Name == Dcc + "conformityXMLList")
            .SelectMany(element => element.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Any(verdict => verdict is "fail" or "conditionalFail" or "noPass");

    public XElement? DueDate => OfRecalibration("date");

    /// <summary>The due date that an xs:duration, such as P12M, gives, or null if there is none in years, months or days.</summary>
    public DateOnly? DueAfter(DateOnly calibratedOn)
    {
        var match = Period().Match(OfRecalibration("period")?.Value.Trim() ?? "");
        int Count(string unit) => match.Groups[unit].Success ? int.Parse(match.Groups[unit].ValueSpan, provider: null) : 0;

        var months = 12 * Count("years") + Count("months");
        var isPlausible = months + Count("days") > 0 && calibratedOn.Year < 9000;
        return isPlausible ? calibratedOn.AddMonths(months).AddDays(Count("days")) : null;
    }

    private static bool IsAboutRecalibration(XElement statement)
    {
        var types = (string?)statement.Attribute("refType") ?? "";
        return types.Split(' ').Contains("basic_recalibration");
    }

    private XElement? OfRecalibration(string name) => statements.Where(IsAboutRecalibration).Elements(Dcc + name).FirstOrDefault();

    [GeneratedRegex(@"^P((?<years>[0-9]{1,2})Y)?((?<months>[0-9]{1,3})M)?((?<days>[0-9]{1,4})D)?(T[0-9HMS.]+)?\z")]
    private static partial Regex Period();
}
