using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Records.Audit;
using GearInspect.Records.Chain;
using GearInspect.Records.Engines;
using GearInspect.Records.Inspecting;
using GearInspect.Records.Registers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>A second station, T2, on the shop's database, with a key of its own and a clock that is an hour behind.</summary>
public class SharingTests : Shop, IOnPostgres
{
    private ServiceProvider Other(string code = "T2", string folder = "other") =>
        RecordsOf(
            Engine,
            Path.Combine(Folder.FullName, folder),
            Get<StationProfile>() with
            {
                Code = code,
            },
            new StationClock(new FakeTimeProvider(Noon.AddHours(-1)), Get<StationClock>().Zone)
        );

    [Theory]
    [InlineData("T1")]
    [InlineData("t1")]
    public void A_code_belongs_to_one_station(string code)
    {
        using var other = Other(code);
        Assert.Equal(["store.codeTaken"], Refused(() => other.Get<LaboratoryRegister>().Save(new LaboratoryInput("L"), null, Operator)));
        Assert.True(other.Get<Verifier>().Verify().IsIntact);
    }

    [Fact]
    public void A_gauge_serves_only_its_own_station_until_it_is_plugged_in_at_another()
    {
        using var other = Other();
        var (register, room) = (other.Get<InstrumentRegister>(), other.Get<Thermometers>());
        Assert.Empty(register.Connected());
        Assert.Contains("start.elsewhere", Refused(() => other.Get<InspectionStarter>().Start(Usual, Operator)));

        var disc = Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25) with
        {
            Connection = Instruments.Find("DISC").Connection,
            Reason = "Set-up",
        };
        Assert.Equal("T1", register.Update("DISC", disc with { Location = "Shelf" }, Operator).StationCode);
        var id = Start();
        Assert.Equal(
            ["inspection.elsewhere"],
            Refused(() => other.Get<ReadingLog>().Type(id, "DISC", "15.370", null, byKeyboard: true, Operator))
        );
        Assert.Equal(["instrument.heldElsewhere"], Refused(() => register.Update("DISC", disc with { Station = "T2" }, Operator)));
        other.Get<InspectionBook>().Abandon(id, "Its computer is off", Operator);
        Assert.Equal(["instrument.station"], Refused(() => register.Update("DISC", disc with { Station = "T9" }, Operator)));

        register.Update("DISC", disc with { Connection = disc.Connection with { Port = "COM3" } }, Operator);
        Assert.Equal(("CAL", "DISC"), (Instruments.Connected().Single().Tag, register.Connected().Single().Tag));
        Assert.Null(Press("DISC", "15.370").InstrumentId);

        // The instrument's latest entry is T2's, though its time is the earliest.
        Assert.Equal((true, true), (Get<Verifier>().Verify().IsIntact, other.Get<Verifier>().Verify().IsIntact));
    }

    [Fact]
    public void One_station_finds_what_was_done_to_the_records_of_another()
    {
        using var other = Other();
        var report = Issue(Measured());
        Assert.Equal((true, true), (other.Get<Verifier>().Verify().IsIntact, other.Get<Verifier>().IsIntact(report, report.StationCode)));

        Sql("UPDATE Readings SET Value = '15.371' WHERE Value = '15.370'");
        Assert.Equal(
            (Tampering.Changed, "15.370 mm"),
            other.Get<Verifier>().Verify().Findings.Select(finding => (finding.What, finding.Label)).Single()
        );
        Sql("UPDATE Readings SET Value = '15.370' WHERE Value = '15.371'");

        Sql(
            "DELETE FROM AuditEntries WHERE Kind IN ('Reports', 'ReportFiles', 'Closures'); DELETE FROM ReportFiles; DELETE FROM Reports; DELETE FROM Closures"
        );
        Assert.Equal(Tampering.Removed, other.Get<Verifier>().Verify().Findings.Single().What);
        Sql($"UPDATE Stations SET PublicKey = '{other.Get<AuditChain>().Key.Public}'");
        Assert.Contains(other.Get<Verifier>().Verify().Findings, finding => finding is { What: Tampering.Rekeyed, Label: "T1" });
    }

    [Fact]
    public void A_station_that_has_records_does_not_start_its_numbers_again_in_an_empty_database()
    {
        using var astray = RecordsOf(
            () => new PostgresServer(GearInspect.Tests.Postgres.Shared.NewDatabase()),
            Keys,
            Get<StationProfile>(),
            Get<StationClock>()
        );
        Assert.Equal(["store.stranger"], Refused(() => astray.Get<PartRegister>().Add(Part(Tip), Operator)));
    }

    [Fact]
    public void A_thermometer_that_is_connected_at_another_station_cannot_be_overruled_by_typing()
    {
        Instruments.Update(
            "TH",
            UsualKit.Single(input => input.Tag == "TH") with
            {
                Connection = new Connection { Port = "COM9", Protocol = "lutron" },
                Reason = "Set-up",
            },
            Operator
        );
        using var other = Other();
        Assert.Contains(
            "start.elsewhere",
            Refused(() => other.Get<InspectionStarter>().Start(Usual with { Instruments = [] }, Operator))
        );
    }

    [Fact]
    public void A_shared_database_is_not_upgraded_unasked()
    {
        Sql("DELETE FROM \"__EFMigrationsHistory\"");
        Assert.Equal(["store.older"], Refused(() => Engine().Open()));
    }

    [Fact]
    public void A_reading_is_stored_after_the_server_dropped_every_connection()
    {
        var id = Start();
        Sql(
            "SELECT count(pg_terminate_backend(pid, 5000)) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
        );
        Assert.Equal(id, Press("DISC", "15.370").InspectionId);
    }
}
