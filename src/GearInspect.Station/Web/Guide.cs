using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Plans;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;
using GearInspect.Records.Reporting;

namespace GearInspect.Station.Web;

internal enum SetupStage
{
    Laboratory,
    Part,
    Instruments,
    Bench,
}

/// <summary>Where the first run stands.</summary>
/// <param name="Address">The page of its next step.</param>
/// <param name="Needs">The instruments that the part needs, the thermometer last.</param>
/// <param name="Open">The need that the next step meets.</param>
internal sealed record SetupState(SetupStage Stage, string Address, IReadOnlyList<InstrumentNeed> Needs, InstrumentNeed? Open = null)
{
    /// <summary>Why the instrument that would meet the open need may not be used.</summary>
    public IReadOnlyList<Message> Objections { get; init; } = [];

    /// <summary>Instruments of the open need's kind that serve the part nowhere, perhaps through a slip in their range.</summary>
    public IReadOnlyList<Instrument> Misfits { get; init; } = [];
}

/// <summary>Leads a new station to its first report. It stores nothing: each step is read off the records, so it can be left and resumed.</summary>
internal sealed class Guide(LaboratoryRegister laboratory, PartRegister parts, InstrumentRegister instruments, ReportArchive archive)
{
    /// <summary>The field that keeps a page within the guide.</summary>
    public const string Flag = "setup";

    private const int MostMisfits = 3;

    public bool IsDone => archive.Any();

    public SetupState State()
    {
        if (!laboratory.HasName())
            return new SetupState(SetupStage.Laboratory, $"/laboratory?{Flag}=on", []);
        if (parts.All().MaxBy(revision => revision.RecordedAt) is not { } part)
            return new SetupState(SetupStage.Part, $"/part?{Flag}=on", []);

        var register = instruments.All().OrderBy(entry => !entry.IsUsableOnceChecked).ToList();
        var atHand = register.ConvertAll(entry => entry.Instrument);
        List<InstrumentNeed> needs = [.. InstrumentNeed.Of(new Plan(part.Spec), atHand), InstrumentNeed.OfThermometer(atHand)];

        var open = needs.Find(need => register.Find(entry => entry.Instrument == need.Serving)?.IsUsableOnceChecked != true);
        if (open is null)
            return new SetupState(SetupStage.Bench, Links.Start(part.Spec.Number), needs);

        if (register.Find(entry => entry.Instrument == open.Serving) is { } unusable)
        {
            var itsPage = $"{Links.Instrument(unusable.Instrument.Tag)}?{Flag}=on";
            return new SetupState(SetupStage.Instruments, itsPage, needs, open) { Objections = unusable.Objections };
        }

        var idle = atHand.Except(needs.Select(need => need.Serving).OfType<Instrument>());
        return new SetupState(SetupStage.Instruments, $"{Links.NewInstrument(open)}&{Flag}=on", needs, open)
        {
            Misfits = [.. idle.Where(instrument => instrument.Kind == open.Kind).Take(MostMisfits)],
        };
    }

    /// <summary>Where a form leads once it is saved: to the next step within the guide, and otherwise where it usually does.</summary>
    public string After(HttpRequest request, string usual) => request.Query.ContainsKey(Flag) ? State().Address : usual;
}
