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
}
