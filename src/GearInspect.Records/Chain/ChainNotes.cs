using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Rows;

namespace GearInspect.Records.Chain;

/// <summary>
/// What a station remembers of each chain outside the database: its last entry, and in a shared database its public key.
/// Without the first, removing the newest entries with their records would leave a chain that is whole. Without the second, a chain could be signed anew.
/// </summary>
internal sealed class ChainNotes(string folder)
{
    public const string KeyPattern = "*.pub";

    /// <summary>Notes the head after a commit. The note may lag behind the database, so it needs no flush, and its failure loses no record.</summary>
    public void Witness(ChainHead head) => Write(head, ".head");

    /// <summary>Notes a station's last report, whose number is then never used again, whatever the database forgets.</summary>
    public void Witness(Report report) => Write(new ChainHead(report.StationCode, report.Sequence, report.Sha256), ".report");

    public int LastReport(string stationCode) => (int)(Read(stationCode, ".report")?.Sequence ?? 0);

    public void Witness(LotCertificate certificate) =>
        Write(new ChainHead(certificate.StationCode, certificate.Sequence, certificate.Sha256), ".lot");

    public int LastCertificate(string stationCode) => (int)(Read(stationCode, ".lot")?.Sequence ?? 0);

    public ChainHead? Witnessed(string stationCode) => Read(stationCode, ".head");

    public IEnumerable<ChainHead> Witnessed() =>
        Directory.GetFiles(folder, "*.head").Select(path => Witnessed(Path.GetFileNameWithoutExtension(path))).OfType<ChainHead>();

    /// <summary>The key that a station had when this one first saw it.</summary>
    /// <param name="offered">What the database says now. It is noted if this is the first sight.</param>
    public string? KeyOf(string stationCode, string? offered)
    {
        if (!StationProfile.IsCode(stationCode))
            return null;
        var path = PathOf(stationCode, ".pub");
        if (offered is not null && !File.Exists(path))
        {
            using var noting = LockFile.Take(Path.Combine(folder, "notes.lock"), TimeSpan.FromSeconds(60));
            PrivateFile.WriteOnce(path, offered);
        }
        return File.Exists(path) ? File.ReadAllText(path) : null;
    }

    private void Write(ChainHead head, string extension)
    {
        try
        {
            // Always the same length, written in place: a crash leaves the old line or the new one.
            using var file = File.OpenHandle(
                PathOf(head.StationCode, extension),
                FileMode.OpenOrCreate,
                FileAccess.Write,
                FileShare.ReadWrite
            );
            RandomAccess.Write(file, Encoding.ASCII.GetBytes(Line(head)), 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The commit stands. The next one tries again.
        }
    }

    /// <summary>Null if there is no note, or it is damaged.</summary>
    private ChainHead? Read(string stationCode, string extension)
    {
        var path = PathOf(stationCode, extension);
        if (!File.Exists(path))
            return null;
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> bytes = stackalloc byte[256];
        var line = Encoding.ASCII.GetString(bytes[..RandomAccess.Read(file, bytes, 0)]);
        return
            line.Split(' ') is [var number, var hash, _]
            && long.TryParse(number, CultureInfo.InvariantCulture, out var sequence)
            && new ChainHead(stationCode, sequence, hash) is var head
            && Line(head) == line
            ? head
            : null;
    }

    private static string Line(ChainHead head) =>
        FormattableString.Invariant(
            $"{head.Sequence:D19} {head.Hash} {Convert.ToHexStringLower(SHA256.HashData(HashInput.Encode([head.StationCode, head.ToString()])))}\n"
        );

    private string PathOf(string stationCode, string extension) => Path.Combine(folder, Path.GetFileName(stationCode) + extension);
}
