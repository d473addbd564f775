using System.Data.Common;
using System.Globalization;
using GearInspect.Records.Chain;
using GearInspect.Records.Rows;

namespace GearInspect.Records.Audit;

/// <summary>Follows one station's entries in order, and finds any that are missing, changed, or not signed by it.</summary>
/// <param name="note">Its last entry as noted outside the database.</param>
internal sealed class ChainWalk(string station, string? publicKey, ChainHead? note, Irregularities findings)
{
    public const string Table = nameof(RecordsDb.AuditEntries);

    /// <summary>In the order in which <see cref="Take"/> reads them.</summary>
    public const string Columns = """
        "StationCode", "Sequence", "Id", "At", "By", "Reason", "Kind", "RecordId", "Version", "Label", "InspectionId", "Content", "Previous", "Signature", "Hash"
        """;

    // A signature covers the hash before it, and so vouches for all the entries that link up to it. They are checked singly only if it fails.
    private const int LongestRun = 500;

    private readonly List<AuditEntry> _run = [];
    private bool _isFlagged;

    public ChainHead Head { get; private set; } = new(station, 0, "");

    /// <summary>The head is signed and goes on from the note, so it can take the note's place and no evidence is lost. A gap stays to be found.</summary>
    public bool ExtendsNote => !_isFlagged && Head.Sequence > (note?.Sequence ?? 0);

    public void Take(DbDataReader row)
    {
        var (entry, sequence, hash) = (EntryOf(row), row[1] as long? ?? 0, Text(row, 14));
        var follows = sequence <= Head.Sequence + 1;
        var isSound =
            entry?.Digest() == hash && (!follows || entry.Previous == Head.Hash) && (note?.Sequence != sequence || note.Hash == hash);
        if (!follows || !isSound || _run.Count == LongestRun)
            CheckRun();
        if (!follows)
            Missing(sequence - 1);
        if (isSound)
            _run.Add(entry!);
        else
            Flag(Text(row, 2), sequence, entry is not null && ChainKey.HasSigned(publicKey, entry));
        Head = new ChainHead(station, sequence, hash);
    }

    public void Finish()
    {
        CheckRun();
        if (note?.Sequence > Head.Sequence)
            Missing(note.Sequence);
    }

    /// <summary>Null if the row has been changed into something that is no entry.</summary>
    private AuditEntry? EntryOf(DbDataReader row)
    {
        // SQLite compares keys as text, so one in lower case would no longer find its record.
        Guid? Key(int column) =>
            row[column] switch
            {
                Guid key => key,
                string text when !text.Any(char.IsLower) && Guid.TryParseExact(text, "D", out var key) => key,
                _ => null,
            };
        return
            Key(2) is { } id
            && Key(7) is { } record
            && row[1] is long sequence
            && row[8] is long version
            && row[3] is long at and >= 0 and < 200_000_000_000_000_000
            ? new AuditEntry
            {
                Id = id,
                StationCode = station,
                Sequence = sequence,
                At = DateTimeOffset.UnixEpoch.AddTicks(at * TimeSpan.TicksPerMicrosecond),
                By = Text(row, 4),
                Reason = Text(row, 5),
                Kind = Text(row, 6),
                RecordId = record,
                Version = version,
                Label = Text(row, 9),
                InspectionId = Key(10),
                Content = Text(row, 11),
                Previous = Text(row, 12),
                Signature = Text(row, 13),
                Hash = Text(row, 14),
            }
            : null;
    }

    private static string Text(DbDataReader row, int column) => Convert.ToString(row[column], CultureInfo.InvariantCulture) ?? "";

    private void CheckRun()
    {
        if (_run is [.., var last] && !ChainKey.HasSigned(publicKey, last))
        {
            foreach (var entry in _run.Where(entry => !ChainKey.HasSigned(publicKey, entry)))
                Flag(entry.Id.ToString(), entry.Sequence, isSigned: false);
        }
        _run.Clear();
    }

    private void Flag(string id, long sequence, bool isSigned)
    {
        _isFlagged = true;
        findings.Add(
            new Irregularity(
                !isSigned && sequence > note?.Sequence ? Tampering.Inserted : Tampering.Changed,
                Table,
                id,
                $"{station} {sequence}",
                sequence
            )
        );
    }

    private void Missing(long upTo) =>
        findings.Add(
            new Irregularity(
                Tampering.Removed,
                Table,
                station,
                upTo == Head.Sequence + 1 ? $"{upTo}" : $"{Head.Sequence + 1}–{upTo}",
                Head.Sequence + 1
            )
        );
}
