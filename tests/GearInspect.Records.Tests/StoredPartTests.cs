using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>A rule that was made stricter after a part was stored. The part is put in past today's rules, as an earlier version would have.</summary>
public class StoredPartTests : Shop
{
    private static readonly PartSpec Outdated = Part(
        Tip with { Name = "Medida", Instruction = new string('x', 400) },
        Span with { Name = "MEDIDA", GuardFactor = 2 },
        new CheckSpec { Characteristic = Characteristic.SpanVariation, Upper = 12 }
    );

    [Fact]
    public void A_part_that_todays_rules_refuse_is_still_inspected_reported_and_reissued()
    {
        Assert.Equal(["input.tooLong", "part.doesNotApply"], Refused(() => PartRules.PlanOf(Outdated)));
        Assert.Equal(["part.rangeInMicrometres"], Refused(() => PartRules.PlanOf(Part(Span, Outdated.Checks[2]))));
        var revision = new PartRevision
        {
            Id = Guid.NewGuid(),
            Revision = 2,
            Spec = Outdated,
            RecordedAt = Noon,
            RecordedBy = Operator.UserName,
        };
        Store.Write(Operator, db => db.Add(revision));

        var id = Measured();
        var report = Issue(id);
        Open();

        Assert.Equal([Verdict.Pass, Verdict.Pass, Verdict.Pass], Book.Get(id).Steps.Select(step => step.Verdict));
        Assert.Equal(Verdict.Pass, Issuer.Reissue(report.Number, new Reissue("Wrong customer", Customer: "Other"), Operator).Verdict);
        Assert.Equal(12, new Plan(Parts.History("ENG-24")[0].Spec).Steps[2].DrawnTarget.Upper);
    }
}
