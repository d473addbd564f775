using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Chain;
using GearInspect.Records.Engines;
using GearInspect.Records.Rows;

namespace GearInspect.Records.Store;

/// <summary>Which stations write to the database, and with which keys. In a station's own file, every code is its own.</summary>
internal sealed class StationRoll(IEngine engine, AuditChain chain, StationProfile station, StationClock clock)
{
    private volatile bool _hasJoined = !engine.IsShared;

    public bool HasJoined => _hasJoined;

    public bool IsShared => engine.IsShared;

    public bool IsOwn(string stationCode) => !engine.IsShared || stationCode == station.Code;

    /// <summary>The gauge's cable is at another station, which alone hears it.</summary>
    public bool IsElsewhere(Instrument instrument) => instrument.Connection is not null && !IsOwn(instrument.StationCode);

    /// <summary>Empty for a station's own file.</summary>
    public IReadOnlyList<string> Codes()
    {
        using var db = engine.Open();
        return [.. db.Stations.Select(row => row.Code).OrderBy(code => code)];
    }

    /// <summary>Finds the key that must have signed a station's entries. Null for a station that has never been seen.</summary>
    public Func<string, string?> Keys(RecordsDb db)
    {
        if (!engine.IsShared)
            return _ => chain.Key.Public;
        var known = db.Stations.ToList().ToDictionary(row => row.Code, row => chain.Notes.KeyOf(row.Code, row.PublicKey));
        return code => known.GetValueOrDefault(code) ?? chain.Notes.KeyOf(code, null);
    }

    /// <summary>From inside a transaction.</summary>
    /// <returns>False if the station had joined already.</returns>
    public bool ClaimOwnCode(RecordsDb db)
    {
        if (_hasJoined)
            return false;

        Claim(db, station.Code);
        return true;
    }

    public void Claim(RecordsDb db, string code)
    {
        if (RequireFree(db, code))
            return;

        // Its report numbers would start again at 1.
        var last = db.AuditEntries.Where(row => row.StationCode == code).OrderByDescending(row => row.Sequence).FirstOrDefault();
        if (last is null && chain.Notes.Witnessed(code) is not null)
            throw RefusalException.Conflict("store.stranger", code);
        if (last is not null && !ChainKey.HasSigned(chain.Key.Public, last))
            throw RefusalException.Conflict("store.codeTaken", code);
        db.Add(new KnownStation(code, chain.Key.Public, clock.Now));
        db.SaveChanges();
    }

    /// <returns>Whether this station has the code already.</returns>
    public bool RequireFree(RecordsDb db, string code) =>
        db.Stations.ToList().Find(row => row.Code.Equals(code, StringComparison.OrdinalIgnoreCase)) is { } holder
        && (
            (holder.Code, holder.PublicKey) == (code, chain.Key.Public)
                ? true
                : throw RefusalException.Conflict("store.codeTaken", holder.Code)
        );

    /// <summary>After the commit of the claim.</summary>
    public void NoteJoined()
    {
        _hasJoined = true;
        chain.Notes.KeyOf(station.Code, chain.Key.Public);
    }
}
