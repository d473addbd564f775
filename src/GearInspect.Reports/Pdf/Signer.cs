using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;

namespace GearInspect.Reports.Pdf;

/// <summary>The laboratory's certificate with its private key, which makes detached CAdES signatures.</summary>
/// <param name="Chain">Those of its issuers, which travel in every signature.</param>
internal sealed record Signer(X509Certificate2 Certificate, IReadOnlyList<X509Certificate2> Chain)
{
    private const string SigningCertificateV2 = "1.2.840.113549.1.9.16.2.47";

    // Enough for the attributes, the issuer's name and the signature of an 8192-bit key.
    private const int OverheadBytes = 3072;

    public int MostBytes => Chain.Append(Certificate).Sum(each => each.RawData.Length) + OverheadBytes;

    /// <summary>The content type and the digest are added by .NET. PAdES forbids a signed signing time: the PDF itself states it.</summary>
    public byte[] Sign(byte[] content)
    {
        var signer = new CmsSigner(SubjectIdentifierType.IssuerAndSerialNumber, Certificate)
        {
            DigestAlgorithm = Oid.FromFriendlyName("SHA256", OidGroup.HashAlgorithm),
            IncludeOption = X509IncludeOption.EndCertOnly,
        };
        signer.Certificates.AddRange(Chain.ToArray());
        signer.SignedAttributes.Add(new AsnEncodedData(SigningCertificateV2, CertificateReference()));

        var signed = new SignedCms(new ContentInfo(content), detached: true);
        signed.ComputeSignature(signer);
        return signed.Encode();
    }

    /// <summary>SigningCertificateV2 of RFC 5035: one ESSCertIDv2, with the certificate's SHA-256, its issuer and its serial number.</summary>
    private byte[] CertificateReference()
    {
        var writer = new AsnWriter(AsnEncodingRules.DER);
        using (writer.PushSequence())
        using (writer.PushSequence())
        using (writer.PushSequence())
        {
            writer.WriteOctetString(SHA256.HashData(Certificate.RawData));
            using (writer.PushSequence())
            {
                var directoryName = new Asn1Tag(TagClass.ContextSpecific, 4);
                using (writer.PushSequence())
                using (writer.PushSequence(directoryName))
                    writer.WriteEncodedValue(Certificate.IssuerName.RawData);

                writer.WriteInteger(new System.Numerics.BigInteger(Certificate.SerialNumberBytes.Span, isBigEndian: true));
            }
        }

        return writer.Encode();
    }
}
