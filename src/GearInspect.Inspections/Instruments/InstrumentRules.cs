using GearInspect.Inspections.Input;

namespace GearInspect.Inspections.Instruments;

/// <summary>Checks an instrument's connection against the other instruments of the station.</summary>
internal delegate void CheckConnection(Instrument instrument, IReadOnlyList<Instrument> others, Problems problems);

/// <summary>An open inspection that uses an instrument, and the station where it runs.</summary>
internal sealed record Holder(Guid InstrumentId, Guid InspectionId, string StationCode);

/// <summary>What the rest of the register says about a change: the stored one for a single action, or a draft's copy.</summary>
internal interface IRegisterView
{
    Instrument? Find(string? tag);

    bool HasStation(string code);

    /// <summary>The instruments that have a connection, at any station.</summary>
    IEnumerable<Instrument> Connected();

    IEnumerable<Holder> HoldersOf(Guid instrumentId);
}

/// <summary>What an entry becomes, or why it is refused. Nothing is stored here.</summary>
/// <param name="isShared">Other stations use the register too.</param>
internal sealed class InstrumentRules(string ownStation, bool isShared, CheckConnection checkConnection, IRegisterView register)
{
    public static string Reason(InstrumentChange change, string? reason)
    {
        var problems = new Problems();
        var isOptional = change == InstrumentChange.Registered;
        var text = isOptional ? problems.Optional("field.reason", reason) : problems.Text("field.reason", reason);
        problems.ThrowIfAny();
        return text;
    }

    public static InstrumentChange ChangeOf(bool? inService) =>
        inService switch
        {
            true => InstrumentChange.BackInService,
            false => InstrumentChange.OutOfService,
            null => InstrumentChange.Note,
        };

    public Instrument New(InstrumentInput input)
    {
        RequireFree(input.Tag);
        var instrument = Checked(input, Guid.CreateVersion7(), ownStation);

        // A tag is stored with its accents composed, and may be taken in that form.
        if (instrument.Tag != input.Tag)
            RequireFree(instrument.Tag);
        return instrument;
    }

    public Instrument Edited(Instrument old, InstrumentInput input)
    {
        // Unless a station is named, a new port is one of the station where it was typed.
        var station = input.Connection?.Port == old.Connection?.Port ? old.StationCode : ownStation;
        var instrument = Checked(input.Over(old), old.Id, station);
        if (instrument.Tag != old.Tag || instrument.Kind != old.Kind || instrument.Unit != old.Unit)
            throw RefusalException.Invalid("instrument.fixed", old.Tag);

        RequireReachableByHolders(instrument);
        return instrument with { IsOutOfService = old.IsOutOfService };
    }

    /// <summary>In a station's own file, every port is its own.</summary>
    public List<Instrument> ConnectedAt(string station) =>
        [.. register.Connected().Where(instrument => !isShared || instrument.StationCode == station)];

    private void RequireFree(string? tag)
    {
        var existing = register.Find(tag);
        if (existing is not null)
            throw RefusalException.Conflict("instrument.exists", existing.Tag);
    }

    private void RequireReachableByHolders(Instrument instrument)
    {
        var holders = register.HoldersOf(instrument.Id).ToList();
        if (instrument.IsExclusive() && holders.Count > 1)
            throw RefusalException.Conflict("instrument.inTwo", instrument.Tag);

        var isHeldElsewhere = isShared && holders.Exists(holder => holder.StationCode != instrument.StationCode);
        if (instrument.Connection is not null && isHeldElsewhere)
            throw RefusalException.Conflict("instrument.heldElsewhere", instrument.Tag);
    }

    private Instrument Checked(InstrumentInput input, Guid id, string usualStation)
    {
        var problems = new Problems();
        var named = problems.Optional("field.station", input.Station);
        var station = named.Length > 0 ? named : usualStation;
        var isKnown = station == usualStation || station == ownStation || register.HasStation(station);
        problems.Require(isKnown, "instrument.station", station);

        var instrument = input.ToInstrument(id, station, problems);
        if (problems.Count == 0 && instrument.Connection is not null)
            checkConnection(instrument, ConnectedAt(station).FindAll(other => other.Id != id), problems);
        problems.ThrowIfAny();
        return instrument;
    }
}
