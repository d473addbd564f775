using GearInspect.Inspections;
using GearInspect.Records.Chain;
using GearInspect.Records.Engines;
using GearInspect.Records.Store;

namespace GearInspect.Records.Audit;

/// <summary>Proves the records against the audit chains, while the stations go on working.</summary>
internal sealed class Verifier(RecordStore store, StationRoll stations, AuditChain chain, IEngine engine)
{
    /// <param name="progress">Hears the share that is done, from 0 to 1.</param>
    public Verification Verify(Action<double>? progress = null)
    {
        progress?.Invoke(0);
        engine.RequireWhole();

        // The notes are read before the snapshot begins, so they can only lag behind it.
        var notes = chain.Notes.Witnessed().ToDictionary(head => head.StationCode);
        return store.Snapshot(db => new VerificationRun(chain, db, progress).Run(notes, stations.Keys(db)));
    }

    /// <summary>Whether one record is as its own signed entry says, without walking the chain.</summary>
    public bool IsIntact(IAppendOnly document, string stationCode) =>
        store.Read(db =>
        {
            var row = db.Entry(document);
            var table = row.Metadata.GetTableName();
            var entry = db.AuditEntries.FirstOrDefault(each => each.RecordId == document.Id && each.Kind == table);
            if (entry is null || entry.StationCode != stationCode)
                return false;

            return ChainKey.HasSigned(stations.Keys(db)(stationCode), entry) && entry.Content == RowDigest.Of(row);
        });
}
