using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Rules;

/// <summary>What a person says when confirming a reading. What is left out is taken from the reading, where that is beyond doubt.</summary>
/// <param name="Check">The check's place in the inspection's list, from 0.</param>
/// <param name="Instrument">The tag of the gauge that gave a value which came without one.</param>
internal sealed record Confirmation(Characteristic? Characteristic = null, int? Check = null, string? Instrument = null);

/// <summary>Whether, and as what, a held reading can be confirmed.</summary>
/// <param name="dayTaken">The station's date when the reading was taken.</param>
internal sealed class Confirming(Evaluation inspection, ReadingResult reading, DateOnly dayTaken)
{
    private IReadOnlyList<Instrument> Gauges =>
        reading.Instrument is { } known ? [known] : Ownership.GaugesFor(reading.Reading.Source, inspection);

    /// <summary>It is worked out with the facts as they are now, which may have settled what was in doubt on arrival.</summary>
    private Ownership Ownership => field ??= Ownership.Of(reading.Reading, Gauges, inspection);

    /// <summary>Whether a person must say which check or which gauge it belongs to.</summary>
    public bool NeedsChoice => Candidates().Count > 1;

    /// <summary>The presses that are held because they waited for the database. Pins come first, since other readings rest on them.</summary>
    public static IReadOnlyList<ReadingResult> Delayed(Evaluation inspection) =>
        [
            .. inspection
                .Readings.Where(reading => reading is { State: ReadingState.Held, Reading.Hold: HoldReason.Delayed })
                .OrderByDescending(reading => reading.Step!.IsPreparatory),
        ];

    /// <summary>What the reading can be confirmed as, in the order of the plan, so that a key keeps its meaning from piece to piece.</summary>
    public IReadOnlyList<Claim> Choices() =>
        [.. Candidates().Where(claim => Objection(claim.Step, claim.Gauge) is null).OrderBy(claim => claim.Check.Index)];

    /// <exception cref="RefusalException">It cannot be confirmed, or not without saying more.</exception>
    public Claim Choose(Confirmation said)
    {
        var named = Candidates().FindAll(claim => IsNamed(claim, said));
        if (named.Count == 0)
            named = NamedAmongAll(said);
        if (named.Count > 1 && reading.State == ReadingState.Held)
            throw RefusalException.Conflict(
                "confirm.choose",
                named.ConvertAll(claim => new Message("confirm.choice", claim.Check.Name, claim.Gauge.Tag))
            );

        var chosen = named.FirstOrDefault();
        if (Objection(chosen?.Step, chosen?.Gauge ?? reading.Instrument) is { } objection)
            throw new RefusalException(RefusalKind.Conflict, objection);

        return chosen!;
    }

    /// <summary>The rules of confirming, in order. The result is null if none objects.</summary>
    public Message? Objection(StepResult? step, Instrument? gauge)
    {
        // Whoever confirms a reading that has just come to count by itself has done nothing wrong.
        if (reading.State != ReadingState.Held && !reading.IsReleased)
            return new Message("confirm.notHeld");
        if (reading.Reading.Hold is HoldReason.Calibration or HoldReason.Temperature)
            return new Message("confirm.conditions");
        if (step is not { Step.TakesPresses: true } || gauge is null || !new Claim(inspection, step, gauge, reading.Reading).IsByFitGauge)
            return new Message("confirm.noStep", gauge?.Tag ?? (object)new Message("reading.someGauge"));
        if (!Traceability.IsCalibrated(inspection.Record, gauge, step, dayTaken))
            return new Message("confirm.conditions");
        if (inspection.Rules.Applies(RuleName.RecentRoom) && RoomObjection() is { } room)
            return room;
        if (step.Awaits is { IsPreparatory: true })
            return new Message("confirm.pinsFirst");
        if (step.Step.IsPreparatory && step.IsFull)
            return new Message("confirm.pinsFull");
        if (!IsPossible(new Claim(inspection, step, gauge, reading.Reading)))
            return new Message("confirm.impossible", reading.Reading.Shown());

        return null;
    }

    private Message? RoomObjection()
    {
        if (reading.Celsius is not { } celsius)
            return new Message("confirm.noTemperature");

        return Room.IsInRange(celsius) ? null : new Message("confirm.conditions");
    }

    private bool IsPossible(Claim claim)
    {
        if (inspection.Rules.Applies(RuleName.PossibleSize) || claim.Check.IsPreparatory)
            return claim.IsPossible;

        return claim.Mm > 0;
    }

    private List<Claim> Candidates()
    {
        // While presses waited, the screen showed no order to follow.
        if (reading.Reading.Hold == HoldReason.Delayed && ScreenOrder.Placed(reading, inspection))
        {
            var group = inspection.Plan.CloseSizes.With(reading.Step!);
            return Claim.AllOn(reading.Reading, Gauges, inspection).FindAll(claim => group.Contains(claim.Check));
        }

        var wasInDoubt = reading.Instrument is null || reading.Reading.Hold == HoldReason.Ambiguous;
        if (wasInDoubt || Ownership.Doubt == HoldReason.Ambiguous)
            return [.. Ownership.Claims];

        return reading.Step is { } hinted ? [new Claim(inspection, inspection.ResultOf(hinted), reading.Instrument!, reading.Reading)] : [];
    }

    /// <summary>A person may name a check that the value did not suggest. Of several of one kind, the nearest is meant.</summary>
    private List<Claim> NamedAmongAll(Confirmation said)
    {
        var named = Claim
            .AllOn(reading.Reading, Gauges, inspection)
            .Where(claim => IsNamed(claim, said))
            .OrderBy(claim => claim.DistanceMm)
            .ThenBy(claim => claim.Step.IsFull)
            .ToList();
        return named.FindAll(claim => claim.Check == named[0].Check);
    }

    private static bool IsNamed(Claim claim, Confirmation said) =>
        (said.Characteristic is null || said.Characteristic == claim.Check.Characteristic)
        && (said.Check is null || said.Check == claim.Check.Index)
        && (string.IsNullOrWhiteSpace(said.Instrument) || claim.Gauge.HasTag(said.Instrument));
}
