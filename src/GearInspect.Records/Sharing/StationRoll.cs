using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Audit;

namespace GearInspect.Records.Sharing;

/// <summary>A station of a shared database. Its code is its own for good, because its report numbers and its chain carry it.</summary>
internal sealed record KnownStation(string Code, string PublicKey, DateTimeOffset JoinedAt);

/// <summary>Which stations write to the database, and with which keys. In a station's own file, every code is its own.</summary>
internal sealed class StationRoll(RecordStore store)
{
    private volatile bool _hasJoined = !store.Engine.IsShared;

    public bool IsOwn(string stationCode) => !store.Engine.IsShared || stationCode == store.Station.Code;

    /// <summary>The gauge's cable is at another station, which alone hears it.</summary>
    public bool IsElsewhere(Instrument instrument) => instrument.Connection is not null && !IsOwn(instrument.StationCode);

    /// <summary>Empty for a station's own file.</summary>
    public IReadOnlyList<string> Codes() => store.Read(db => db.Stations.Select(row => row.Code).OrderBy(code => code).ToList());

    /// <summary>Finds the key that must have signed a station's entries. Null for a station that has never been seen.</summary>
    public Func<string, string?> Keys(RecordsDb db)
    {
        if (!store.Engine.IsShared)
            return _ => store.Chain.Key.Public;
        var known = db.Stations.ToList().ToDictionary(row => row.Code, row => store.Chain.Notes.KeyOf(row.Code, row.PublicKey));
        return code => known.GetValueOrDefault(code) ?? store.Chain.Notes.KeyOf(code, null);
    }

    /// <summary>Claims this station's code, if it has not yet. Every write does so first.</summary>
    /// <exception cref="RefusalException">The code is another station's, or this is not the database that holds this station's records.</exception>
    public void Join()
    {
        if (!_hasJoined)
            store.Write("", _ => true);
    }

    /// <summary>From inside a transaction.</summary>
    public void Join(RecordsDb db)
    {
        if (_hasJoined)
            return;
        Claim(db, store.Station.Code);
        store.AfterCommit(Joined);
    }

    public void Claim(RecordsDb db, string code)
    {
        if (RequireFree(db, code))
            return;

        // Its report numbers would start again at 1.
        var last = db.AuditEntries.Where(row => row.StationCode == code).OrderByDescending(row => row.Sequence).FirstOrDefault();
        if (last is null && store.Chain.Notes.Witnessed(code) is not null)
            throw RefusalException.Conflict("store.stranger", code);
        if (last is not null && !ChainKey.HasSigned(store.Chain.Key.Public, last))
            throw RefusalException.Conflict("store.codeTaken", code);
        db.Add(new KnownStation(code, store.Chain.Key.Public, store.Clock.Now));
        db.SaveChanges();
    }

    /// <returns>Whether this station has the code already.</returns>
    public bool RequireFree(RecordsDb db, string code) =>
        db.Stations.ToList().Find(row => row.Code.Equals(code, StringComparison.OrdinalIgnoreCase)) is { } holder
        && (
            (holder.Code, holder.PublicKey) == (code, store.Chain.Key.Public)
                ? true
                : throw RefusalException.Conflict("store.codeTaken", holder.Code)
        );

    private void Joined()
    {
        _hasJoined = true;
        store.Chain.Notes.KeyOf(store.Station.Code, store.Chain.Key.Public);
    }
}
