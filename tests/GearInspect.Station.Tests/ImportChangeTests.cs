using GearInspect.Exchange.Imports;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Quantities;
using GearInspect.Station.Commands;
using GearInspect.Station.Exchange;
using GearInspect.Station.Texts;

namespace GearInspect.Station.Tests;

/// <summary>What an import does to records that exist.</summary>
public sealed class ImportChangeTests : IDisposable
{
    private static readonly CheckSpec Span = new() { Characteristic = Characteristic.Span, Lower = 15.354m, Upper = 15.382m, Readings = 5 };
    private static readonly CheckSpec Bore = new() { Characteristic = Characteristic.Dimension, Name = "Furo", Size = "Ø20 H7" };

    private readonly ImportBench _bench = new();

    public ImportChangeTests()
    {
        var gear = new GearSpec { Teeth = 24, Module = 2, FaceWidth = 20 };
        _bench.Parts.Add(new PartSpec { Number = "P", Customer = "Agrícola", Gear = gear, Checks = [Span, Bore] }, Cli.Caller);
    }

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("Código;Descrição\nP;Pinhão", "Added: Description (Pinhão)")]
    [InlineData("Código;Cliente\nP;", "Removed: Customer (was Agrícola)")]
    [InlineData("Código;Característica;Mínimo;Máximo\nP;Wk;15,354;15,382\nP;Furo;20;20,021", "")]
    [InlineData("Código;Característica;Cota\nP;Wk;15,354 a 15,382\nP;Furo;Ø20 H7", "")]
    [InlineData(
        "Código;Nome;Leituras\nP;Furo;1",
        "Changed: Furo · Readings, from 3 to 1|Removed: {span} (was Lower limit: 15.354; Upper limit: 15.382; Readings: 5)"
    )]
    [InlineData("Código;Característica;Máximo\nP;Wk;15,39\nP;Furo;20,021", "Changed: {span} · Upper limit, from 15.382 to 15.39")]
    [InlineData("Código;Característica\nP;Furo\nP;Wk", "Changed: Order of the characteristics, from {span}, Furo to Furo, {span}")]
    public void A_shorter_list_changes_only_what_it_says(string file, string listed)
    {
        var said = Said(_bench.Import(Sheet.Parts, file));
        Assert.Equal(listed.Replace("{span}", StationTexts.English.Show(Characteristic.Span), StringComparison.Ordinal), said);
        Assert.Equal(listed.Length == 0 ? 1 : 2, _bench.Parts.Find("P").Revision);
    }

    [Fact]
    public void The_limits_of_a_gear_in_inches_are_in_inches_without_its_column()
    {
        _bench.Import(Sheet.Parts, "Código;Z;DP;Característica;Mínimo;Máximo\nQ;30;10;Diâmetro externo;3,19;3,2");
        _bench.Import(Sheet.Parts, "Código;Característica;Mínimo (mm)\nQ;Diâmetro externo;81,153");
        Assert.Equal((3.195m, 3.2m), _bench.Parts.Find("Q").Spec.Checks.Select(check => (check.Lower.Value, check.Upper.Value)).Single());
    }

    [Fact]
    public void No_length_is_kept_when_the_gear_changes_its_unit()
    {
        _bench.Import(Sheet.Parts, "Código;DP;Característica\nP;12;Wk");
        var part = _bench.Parts.Find("P").Spec;
        Assert.Equal((null, null, null), (part.Gear.Module, part.Gear.FaceWidth, part.Checks.Single().Lower));
    }

    [Fact]
    public void Nothing_is_stored_if_the_import_would_no_longer_do_what_its_preview_listed()
    {
        const string File = "Código;Característica\nP;Wk\nP;Furo";
        var agreed = Importer.MarkOf(_bench.Import(Sheet.Parts, File, isPreview: true));
        var part = _bench.Parts.Find("P").Spec;
        _bench.Parts.Revise("P", part with { Checks = [Span, Bore, Bore with { Name = "Cubo", Size = "40 h9" }] }, "Cubo", Cli.Caller);

        var refusal = Assert.Throws<RefusalException>(() => _bench.Import(Sheet.Parts, File, agreed: agreed));
        Assert.Equal((Importer.ChangedSincePreview, 3), (refusal.Causes[0].Code, _bench.Parts.Find("P").Spec.Checks.Count));
    }

    [Fact]
    public void A_preview_warns_of_a_certificate_with_no_points_over_an_unfit_one()
    {
        var gauge = new InstrumentInput(
            "M",
            InstrumentKind.OutsideMicrometer,
            Unit: Unit.Mm,
            RangeMin: 0,
            RangeMax: 25,
            Resolution: 0.001m,
            MaxError: 0.004m
        );
        _bench.Instruments.Add(gauge, Cli.Caller);
        var unfit = new CalibrationInput("C-1", "Lab", "RBC", new(2020, 1, 10), new(2021, 1, 10), Points: [new(15, 15.02m, 0.001m)]);
        _bench.Certificates.Add("M", unfit, Cli.Caller);

        const string File = "tag;certificate;laboratory;accreditation;calibratedOn;dueOn\nM;C-2;Lab;RBC;2020-02-20;2021-02-20";
        var warnings = _bench.Import(Sheet.Instruments, File, isPreview: true).Lines.SelectMany(line => line.Warnings);
        Assert.Equal(["doubt.unfitAgain"], warnings.Select(warning => warning.Code));
    }

    [Theory]
    [InlineData("Nominal;Tol. +;Tol. -", "0;0,03;0"), InlineData("Nominal;Tol. +;Tol. -", "0;0,03;"), InlineData("Tolerância (µm)", "30")]
    [InlineData("Nominal;Tolerância", "0;+0,03/0"), InlineData("Máximo", "0,03")]
    public void A_runout_is_read_as_a_plus_tolerance(string headings, string cells)
    {
        _bench.Import(Sheet.Parts, $"Código;Z;Módulo;Característica;{headings}\nR;24;2;Batimento;{cells}");
        Assert.Equal(0.03m, new Plan(_bench.Parts.Find("R").Spec).Steps[0].DrawnTarget.Upper);
    }

    [Theory]
    [InlineData("15° direita", "", "Right"), InlineData("15° RH", "", "Right"), InlineData("LH 15°", "", "Left")]
    [InlineData("15 à esquerda", "", "Left"), InlineData("15", "esq.", "Left"), InlineData("15°", "", "")]
    public void The_hand_comes_with_the_helix_or_in_its_own_column(string helix, string hand, string expected)
    {
        _bench.Import(Sheet.Parts, $"Código;Z;Módulo;Hélice;Sentido;Característica\nH;24;2;{helix};{hand};Wk");
        var gear = _bench.Parts.Find("H").Spec.Gear;
        Assert.Equal((15, expected), (gear.Helix.Value, $"{gear.Hand}"));
    }

    [Theory]
    [InlineData("DIN 3967 cd25"), InlineData("din3967-cd 25"), InlineData("cd25 (DIN 3967)"), InlineData("DIN 3967: 25cd")]
    public void An_allowance_may_name_its_standard(string allowance)
    {
        var gear = new GearSpec { Teeth = 24, Module = 2, Allowance = allowance };
        Assert.Equal(new Gears.Allowance(-0.054, -0.084), gear.ToAllowance(gear.ToGear()));
    }

    [Fact]
    public void An_unknown_characteristic_is_refused_with_the_way_to_give_it()
    {
        var refusal = Assert.Throws<RefusalException>(() => _bench.Import(Sheet.Parts, "Código;Característica\nP;Sem rebarbas"));
        Assert.Contains(refusal.Causes, cause => StationTexts.English[cause].Contains("write Attribute", StringComparison.Ordinal));
        _bench.Import(Sheet.Parts, "Código;Característica;Nome;Cota\nP;Atributo;Sem rebarbas;\nP;Cota;Rasgo de chaveta;6 N9");
        Assert.Equal(["Sem rebarbas", "Rasgo de chaveta"], _bench.Parts.Find("P").Spec.Checks.Select(check => check.Name));
    }

    private static string Said(ImportResult result) =>
        string.Join('|', result.Lines.Single().Changes.Select(change => StationTexts.English[change.Describe()]));
}
