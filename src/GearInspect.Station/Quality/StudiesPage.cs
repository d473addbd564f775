using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Statistics;
using GearInspect.Records.Quality;
using GearInspect.Records.Registers;
using GearInspect.Station.Web;

namespace GearInspect.Station.Quality;

/// <summary>An instrument's gauge R&amp;R studies, and the start of a new one.</summary>
internal sealed class StudiesPage(InstrumentRegister register, Studies studies) : StationPage
{
    public Instrument Instrument => field ??= register.Get((string)RouteData.Values["tag"]!).Instrument;

    public IReadOnlyList<StudyState> Studies => field ??= studies.Of(Instrument.Id);

    protected override IReadOnlyList<string> Required => ["title", "parts", "appraisers", "trials"];

    protected override Right? ToChange => Right.Inspect;

    public string StatusOf(StudyState state)
    {
        if (state.Withdrawal is { } entry)
            return T[entry.Act == StudyAct.Replace ? "study.replaced" : "study.withdrawn"];
        if (state.Result is { } result)
            return T[result.Assessment];

        return state.IsAbandoned ? T["study.abandoned"] : T["study.progress", state.Values.Count + 1, state.Study.Runs.Count];
    }

    public void OnGet() => (Fields["parts"], Fields["trials"], Fields["appraisers"]) = ("10", "3", "A, B, C");

    public Task<IActionResult> OnPost() =>
        Attempt(() =>
        {
            var appraisers = (Fields["appraisers"] ?? "").Split(
                [',', ';'],
                StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
            );
            var input = Fields.Checked(
                new StudyInput(
                    Fields["title"],
                    Fields.Whole("parts") ?? 0,
                    appraisers,
                    Fields.Whole("trials") ?? 0,
                    Fields.Number("tolerance")
                )
            );
            return LocalRedirect($"/studies/{studies.Start(Instrument.Tag, input, Me).Id}");
        });
}
