using System.Text;
using GearInspect.Exchange.Dcc;
using GearInspect.Inspections.Texts;
using GearInspect.Tests;
using static GearInspect.Tests.Samples;

namespace GearInspect.Exchange.Tests;

public class DigitalCertificateTests
{
    private static readonly string Sample = File.ReadAllText(Repository.PathOf("tests", "Support", "certificate.dcc.xml"));

    [Theory]
    [InlineData("utf-8"), InlineData("utf-16"), InlineData("iso-8859-1")]
    public void A_certificate_is_read_in_its_declared_encoding(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var read = DigitalCertificate.Read(
            [.. encoding.GetPreamble(), .. encoding.GetBytes(Sample.Replace("utf-8", name, StringComparison.Ordinal))],
            Language.Portuguese
        );
        Assert.Equal(
            ("DCC-0815/26", "Laboratório de Calibração Exemplo", new DateOnly(2026, 2, 3), new DateOnly(2099, 2, 3)),
            (read.Certificate, read.Laboratory, read.CalibratedOn, read.DueOn)
        );
        Assert.Equal(["SN-MEN"], read.SerialNumbers);
    }

    [Fact]
    public void What_is_no_certificate_is_refused_and_entities_are_never_expanded()
    {
        (string Code, string Xml)[] cases =
        [
            ("dcc.xml", "%PDF-1.7"),
            ("dcc.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"),
            ("dcc.notOne", Sample.Replace("ptb.de/dcc", "example.org", StringComparison.Ordinal)),
            ("dcc.notOne", string.Concat(Enumerable.Repeat("<a>", 100_000))),
            ("input.notDate", Sample.Replace("2026-02-03+01:00", "03/02/2026", StringComparison.Ordinal)),
        ];
        Assert.All(cases, each =>
            Assert.Equal([each.Code], Refused(() => DigitalCertificate.Read(Encoding.UTF8.GetBytes(each.Xml), Language.English)))
        );
    }

    [Theory]
    [InlineData("conformityXMLList", "pass fail\npass", true), InlineData("conformity", "conditionalFail", true)]
    [InlineData("conformityXMLList", "pass conditionalPass", false)]
    public void A_failure_is_found_beside_a_result_and_in_a_list(string element, string verdicts, bool fails)
    {
        var result =
            $"<dcc:measurementResults><dcc:metaData><dcc:{element}>{verdicts}</dcc:{element}></dcc:metaData></dcc:measurementResults>";
        var xml = Sample.Replace("</dcc:administrativeData>", "</dcc:administrativeData>" + result, StringComparison.Ordinal);
        Assert.Equal(fails, DigitalCertificate.Read(Encoding.UTF8.GetBytes(xml), Language.English).Nonconforming);
    }

    [Fact]
    public void A_failed_conformity_a_period_and_every_serial_of_a_set_are_read()
    {
        static string Serial(string issuer, string value) =>
            $"<dcc:identification><dcc:issuer>{issuer}</dcc:issuer><dcc:value>{value}</dcc:value></dcc:identification>";

        var blocks = string.Concat(Enumerable.Range(1, 30).Select(block => Serial("owner", $"B{block}")));
        var xml = Sample
            .Replace("<dcc:date>2026-02-04</dcc:date>", "<dcc:conformity>fail</dcc:conformity>", StringComparison.Ordinal)
            .Replace("<dcc:date>2099-02-03</dcc:date>", "<dcc:period>P1Y6M</dcc:period>", StringComparison.Ordinal)
            .Replace("</dcc:identifications>", blocks + "</dcc:identifications>", StringComparison.Ordinal)
            .Replace(
                "<dcc:items>",
                $"<dcc:items><dcc:identifications>{Serial("manufacturer", "SET")}</dcc:identifications>",
                StringComparison.Ordinal
            );

        var read = DigitalCertificate.Read(Encoding.UTF8.GetBytes(xml), Language.English);

        Assert.Equal((true, new DateOnly(2027, 8, 3)), (read.Nonconforming, read.DueOn));
        Assert.Equal(("SET", "B30", 32), (read.SerialNumbers[0], read.SerialNumbers[^1], read.SerialNumbers.Count));
    }
}
