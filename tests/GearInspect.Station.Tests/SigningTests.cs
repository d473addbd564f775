using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.RegularExpressions;
using GearInspect.Tests;

namespace GearInspect.Station.Tests;

public class SigningTests
{
    [Fact]
    public async Task A_report_is_signed_over_all_its_bytes_once_the_laboratory_supplies_a_certificate()
    {
        await using var station = await RunningStation.Start();
        var shop = await Workshop.Equip(station, cables: false);
        await station.Stop();
        var chain = TestAuthority.Chain();
        var certificate = chain[0];
        await File.WriteAllBytesAsync(
            Path.Combine(station.Data, "signing.pfx"),
            new X509Certificate2Collection(chain).Export(X509ContentType.Pkcs12, "secret")
        );

        station.Settings = [("Signing__Certificate", "signing.pfx"), ("Signing__Password", "wrong")];
        (await station.Command("serve --urls http://127.0.0.1:0")).IsRefusal("signing certificate");
        station.Settings = [("Signing__Certificate", "signing.pfx"), ("Signing__Password", "secret")];
        await station.Serve();
        var pdf = (await station.Send("GET", $"/api/reports/{await shop.Report()}/pdf")).Bytes;

        var range = Regex
            .Match(Encoding.Latin1.GetString(pdf), @"/ByteRange\s*\[\s*0 (\d+) (\d+) (\d+)")
            .Groups.Values.Skip(1)
            .Select(number => int.Parse(number.Value, null))
            .ToArray();
        var padded = Convert.FromHexString(Encoding.ASCII.GetString(pdf[(range[0] + 1)..(range[1] - 1)]));
        var signature = new SignedCms(new ContentInfo([.. pdf[..range[0]], .. pdf[range[1]..]]), detached: true);
        signature.Decode(padded);
        signature.CheckSignature(verifySignatureOnly: true);
        Assert.Equal((pdf.Length, certificate.Thumbprint), (range[1] + range[2], signature.SignerInfos[0].Certificate.Thumbprint));
        Assert.Equal(3, signature.Certificates.Count);

        // The change of the settings is in the chain, and the password is not.
        var recorded = (string)station.Sql("SELECT group_concat(Settings || Changes) FROM Configurations");
        Assert.Contains($"Signing:Certificate: — → {certificate.Thumbprint}", recorded, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", recorded, StringComparison.Ordinal);
        Assert.DoesNotContain("127.0.0.1", PdfText.Of(pdf), StringComparison.Ordinal);
    }
}
