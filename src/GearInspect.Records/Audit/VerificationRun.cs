using System.Data.Common;
using GearInspect.Inspections;
using GearInspect.Records.Chain;
using GearInspect.Records.Queries;
using GearInspect.Records.Rows;

namespace GearInspect.Records.Audit;

/// <summary>One walk through every chain and table, in one snapshot. Rows are streamed, never kept.</summary>
internal sealed class VerificationRun
{
    private const string Entries = $"\"{ChainWalk.Table}\"";
    private const string Covering = "a.\"Content\", a.\"Label\", a.\"Sequence\", a.\"InspectionId\"";

    private readonly Irregularities _findings = new();
    private readonly AuditChain _chain;
    private readonly RecordsDb _db;
    private readonly Action<double>? _progress;
    private readonly long _expectedRows;
    private long _rows;

    public VerificationRun(AuditChain chain, RecordsDb db, Action<double>? progress)
    {
        _chain = chain;
        _db = db;
        _progress = progress;

        // Each entry is read, and then its record.
        _expectedRows = 2 * db.AuditEntries.LongCount();
    }

    /// <param name="keyOf">The key that must have signed a station's entries.</param>
    public Verification Run(Dictionary<string, ChainHead> notes, Func<string, string?> keyOf)
    {
        foreach (var changed in _db.Stations.ToList().Where(station => keyOf(station.Code) != station.PublicKey))
            _findings.Add(new Irregularity(Tampering.Rekeyed, ChainWalk.Table, changed.Code, changed.Code));

        var heads = WalkChains(notes, keyOf);
        var entries = _rows;
        var tables = _db.Model.GetEntityTypes().Where(type => AuditChain.Covers(type.ClrType)).ToList();
        var records = tables.Sum(type => CompareRows(type.GetTableName()!, type.ClrType.IsAssignableTo(typeof(IAppendOnly))));
        FindRemoved(tables.Select(type => type.GetTableName()!));
        CompareRecallIndex();
        ComparePieceIndex();
        return new Verification(
            entries,
            records,
            _findings.Count,
            _findings.Earliest,
            [
                .. heads.Select(head => new VerifiedChain(
                    head.StationCode,
                    head.Sequence,
                    head.Hash,
                    ChainKey.Fingerprint(keyOf(head.StationCode) ?? "")
                )),
            ]
        );
    }

    private List<ChainHead> WalkChains(Dictionary<string, ChainHead> notes, Func<string, string?> keyOf)
    {
        var walks = notes.ToDictionary(note => note.Key, note => new ChainWalk(note.Key, keyOf(note.Key), note.Value, _findings));
        foreach (var row in Rows($"SELECT {ChainWalk.Columns} FROM {Entries} ORDER BY \"StationCode\", \"Sequence\""))
        {
            var station = $"{row[0]}";
            if (!walks.TryGetValue(station, out var walk))
            {
                walks[station] = walk = new ChainWalk(station, keyOf(station), null, _findings);
                if (keyOf(station) == _chain.Key.Public)
                    _findings.Add(new Irregularity(Tampering.Unwitnessed, ChainWalk.Table, station, station));
            }
            walk.Take(row);
        }
        foreach (var walk in walks.Values)
        {
            walk.Finish();

            // From now on, this station too would miss the end of another's chain.
            if (walk.ExtendsNote && keyOf(walk.Head.StationCode) != _chain.Key.Public)
                _chain.Notes.Witness(walk.Head);
        }
        return
        [
            .. walks
                .Values.Select(walk => walk.Head)
                .Where(head => head.Sequence > 0)
                .OrderBy(head => head.StationCode, StringComparer.Ordinal),
        ];
    }

    /// <summary>Table names come from the model, never from a user.</summary>
    private long CompareRows(string table, bool isAppendOnly)
    {
        var isOwn = $"a.\"RecordId\" = t.\"Id\" AND a.\"Kind\" = '{table}'";

        // A record that can change must be as its latest entry says, and any other as every entry says.
        var isLatest = isAppendOnly
            ? ""
            : $"AND NOT EXISTS (SELECT 1 FROM {Entries} b WHERE b.\"RecordId\" = a.\"RecordId\" AND b.\"Version\" > a.\"Version\")";
        var count = 0L;
        RowDigest? digest = null;
        foreach (var row in Rows($"SELECT {Covering}, t.\"Id\", t.* FROM \"{table}\" t LEFT JOIN {Entries} a ON {isOwn} {isLatest}"))
        {
            count++;
            if (row.IsDBNull(0))
                _findings.Add(new Irregularity(Tampering.Inserted, table, $"{row[4]}", ""));
            else if ($"{row[0]}" != (digest ??= new RowDigest(row, 5)).OfCurrentRow())
                _findings.Add(Covered(Tampering.Changed, table, row));
        }
        return count;
    }

    private void FindRemoved(IEnumerable<string> tables)
    {
        var isGone = string.Concat(
            tables.Select(table => $" WHEN '{table}' THEN NOT EXISTS (SELECT 1 FROM \"{table}\" t WHERE t.\"Id\" = a.\"RecordId\")")
        );
        foreach (var row in Rows($"SELECT {Covering}, a.\"RecordId\", a.\"Kind\" FROM {Entries} a WHERE CASE a.\"Kind\"{isGone} END"))
            _findings.Add(Covered(Tampering.Removed, $"{row[5]}", row));
    }

    /// <summary>The index has no entries of its own, but must hold every instrument that a report names: 36 characters and a space for each.</summary>
    private void CompareRecallIndex()
    {
        const string query = """
            SELECT r."Id", r."Number" FROM "Reports" r WHERE length(r."Instruments") <> 37 * (
                SELECT count(*) FROM "InstrumentUses" u WHERE u."ReportId" = r."Id" AND u."IssuedAt" = r."IssuedAt"
                AND r."Instruments" LIKE '%' || lower(CAST(u."InstrumentId" AS text)) || '%')
            """;
        foreach (var row in Rows(query))
            _findings.Add(new Irregularity(Tampering.Hidden, nameof(RecordsDb.Reports), $"{row[0]}", $"{row[1]}"));
    }

    /// <summary>A changed entry would take a failure out of its lot, and leave every record as it was.</summary>
    private void ComparePieceIndex()
    {
        // A record that was itself changed may not be readable, and has been named already.
        if (_findings.Count > 0)
            return;

        var pieces = _db.PieceEntries.ToHashSet();
        pieces.SymmetricExceptWith(PieceIndex.Expected(_db));
        var lots = _db.LotEntries.Select(row => new LotEntry(row.LotId, row.Lot)).ToHashSet();
        lots.SymmetricExceptWith(PieceIndex.ExpectedLots(_db));

        foreach (var entry in pieces.DistinctBy(entry => entry.InspectionId))
            _findings.Add(new Irregularity(Tampering.Misfiled, nameof(RecordsDb.Inspections), $"{entry.InspectionId}", entry.Serial));
        foreach (var entry in lots.DistinctBy(entry => entry.LotId))
            _findings.Add(new Irregularity(Tampering.Misfiled, nameof(RecordsDb.Lots), $"{entry.LotId}", entry.Lot.Replace('\n', ' ')));
    }

    private static Irregularity Covered(Tampering what, string table, DbDataReader row) =>
        new(what, table, $"{row[4]}", $"{row[1]}", row[2] as long?, row.IsDBNull(3) ? null : $"{row[3]}".ToLowerInvariant());

    private IEnumerable<DbDataReader> Rows(string query)
    {
        foreach (var row in _db.Rows(query))
        {
            if (++_rows % 1000 == 0)
                _progress?.Invoke(Math.Min(1, (double)_rows / _expectedRows));
            yield return row;
        }
    }
}
