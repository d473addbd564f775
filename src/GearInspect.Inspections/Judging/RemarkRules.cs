using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Judging;

/// <summary>What could make a pass less than it seems. An auditor would look for these first, so the bench and the report say them.</summary>
internal static class RemarkRules
{
    private const int MostNamed = 50;

    private static readonly (RuleName Name, Func<Evaluation, IEnumerable<Message>> Rule)[] InOrder =
    [
        (RuleName.GeometryRemark, DoubtfulGeometry),
        (RuleName.OwnFindings, FindingsOfEachCheck),
        (RuleName.CrossCheckRemark, MethodsSetAgainstOneAnother),
        (RuleName.SetAsideRemark, ReadingsSetAside),
        (RuleName.ImprovedRemark, ReadingsThatImproved),
        (RuleName.FarSizeRemark, FarSizesThatWereConfirmed),
        (RuleName.CoarseGaugeRemark, CoarseGauges),
        (RuleName.GaugeErrorRemark, GaugesWithLargeErrors),
        (RuleName.DamagedTeethRemark, DamagedTeeth),
        (RuleName.ChangedAnswerRemark, WithdrawnRejection),
    ];

    /// <summary>The remarks on this inspection by itself, which are fixed when it ends.</summary>
    public static IEnumerable<Message> OnMeasuring(Evaluation inspection) =>
        InOrder.Where(guard => inspection.Rules.Applies(guard.Name)).SelectMany(guard => guard.Rule(inspection));

    /// <summary>The remarks on other inspections of the same piece, which each report works out at its issue.</summary>
    public static IEnumerable<Message> OnHistory(Evaluation inspection)
    {
        var failures = inspection.Record.EarlierFailures;
        if (failures.Count > 0 && inspection.Rules.Applies(RuleName.FailedBefore))
            yield return new Message("finding.failedBefore", failures.Select(failure => failure.Describe()).ToList());
    }

    private static IEnumerable<Message> DoubtfulGeometry(Evaluation inspection)
    {
        var plan = inspection.Plan;
        return plan.GeometryWarnings(inspection.Steps.Select(step => step.Expected), []).Concat(plan.Steps.SelectMany(plan.FarLimits));
    }

    private static IEnumerable<Message> FindingsOfEachCheck(Evaluation inspection) =>
        inspection.Steps.SelectMany(step => step.Findings());

    private static IEnumerable<Message> MethodsSetAgainstOneAnother(Evaluation inspection) => new CrossCheck(inspection).Findings();

    private static IEnumerable<Message> ReadingsSetAside(Evaluation inspection)
    {
        var byPins = inspection.Readings.ToLookup(reading => SetAsideReadings.Outside(reading, inspection)?.Check.IsPreparatory);
        return [.. Naming("finding.setAside", byPins[false]), .. Naming("finding.strayPins", byPins[true])];
    }

    private static IEnumerable<Message> ReadingsThatImproved(Evaluation inspection) =>
        Naming("finding.improved", ImprovedReadings.In(inspection));

    /// <summary>With only one limit, a value far on its open side passes.</summary>
    private static IEnumerable<Message> FarSizesThatWereConfirmed(Evaluation inspection)
    {
        var far =
            from step in inspection.Steps
            from reading in step.Readings
            where reading.Verdict?.IsPass() == true
            where reading.Reading.Hold?.IsSlip() == true || step.Check.Window?.Reaches(step.Target, reading.Measured, inspection.Rules) == false
            select reading;
        return Naming("finding.far", far);
    }

    private static IEnumerable<Message> CoarseGauges(Evaluation inspection)
    {
        foreach (var step in inspection.Steps)
        {
            var coarse = step.Instruments.FirstOrDefault(gauge => gauge.Digit() > (double?)step.Target.Width?.InBaseUnit() / 2);
            if (coarse is not null)
                yield return new Message("finding.coarse", step.Check.Name, coarse.Tag, new Quantity(coarse.Resolution, coarse.Unit));
        }
    }

    /// <summary>An instrument with no limit of error, or with a loose one, is in use whatever its certificate shows.</summary>
    private static IEnumerable<Message> GaugesWithLargeErrors(Evaluation inspection)
    {
        foreach (var item in inspection.Record.Snapshot.Kit)
        {
            var gauge = item.Instrument;
            if (Traceability.TakenUnder(item, inspection.Record).Max(entry => entry.LargestError()) is not { } error)
                continue;

            var measured = inspection.Steps.Where(step => step.Readings.Any(reading => reading.Instrument?.Id == gauge.Id));
            foreach (var step in measured.Where(step => gauge.Unit.Of(error) > step.Target.Width / 2))
                yield return new Message("finding.gaugeError", step.Check.Name, gauge.Tag, new Quantity(error, gauge.Unit));
        }
    }

    private static IEnumerable<Message> DamagedTeeth(Evaluation inspection)
    {
        var visual = inspection.Record.Visual;
        if (!visual.Rejected && visual.Defects.Any(defect => defect is "brokenTeeth" or "crushedTeeth"))
            yield return new Message("finding.damaged");
    }

    private static IEnumerable<Message> WithdrawnRejection(Evaluation inspection)
    {
        var record = inspection.Record;
        if (!record.Visual.Rejected && record.Visuals.Any(visual => visual.Rejected))
            yield return new Message("finding.rejectionWithdrawn");
    }

    private static IEnumerable<Message> Naming(string code, IEnumerable<ReadingResult> readings)
    {
        var numbers = readings.Select(reading => reading.Reading.Sequence).Take(MostNamed).ToList();
        return numbers.Count == 0 ? [] : [new Message(code, numbers)];
    }
}
