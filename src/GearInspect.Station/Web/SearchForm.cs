using GearInspect.Inspections.Readings;
using GearInspect.Records.Queries;

namespace GearInspect.Station.Web;

/// <summary>The filter of the report search, which the page, the API and the export share.</summary>
internal static class SearchForm
{
    public static IReadOnlyList<string> Texts { get; } = ["q", "number", "part", "serial", "lot", "customer", "inspector", "instrument"];

    public static ReportFilter Read(Fields fields) =>
        fields.Checked(
            new ReportFilter(
                fields["q"],
                fields["number"],
                fields["part"],
                fields["serial"],
                fields["lot"],
                fields["customer"],
                fields["inspector"],
                fields["instrument"],
                fields.Choice<Verdict>("verdict"),
                fields.Date("from"),
                fields.Date("to")
            )
        );
}
