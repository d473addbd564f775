using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Tests;

public class ReturnToServiceTests
{
    private static readonly Instrument Gauge = new()
    {
        Id = Guid.NewGuid(),
        Tag = "M",
        Kind = InstrumentKind.OutsideMicrometer,
        Unit = Unit.Mm,
        RangeMin = 0,
        RangeMax = 25,
        Resolution = 0.001m,
    };

    private static readonly Calibration Unassessed = new()
    {
        Id = Guid.NewGuid(),
        InstrumentId = Gauge.Id,
        Certificate = "C-1",
        Laboratory = "Lab",
        Accreditation = "RBC",
        CalibratedOn = new DateOnly(2026, 1, 10),
        DueOn = new DateOnly(2027, 1, 10),
        RecordedAt = DateTimeOffset.UnixEpoch,
        RecordedBy = "manager",
    };

    private static readonly Calibration Unfit = Unassessed with { Fitness = new Fitness(0.004m, AcceptanceRule.ErrorAlone, 0.02m, 15) };
    private static readonly Calibration Fit = Unassessed with { Fitness = new Fitness(0.03m, AcceptanceRule.ErrorAlone, 0.02m, 15) };

    [Fact]
    public void Only_a_new_certificate_that_is_found_fit_clears_an_unfit_gauge_unasked()
    {
        Assert.Empty(Asked(Entry(Unfit), Entry(Fit with { Id = Guid.NewGuid() })));
        Assert.Empty(Asked(Entry(Unfit), Entry(Unfit)));
        Calibration[] others =
        [
            Fit,
            Unassessed,
            Unassessed with
            {
                Id = Guid.NewGuid(),
            },
            Fit with
            {
                Id = Guid.NewGuid(),
                Supersedes = Unfit.Id,
            },
        ];
        Assert.All(others, other => Assert.Equal(["doubt.unfitAgain"], Asked(Entry(Unfit), Entry(other))));
    }

    [Fact]
    public void A_failed_check_is_recalled_when_the_gauge_is_put_back_or_loses_its_limit()
    {
        var failed = Entry(Fit) with { DueCheck = new Message("check.dueAfterFailure") };
        var takenOut = failed with { Instrument = Gauge with { IsOutOfService = true } };
        Assert.Equal(["doubt.putBack"], Asked(takenOut, failed));
        Assert.Equal(["doubt.checkDropped"], Asked(failed, Entry(Fit)));
        Assert.Empty(Asked(takenOut with { DueCheck = null }, Entry(Fit)));
    }

    private static RegisterEntry Entry(Calibration current) =>
        new(Gauge, [current], current, [], InstrumentStatus.InService, DueCheck: null);

    private static IEnumerable<string> Asked(RegisterEntry before, RegisterEntry after) =>
        ReturnToService.Warnings(before, after).Select(warning => warning.Code);
}
