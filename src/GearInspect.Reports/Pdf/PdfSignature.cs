using System.Globalization;
using System.Text;
using PdfSharp.Pdf;

namespace GearInspect.Reports.Pdf;

/// <summary>An invisible PAdES B-B signature (ETSI EN 319 142-1). Room is left before the file is saved, and filled afterwards.</summary>
internal static class PdfSignature
{
    private const string EmptyRange = "[0 0000000000 0000000000 0000000000]";

    // The widget's flags: it is printed, and locked.
    private const string PrintedAndLocked = "132";

    // DocMDP level 2 lets a customer add a signature of their own, and change nothing else.
    private const string OnlySigning = "[<</Type/SigRef/TransformMethod/DocMDP/TransformParams<</Type/TransformParams/P 2/V/1.2>>>>]";

    public static void LeaveRoom(PdfDocument document, Signer signer)
    {
        var signature = document.Add(
            ("/Type", "/Sig"),
            ("/Filter", "/Adobe.PPKLite"),
            ("/SubFilter", "/ETSI.CAdES.detached"),
            ("/Reference", OnlySigning),
            ("/ByteRange", EmptyRange),
            ("/Contents", Hexadecimal([], signer))
        );
        signature.Elements.SetDateTime("/M", document.Info.CreationDate);

        var page = document.Pages[0];
        var field = document.Add(
            ("/Type", "/Annot"),
            ("/Subtype", "/Widget"),
            ("/FT", "/Sig"),
            ("/T", "(Signature1)"),
            ("/Rect", "[0 0 0 0]"),
            ("/F", PrintedAndLocked)
        );
        field.Elements["/V"] = signature.Reference;
        field.Elements["/P"] = page.Reference;
        page.Elements["/Annots"] = document.ArrayOf(field);

        var fields = document.Add(("/SigFlags", "3"));
        fields.Elements["/Fields"] = document.ArrayOf(field);
        var permissions = new PdfDictionary(document);
        permissions.Elements["/DocMDP"] = signature.Reference;
        document.Internals.Catalog.Elements["/AcroForm"] = fields.Reference;
        document.Internals.Catalog.Elements["/Perms"] = permissions;
    }

    /// <summary>Signs every byte of the file but the signature's own.</summary>
    public static void Fill(byte[] pdf, Signer signer)
    {
        var room = Encoding.ASCII.GetBytes(Hexadecimal([], signer));
        var start = pdf.AsSpan().LastIndexOf(room);
        var end = start + room.Length;
        var range = string.Create(CultureInfo.InvariantCulture, $"[0 {start} {end} {pdf.Length - end}]").PadRight(EmptyRange.Length);
        Encoding.ASCII.GetBytes(range).CopyTo(pdf, pdf.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(EmptyRange)));

        var signature = signer.Sign([.. pdf.AsSpan(0, start), .. pdf.AsSpan(end)]);
        Encoding.ASCII.GetBytes(Hexadecimal(signature, signer)).CopyTo(pdf.AsSpan(start, room.Length));
    }

    private static string Hexadecimal(byte[] signature, Signer signer) =>
        $"<{Convert.ToHexString(signature).PadRight(2 * signer.MostBytes, '0')}>";
}
