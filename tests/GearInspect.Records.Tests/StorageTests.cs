using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Records.Engines;
using GearInspect.Records.Queries;
using Microsoft.EntityFrameworkCore;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

public class StorageTests : Shop
{
    [Fact]
    public void The_migrations_match_the_model() => Assert.False(Store.Read(db => db.Database.HasPendingModelChanges()));

    [Fact]
    public void A_commit_waits_for_the_disk()
    {
        if (Server is not null)
        {
            Sql($"ALTER DATABASE {Sql("SELECT current_database()")} SET synchronous_commit = off");
            Open();
        }
        string Ask(string query) => Store.Write(Operator, db => db.Rows(query).Select(row => $"{row[0]}").Single());
        Assert.Equal(
            Server is null ? "wal 2" : "on",
            Server is null ? $"{Ask("PRAGMA journal_mode")} {Ask("PRAGMA synchronous")}" : Ask("SHOW synchronous_commit")
        );
    }

    [Fact]
    public void A_newer_database_is_refused()
    {
        Sql("INSERT INTO \"__EFMigrationsHistory\" VALUES ('29990101000000_Future', '99.0')");
        Assert.Equal(["store.newer"], Refused(() => Engine().Open()));
    }

    [Fact]
    public void A_damaged_file_is_refused_and_left_as_it_is()
    {
        var (broken, bytes) = (Path.Combine(Folder.FullName, "broken.db"), Enumerable.Repeat((byte)'x', 9000).ToArray());
        File.WriteAllBytes(broken, bytes);
        Assert.Equal(
            ["store.damaged"],
            Refused(() =>
            {
                SqliteFile.Prepare(broken, () => Assert.Fail());
                return 0;
            })
        );
        Assert.Equal(bytes, File.ReadAllBytes(broken));
    }

    [Fact]
    public void Tags_and_part_numbers_are_unique_whatever_their_case()
    {
        Assert.Equal(["instrument.exists"], Refused(() => Instruments.Add(Gauge("cal", InstrumentKind.Caliper, 0, 150), Operator)));
        Assert.Equal(["part.exists"], Refused(() => Parts.Add(Part(Tip) with { Number = " eng-24" }, Operator)));
    }

    [Fact]
    public void Wrong_instruments_and_certificates_are_refused_with_every_cause()
    {
        Assert.Equal(
            ["input.tooLong", "instrument.tag", "input.positive", "instrument.range"],
            Refused(() => Instruments.Add(Gauge("A/B", InstrumentKind.Caliper, 150, 0, 0) with { Model = new string('x', 121) }, Operator))
        );
        Assert.Equal(
            ["calibration.future", "calibration.dates", "input.required"],
            Refused(() => Certificates.Add("CAL", new CalibrationInput("C", null, "RBC", Today.AddDays(2), Today), Operator))
        );
        Assert.Equal(
            ["instrument.fixed"],
            Refused(() =>
                Instruments.Update("CAL", Gauge("CAL", InstrumentKind.Caliper, 0, 6) with { Unit = Unit.In, Reason = "test" }, Operator)
            )
        );
    }
}
