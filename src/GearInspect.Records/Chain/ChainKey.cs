using System.Security.Cryptography;
using GearInspect.Inspections.Input;
using GearInspect.Records.Rows;

namespace GearInspect.Records.Chain;

/// <summary>The station's signing key (ECDSA on P-256), kept outside the database. Its public half lets other stations check its chain.</summary>
internal sealed class ChainKey : IDisposable
{
    private readonly ECDsa _key = ECDsa.Create();

    public ChainKey(string folder)
    {
        var path = Path.Combine(folder, "audit.key");
        if (!File.Exists(path))
            Create(path);
        try
        {
            _key.ImportFromPem(File.ReadAllText(path));
        }
        catch (Exception error) when (error is ArgumentException or CryptographicException)
        {
            throw RefusalException.Conflict("audit.keyDamaged", path);
        }
        Public = Convert.ToBase64String(_key.ExportSubjectPublicKeyInfo());
    }

    public string Public { get; }

    /// <summary>Short enough to compare by eye between two stations.</summary>
    public static string Fingerprint(string publicKey) => Convert.ToHexStringLower(SHA256.HashData(HashInput.Encode([publicKey])))[..16];

    public static bool HasSigned(string? publicKey, AuditEntry entry)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(Convert.FromBase64String(publicKey ?? ""), out _);
            return entry.Hash == entry.Digest()
                && key.VerifyData(HashInput.Encode(entry.Signed()), Convert.FromBase64String(entry.Signature), HashAlgorithmName.SHA256);
        }
        catch (Exception error) when (error is FormatException or CryptographicException)
        {
            return false;
        }
    }

    /// <summary>For one thread at a time, which the store's turn to write ensures.</summary>
    public AuditEntry Sign(AuditEntry entry)
    {
        entry = entry with
        {
            Signature = Convert.ToBase64String(_key.SignData(HashInput.Encode(entry.Signed()), HashAlgorithmName.SHA256)),
        };
        return entry with { Hash = entry.Digest() };
    }

    public void Dispose() => _key.Dispose();

    private static void Create(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var creating = LockFile.Take(path + ".lock", TimeSpan.FromSeconds(60));
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        PrivateFile.WriteOnce(path, key.ExportPkcs8PrivateKeyPem());
    }
}
