using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Statistics;

internal sealed record StudyInput(string? Title, int Parts, IReadOnlyList<string> Appraisers, int Trials, decimal? Tolerance);

/// <summary>What a gauge study may be, and what each act adds to one. Nothing is stored here.</summary>
/// <param name="earlier">The instrument's studies so far, newest first. They are loaded only as far as they are read.</param>
internal sealed class StudyRules(Instrument instrument, IEnumerable<StudyState> earlier, Person by, DateTimeOffset now)
{
    public Study Guided(StudyInput input)
    {
        var problems = new Problems();
        var appraisers = input.Appraisers.Select(name => problems.Text("field.appraisers", name, Problems.TagLength)).Distinct().ToList();
        problems.Between("field.parts", input.Parts, 2, 30);
        problems.Between("field.appraisers", appraisers.Count, 1, 5);
        problems.Between("field.trials", input.Trials, 2, 5);
        var study = New(input.Title, input.Tolerance, problems);
        RequireNoneOpen();
        return study with { Runs = Study.RandomRuns(input.Parts, appraisers, input.Trials) };
    }

    /// <summary>The study that a file's results make, or null if the instrument has it already.</summary>
    public Study? Imported(string title, IReadOnlyList<(StudyRun Run, decimal Value)> results)
    {
        var study = New(title, tolerance: null, new Problems());
        if (earlier.Any(other => other.Study.Runs.Zip(other.Values).ToHashSet().SetEquals(results)))
            return null;

        RequireNoneOpen();
        return study with { Runs = [.. results.Select(each => each.Run)] };
    }

    /// <exception cref="RefusalException">The results are no whole study.</exception>
    public static void RequireAnalysable(IReadOnlyList<(StudyRun Run, decimal Value)> results) =>
        _ = new GaugeStudy([.. results.Select(each => (each.Run, (double)each.Value))]);

    public static StudyEntry ImportedEntry(Study study, int sequence, decimal value) => Entry(study, sequence, StudyAct.Value, value, study.At);

    /// <param name="value">For <see cref="StudyAct.Value"/>: as typed, in the instrument's unit.</param>
    public static StudyEntry TypedEntry(StudyState state, StudyAct act, decimal? value, DateTimeOffset at)
    {
        if (state.Next is null || (act == StudyAct.Undo && state.Values.Count == 0))
            throw RefusalException.Conflict("study.closed");

        var problems = new Problems();
        var given = act == StudyAct.Value ? problems.Required("field.value", value) : (decimal?)null;
        problems.Number("field.value", given);
        problems.ThrowIfAny();
        return Entry(state.Study, state.Entries.Count + 1, act, given, at);
    }

    /// <summary>The entry that a press makes, or null if the study waits for none.</summary>
    public static StudyEntry? PressedEntry(StudyState state, Reading press)
    {
        if (state.Next is null)
            return null;

        var value = press.Shown().In(state.Instrument.Unit);
        return Entry(state.Study, state.Entries.Count + 1, StudyAct.Value, value, press.At) with { ReadingId = press.Id };
    }

    private static StudyEntry Entry(Study study, int sequence, StudyAct act, decimal? value, DateTimeOffset at) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            StudyId = study.Id,
            Sequence = sequence,
            Act = act,
            Value = value,
            At = at,
        };

    private void RequireNoneOpen()
    {
        if (earlier.FirstOrDefault()?.Next is not null)
            throw RefusalException.Conflict("study.open", instrument.Tag);
    }

    private Study New(string? title, decimal? tolerance, Problems problems)
    {
        problems.Require(instrument.TakesReadings(), "study.notAGauge", instrument.Tag);
        problems.Number("field.tolerance", tolerance);
        problems.Require(tolerance is not <= 0, "input.positive", new Message("field.tolerance"));
        var study = new Study
        {
            Id = Guid.CreateVersion7(),
            InstrumentId = instrument.Id,
            Title = problems.Text("field.title", title),
            Runs = [],
            Tolerance = tolerance,
            At = now,
            By = by.UserName,
        };
        problems.ThrowIfAny();
        return study;
    }
}
