using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Registers;

/// <param name="Voiding">It is null for a check that stands.</param>
internal sealed record RecordedCheck(IntermediateCheck Check, CheckVoiding? Voiding);

/// <summary>What the bench asks for when a check is due.</summary>
/// <param name="Block">It is null if no gauge block in date is known to suit the gauge.</param>
/// <param name="Missed">The gauge's last press since the question was put, which was not near the block's size.</param>
internal sealed record CheckQuestion(Instrument Gauge, ReferenceBlock? Block, Reading? Missed);

/// <summary>Intermediate checks on a gauge block. A failed one takes the gauge out of service in the same transaction.</summary>
internal sealed class GaugeChecks(RecordStore store)
{
    public const int MostListed = 200;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<RecordedCheck> Of(Guid instrumentId) =>
        store.Read(db =>
            db.IntermediateChecks.Where(row => row.InstrumentId == instrumentId)
                .OrderByDescending(row => row.Sequence)
                .Take(MostListed)
                .Select(row => new RecordedCheck(row, db.CheckVoidings.FirstOrDefault(voiding => voiding.Id == row.Id)))
                .AsEnumerable()
                .Reverse()
                .ToList()
        );

    public IntermediateCheck? Last(Guid instrumentId) => store.Read(db => db.LastCheckOf(instrumentId));

    /// <summary>Asks for a gauge's check, so that its next press on the block is taken as the answer.</summary>
    public CheckQuestion Ask(Instrument gauge) =>
        store.Read(db =>
        {
            var since = store.AskedChecks.Ask(gauge.Id);
            var missed = db
                .Readings.Where(row => row.InspectionId == null && row.At >= since && row.InstrumentId == gauge.Id)
                .OrderByDescending(row => row.At)
                .FirstOrDefault();
            var wasAnswer = missed is not null && db.IntermediateChecks.Any(row => row.ReadingId == missed.Id);
            return new CheckQuestion(gauge, UsualBlock(db, gauge), wasAnswer ? null : missed);
        });

    public IntermediateCheck Type(string tag, CheckInput input, Person by) => store.Write(by, db =>
        {
            var gauge = db.Instrument(tag);
            var problems = new Problems();
            var line = problems.Text("field.value", input.Value, AdmissionRules.MaxTypedLength);
            var block = NamedBlock(db, input, problems);
            problems.ThrowIfAny();

            var value = new Quantity(AdmissionRules.ValueOf(line, byKeyboard: false), gauge.Unit);
            var check = IntermediateCheckRules.Judge(gauge, block!, value, by.UserName, store.Clock.Now);
            if (!input.Confirm && !IntermediateCheckRules.IsNear(gauge, block!, value))
                throw RefusalException.Invalid("check.far", value, new Quantity(check.Reference, gauge.Unit));

            return RepeatedBy(db, gauge, check) ?? Keep(db, gauge, check);
        });

    /// <summary>
    /// Takes a press that no inspection wants as the check that was asked for, if it is near the block's size.
    /// It must run inside the press's transaction.
    /// </summary>
    public bool Offer(RecordsDb db, Reading press, Instrument gauge)
    {
        if (!store.AskedChecks.WasAsked(gauge.Id, press.At) || db.EntryOf(gauge, store).DueCheck is null)
            return false;
        if (UsualBlock(db, gauge) is not { } block || !IntermediateCheckRules.IsNear(gauge, block, press.Shown()))
            return false;

        var by = press.By.Length > 0 ? press.By : gauge.Tag;
        var check = IntermediateCheckRules.Judge(gauge, block, press.Shown(), by, press.At);
        Keep(db, gauge, check with { ReadingId = press.Id });
        store.AfterCommit(() => store.AskedChecks.Forget(gauge.Id));
        return true;
    }

    /// <summary>The gauge stays out of service until a manager puts it back.</summary>
    public CheckVoiding Void(string tag, Guid checkId, string? reason, Person by) => store.Write(by, db =>
        {
            var gauge = db.Instrument(tag);
            var problems = new Problems();
            var why = problems.Text("field.reason", reason);
            problems.Require(
                db.FailedChecks().Any(row => row.Id == checkId && row.InstrumentId == gauge.Id),
                "check.notVoidable",
                gauge.Tag
            );
            problems.ThrowIfAny();
            return db.Add(new CheckVoiding(checkId, why, store.Clock.Now, by.UserName)).Entity;
        });

    /// <summary>The check that a typed one only repeats, or null. One that would change the gauge's standing is never a repeat.</summary>
    private IntermediateCheck? RepeatedBy(RecordsDb db, Instrument gauge, IntermediateCheck typed)
    {
        if (db.LastCheckOf(gauge.Id) is not { } last || !typed.Repeats(last))
            return null;

        var changesNothing = typed.Passed ? db.EntryOf(gauge, store).DueCheck is null : gauge.IsOutOfService;
        return changesNothing ? last : null;
    }

    private static IntermediateCheck Keep(RecordsDb db, Instrument gauge, IntermediateCheck judged)
    {
        var earlier = db.IntermediateChecks.Where(row => row.InstrumentId == gauge.Id).OrderByDescending(row => row.Sequence);
        var lastGood = earlier.FirstOrDefault(row => row.Passed && row.Reference == judged.Reference);
        var check = judged with { Sequence = earlier.Select(row => row.Sequence).FirstOrDefault() + 1, LastGoodAt = lastGood?.At };
        db.Add(check);
        if (check.Passed || gauge.IsOutOfService)
            return check;

        var stopped = db.Update(gauge with { IsOutOfService = true }).Entity;
        db.Add(InstrumentRegister.EventOf(stopped, InstrumentChange.FailedCheck, "", new Person(check.By, ""), check.At));
        return check;
    }

    private ReferenceBlock? NamedBlock(RecordsDb db, CheckInput input, Problems problems)
    {
        var tag = problems.Text("field.standard", input.Standard, Problems.TagLength);
        var standard = db.FindInstrument(tag);
        problems.Require(standard is not null || tag.Length == 0, "instrument.unknown", tag);
        if (standard is null)
            return null;

        var size = IntermediateCheckRules.SizeOf(standard, input.Size, problems);
        var entry = db.EntryOf(standard, store);
        foreach (var objection in entry.Objections)
            problems.Add(objection);

        return entry.Current is null ? null : new ReferenceBlock(standard, entry.Current, size);
    }

    /// <summary>The block on which the gauge failed, or that of its last check, or else the single block nearest to the middle of its range.</summary>
    private ReferenceBlock? UsualBlock(RecordsDb db, Instrument gauge)
    {
        var standards = db.Instruments.Where(row => row.Kind == InstrumentKind.GaugeBlock).ToList();
        var usable = standards.Select(standard => db.EntryOf(standard, store)).Where(entry => entry.Objections.Count == 0).ToList();
        var middle = gauge.Unit.Of((gauge.RangeMin + gauge.RangeMax) / 2);
        var blocks = usable
            .Where(entry => entry.Instrument.RangeMin == entry.Instrument.RangeMax)
            .Select(entry => new ReferenceBlock(entry.Instrument, entry.Current!, entry.Instrument.RangeMin))
            .OrderBy(block => (block.Length - middle).Abs())
            .ToList();

        var history = db.ChecksOf(gauge.Id);
        var last = IntermediateCheckRules.Unanswered(history, db.EntryOf(gauge, store).Current, store.Clock) ?? history.Last;
        if (usable.Find(entry => entry.Instrument.Id == last?.StandardId) is { } again)
        {
            var size = Math.Round(gauge.Unit.Of(last!.Reference).In(again.Instrument.Unit), 4);
            blocks.Insert(
                0,
                blocks.Find(block => block.Standard.Id == last.StandardId) ?? new ReferenceBlock(again.Instrument, again.Current!, Units.Trim(size))
            );
        }

        return blocks.Find(block => gauge.Covers(block.Length));
    }
}
