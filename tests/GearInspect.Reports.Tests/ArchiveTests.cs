using System.Security.Cryptography;
using System.Security.Cryptography.Pkcs;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Runs;
using GearInspect.Reports.Annex2;
using GearInspect.Reports.Pdf;
using GearInspect.Tests;
using UglyToad.PdfPig;
using static GearInspect.Tests.Samples;

namespace GearInspect.Reports.Tests;

/// <summary>A report with photographs, a logo and a plot, plain and signed, and a lot's certificate, before other people's readers.</summary>
public sealed class ArchiveTests : IDisposable
{
    private static readonly System.Security.Cryptography.X509Certificates.X509Certificate2[] Chain = TestAuthority.Chain();
    private static readonly Lazy<byte[]> Plain = new(() => Annex2Report.Render(Content()));
    private static readonly Lazy<byte[]> Signed = new(() => Annex2Report.Render(Content(), new Signer(Chain[0], Chain[1..])));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("archive-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void VeraPdf_finds_them_to_be_PDF_A_3b()
    {
        var (code, output) = Programs.Run("verapdf", ["-f", "3b", .. Files()]);

        Assert.True(code == 0, output);
        Assert.Equal(3, Regex.Count(output, "isCompliant=\"true\""));
    }

    [Fact]
    public void Qpdf_has_nothing_to_say() => Assert.All(Files(), file =>
        {
            var (code, output) = Programs.Run("qpdf", "--check", file);
            Assert.True(code == 0 && !output.Contains("WARNING", StringComparison.Ordinal), output);
        });

    [Fact]
    public void Pdfsig_accepts_the_signature_until_a_byte_changes()
    {
        Programs.Run("pdfsig", "-nocert", Files()[1]).Output.Shows("Signature is Valid", "ETSI.CAdES.detached", "Total document signed");

        var altered = Signed.Value.ToArray();
        altered[10] ^= 1;
        Programs.Run("pdfsig", "-nocert", Saved("altered", altered)).Output.Shows("Digest Mismatch");
    }

    [Fact]
    public void The_signature_has_the_attributes_of_PAdES_and_the_whole_chain()
    {
        var text = Encoding.Latin1.GetString(Signed.Value);
        var signature = new SignedCms();
        signature.Decode(Convert.FromHexString(Regex.Match(text, @"/Contents\s*<([0-9A-F]+)>").Groups[1].Value));
        var attributes = signature
            .SignerInfos[0]
            .SignedAttributes.Cast<CryptographicAttributeObject>()
            .ToDictionary(each => each.Oid.Value, each => each.Values[0].RawData);

        // The content type, the certificate's reference and the digest, and no signing time.
        Assert.Equal(
            ["1.2.840.113549.1.9.16.2.47", "1.2.840.113549.1.9.3", "1.2.840.113549.1.9.4"],
            attributes.Keys.Order(StringComparer.Ordinal)
        );
        Assert.Contains(
            Convert.ToHexString(SHA256.HashData(Chain[0].RawData)),
            Convert.ToHexString(attributes["1.2.840.113549.1.9.16.2.47"]),
            StringComparison.Ordinal
        );
        Assert.Equal(["CN=Intermediate", "CN=Laboratorio", "CN=Root"], signature.Certificates.Select(each => each.Subject).Order());
        text.Shows("/DocMDP");
    }

    [Fact]
    public void The_attached_record_has_every_reading_with_its_frame_and_the_certificates()
    {
        using var document = PdfDocument.Open(Signed.Value);
        Assert.True(document.Advanced.TryGetEmbeddedFiles(out var files));
        var file = Assert.Single(files);
        var record = JsonNode.Parse(file.Bytes)["record"];

        Assert.Equal("T-2026-00007.json", file.Name);
        Assert.Equal(
            [21.272m, 15.368m, 15.370m, 1.004m, 0.990m, 1.001m],
            record["readings"].AsArray().Select(reading => (decimal)reading["value"])
        );
        Assert.All(record["readings"].AsArray(), reading => Assert.NotNull(reading["raw"]));
        Assert.Equal("held", (string)record["judgements"][0]["state"]);
        Assert.Equal(
            ["CERT-DIAL", "CERT-DISC", "CERT-TH"],
            record["certificates"].AsArray().Select(entry => (string)entry["certificate"]).Order()
        );
    }

    private static ReportContent Content()
    {
        var bench = new PaperBench(Part(Span, Runout with { Readings = 3 }), DrawingKit)
            .MeasureAll("DISC", "21.272", "15.368", "15.370")
            .MeasureAll("DIAL", "1.004", "0.990", "1.001");
        var jpeg = Pictures.ToJpeg(TestPicture.Png());
        var photo = new Photo
        {
            Id = Guid.NewGuid(),
            InspectionId = bench.Record.Inspection.Id,
            Caption = "Dente 歯\nstream\n",
            Jpeg = jpeg,
            At = Noon,
            By = "operator1",
        };
        return Annex2Tests.ContentOf(bench, "pt-BR", new Laboratory { Name = "Laboratório <&>", Logo = jpeg }, photo);
    }

    private string[] Files() =>
        [
            Saved("plain", Plain.Value),
            Saved("signed", Signed.Value),
            Saved("lot", LotCertificateTests.Render("lot-archive", new PaperBench(Part(Tip)).MeasureAll("CAL", "51.95"))),
        ];

    private string Saved(string name, byte[] pdf)
    {
        var path = Path.Combine(_folder.FullName, name + ".pdf");
        File.WriteAllBytes(path, pdf);
        return path;
    }
}
