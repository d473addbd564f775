using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Records.Queries;
using GearInspect.Records.Store;

namespace GearInspect.Records.Registers;

/// <param name="Voiding">It is null for a check that stands.</param>
internal sealed record RecordedCheck(IntermediateCheck Check, CheckVoiding? Voiding);

internal sealed record BlockUsed(Instrument Block, IReadOnlyList<Calibration> Certificates);

/// <summary>The intermediate checks that bear on one inspection, and the gauge blocks that they were made on.</summary>
internal sealed record ChecksAround(IReadOnlyList<RecordedCheck> Checks, IReadOnlyList<BlockUsed> Blocks);

/// <summary>What the bench asks for when a check is due.</summary>
/// <param name="Block">It is null if no gauge block in date is known to suit the gauge.</param>
/// <param name="Missed">The gauge's last press since the question was put, which was not near the block's size.</param>
internal sealed record CheckQuestion(Instrument Gauge, ReferenceBlock? Block, Reading? Missed);

/// <summary>Intermediate checks on a gauge block. A failed one takes the gauge out of service in the same transaction.</summary>
internal sealed class GaugeChecks(RecordStore store, StationProfile station, StationClock clock, AskedChecks askedChecks)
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

    /// <summary>For each gauge, its checks from the last good one before an inspection to the first good one after it.</summary>
    public ChecksAround Around(InspectionRecord record, List<Guid> gauges) =>
        store.Read(db =>
        {
            var all = db.IntermediateChecks.Where(row => gauges.Contains(row.InstrumentId)).OrderBy(row => row.Sequence).ToList();
            var places = db.PlacesOf(all.Select(check => check.Id).Append(record.Inspection.Id).Append(record.Closure!.Id));
            long PlaceOf(Guid id) => places.GetValueOrDefault(id);
            IEnumerable<IntermediateCheck> Bracketing(IEnumerable<IntermediateCheck> ofGauge)
            {
                var before = ofGauge.LastOrDefault(check => check.Passed && PlaceOf(check.Id) < PlaceOf(record.Inspection.Id));
                var after = ofGauge.FirstOrDefault(check => check.Passed && PlaceOf(check.Id) > PlaceOf(record.Closure.Id));
                bool IsBetween(IntermediateCheck check) => !(check.Sequence < before?.Sequence) && !(check.Sequence > after?.Sequence);

                // A failure reaches back past a good check at another size.
                bool ReachesBack(IntermediateCheck check) =>
                    !check.Passed && check.Sequence > after?.Sequence && !(check.LastGoodAt > record.Closure.At);

                return ofGauge.Where(check => IsBetween(check) || ReachesBack(check));
            }

            var checks = all.GroupBy(check => check.InstrumentId).SelectMany(Bracketing).ToList();
            var ids = checks.ConvertAll(check => check.Id);
            var voidings = db.CheckVoidings.Where(row => ids.Contains(row.Id)).ToDictionary(row => row.Id);
            var blocks = checks.Select(check => check.StandardId).Distinct().Select(id => db.Instruments.First(row => row.Id == id));
            return new ChecksAround(
                checks.ConvertAll(check => new RecordedCheck(check, voidings.GetValueOrDefault(check.Id))),
                [.. blocks.Select(block => new BlockUsed(block, EntryOf(db, block).Calibrations))]
            );
        });

    public IntermediateCheck? Last(Guid instrumentId) => store.Read(db => db.LastCheckOf(instrumentId));

    /// <summary>Asks for a gauge's check, so that its next press on the block is taken as the answer.</summary>
    public CheckQuestion Ask(Instrument gauge) =>
        store.Read(db =>
        {
            var since = askedChecks.Ask(gauge.Id);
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
            var block = BlockChoice.Named(input, db.FindInstrument(input.Standard) is { } named ? EntryOf(db, named) : null, problems);
            problems.ThrowIfAny();

            var value = gauge.Unit.Of(AdmissionRules.ValueOf(line, byKeyboard: false));
            var check = IntermediateCheckRules.JudgeTyped(gauge, block!, value, input.Confirm, by, clock.Now);
            var last = db.LastCheckOf(gauge.Id);
            return IntermediateCheckRules.OnlyRepeats(check, last, EntryOf(db, gauge)) ? last! : Keep(db, gauge, check);
        });

    /// <summary>
    /// Takes a press that no inspection wants as the check that was asked for, if it is near the block's size.
    /// It must run inside the press's transaction.
    /// </summary>
    public bool Offer(RecordsDb db, Reading press, Instrument gauge)
    {
        if (!askedChecks.WasAsked(gauge.Id, press.At))
            return false;

        var by = press.By.Length > 0 ? press.By : gauge.Tag;
        if (IntermediateCheckRules.JudgePress(EntryOf(db, gauge), UsualBlock(db, gauge), press.Shown(), by, press.At) is not { } check)
            return false;

        Keep(db, gauge, check with { ReadingId = press.Id });
        store.AfterCommit(() => askedChecks.Forget(gauge.Id));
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
            return db.Add(new CheckVoiding(checkId, why, clock.Now, by.UserName)).Entity;
        });

    private static IntermediateCheck Keep(RecordsDb db, Instrument gauge, IntermediateCheck judged)
    {
        var earlier = db.IntermediateChecks.Where(row => row.InstrumentId == gauge.Id).OrderByDescending(row => row.Sequence);
        var lastGood = earlier.FirstOrDefault(row => row.Passed && row.Reference == judged.Reference);
        var check = judged with { Sequence = earlier.Select(row => row.Sequence).FirstOrDefault() + 1, LastGoodAt = lastGood?.At };
        db.Add(check);
        if (!IntermediateCheckRules.TakesOutOfService(check, gauge))
            return check;

        var stopped = db.Update(gauge with { IsOutOfService = true }).Entity;
        db.Add(InstrumentRegister.EventOf(stopped, InstrumentChange.FailedCheck, "", new Person(check.By, ""), check.At));
        return check;
    }

    private RegisterEntry EntryOf(RecordsDb db, Instrument instrument) => db.EntryOf(instrument, station, clock);

    private ReferenceBlock? UsualBlock(RecordsDb db, Instrument gauge)
    {
        var blocks = db.Instruments.Where(row => row.Kind == InstrumentKind.GaugeBlock).ToList().ConvertAll(block => EntryOf(db, block));
        return BlockChoice.Usual(EntryOf(db, gauge), db.ChecksOf(gauge.Id), blocks, clock);
    }
}
