using GearInspect.Inspections;
using GearInspect.Records.Sql;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

/// <summary>Many changes to a register, checked against a copy of it with no turn to write, and then stored all at once.</summary>
internal abstract class RegisterDraft(RecordStore store, StationClock clock, Person by)
{
    private readonly List<Func<DateTimeOffset, RecordChange>> _changes = [];

    protected RecordStore Store => store;

    protected DateTimeOffset Now => clock.Now;

    protected Person By => by;

    /// <returns>False, with nothing stored, if the register is no longer the one that the changes were checked against.</returns>
    public bool TryCommit()
    {
        if (_changes.Count == 0)
            return true;
        return store.Write(by, db =>
        {
            if (!IsCurrent(db))
                return false;
            store.SaveMany(by, _changes.Select(change => change(clock.Now)));
            Finish(db);
            return true;
        });
    }

    /// <param name="change">It is given the time at which it is stored, since no record may claim to have been known earlier.</param>
    protected void Queue(Func<DateTimeOffset, RecordChange> change) => _changes.Add(change);

    protected abstract bool IsCurrent(RecordsDb db);

    /// <summary>Whatever else belongs in the transaction.</summary>
    protected virtual void Finish(RecordsDb db) { }
}
