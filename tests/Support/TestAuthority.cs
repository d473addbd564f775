using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace GearInspect.Tests;

internal static class TestAuthority
{
    /// <summary>A laboratory's certificate with its key, then those of an intermediate and a root without theirs.</summary>
    public static X509Certificate2[] Chain()
    {
        var root = Issue("CN=Root", null, isAuthority: true, days: 11);
        var middle = Issue("CN=Intermediate", root, isAuthority: true, days: 10);
        return
        [
            Issue("CN=Laboratorio", middle, isAuthority: false, days: 9),
            X509CertificateLoader.LoadCertificate(middle.RawData),
            X509CertificateLoader.LoadCertificate(root.RawData),
        ];
    }

    private static X509Certificate2 Issue(string name, X509Certificate2 issuer, bool isAuthority, int days)
    {
        var key = RSA.Create(2048);
        var request = new CertificateRequest(name, key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, false, 0, true));
        var from = DateTimeOffset.Now.AddDays(-days);
        var to = DateTimeOffset.Now.AddDays(days);
        return issuer is null
            ? request.CreateSelfSigned(from, to)
            : request.Create(issuer, from, to, [0x9C, (byte)days]).CopyWithPrivateKey(key);
    }
}
