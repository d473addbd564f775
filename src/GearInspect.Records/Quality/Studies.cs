using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Statistics;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Schema;

namespace GearInspect.Records.Quality;

internal sealed record StudyInput(string? Title, int Parts, IReadOnlyList<string> Appraisers, int Trials, decimal? Tolerance);

/// <summary>Gauge R&amp;R studies, each kept with its instrument.</summary>
internal sealed class Studies(RecordStore store)
{
    public StudyState Get(Guid id) => store.Read(db => Load(db, id));

    /// <summary>Newest first.</summary>
    public IReadOnlyList<StudyState> Of(Guid instrumentId) => store.Read(db => Of(db, instrumentId).ToList());

    public Study Start(string tag, StudyInput input, Person by) => store.Write(by, db =>
        {
            var problems = new Problems();
            var appraisers = input
                .Appraisers.Select(name => problems.Text("field.appraisers", name, Problems.TagLength))
                .Distinct()
                .ToList();
            problems.Between("field.parts", input.Parts, 2, 30);
            problems.Between("field.appraisers", appraisers.Count, 1, 5);
            problems.Between("field.trials", input.Trials, 2, 5);
            var study = New(db, tag, input.Title, input.Tolerance, by, problems);
            if (Of(db, study.InstrumentId).FirstOrDefault()?.Next is not null)
                throw RefusalException.Conflict("study.open", tag);
            return db.Add(study with { Runs = Study.RandomRuns(input.Parts, appraisers, input.Trials) }).Entity;
        });

    /// <summary>Stores a finished study.</summary>
    /// <returns>False if the instrument has one with these values already.</returns>
    public bool Import(string tag, string title, IReadOnlyList<(StudyRun Run, decimal Value)> results, Person by)
    {
        RequireAnalysable(results);
        return store.Write(by, db =>
        {
            var study = Unseen(db, tag, title, results, by);
            if (study is null)
                return false;
            var entries = results.Select((each, index) => ImportedEntry(study, index + 1, each.Value));
            store.SaveMany(by, entries.Prepend<object>(study).Select(record => new RecordChange(record, Reason: "")));
            return true;
        });
    }

    /// <summary>What <see cref="Import"/> would answer. It stores nothing, and takes no turn to write.</summary>
    public bool WouldImport(string tag, string title, IReadOnlyList<(StudyRun Run, decimal Value)> results, Person by)
    {
        RequireAnalysable(results);
        return store.Snapshot(db => Unseen(db, tag, title, results, by)) is not null;
    }

    /// <param name="value">For <see cref="StudyAct.Value"/>: as typed, in the instrument's unit.</param>
    public StudyEntry Act(Guid id, StudyAct act, decimal? value, Person by) => store.Write(by, db =>
        {
            var (state, problems) = (Load(db, id), new Problems());
            if (state.Next is null || (act == StudyAct.Undo && state.Values.Count == 0))
                throw RefusalException.Conflict("study.closed");
            problems.Number("field.value", act == StudyAct.Value ? problems.Required("field.value", value) : null);
            problems.ThrowIfAny();
            return db.Add(Entry(state, act, act == StudyAct.Value ? value : null, store.Clock.Now)).Entity;
        });

    /// <summary>Gives a press that no inspection took to its instrument's open study, in the same transaction.</summary>
    /// <param name="hadBegun">Whether a study had begun when the press arrived.</param>
    public static void Offer(RecordsDb db, Reading reading, Instrument instrument, Func<Study, bool> hadBegun)
    {
        if (Of(db, instrument.Id).FirstOrDefault() is { Next: not null } state && hadBegun(state.Study))
            db.Add(Entry(state, StudyAct.Value, reading.Shown().In(instrument.Unit), reading.At) with { ReadingId = reading.Id });
    }

    private static void RequireAnalysable(IReadOnlyList<(StudyRun Run, decimal Value)> results) =>
        _ = new GaugeStudy([.. results.Select(each => (each.Run, (double)each.Value))]);

    /// <summary>The study that these results make, or null if the instrument has it already.</summary>
    private Study? Unseen(RecordsDb db, string tag, string title, IReadOnlyList<(StudyRun Run, decimal Value)> results, Person by)
    {
        var study = New(db, tag, title, null, by, new Problems());
        var known = Of(db, study.InstrumentId).ToList();
        if (known.Exists(other => other.Study.Runs.Zip(other.Values).ToHashSet().SetEquals(results)))
            return null;
        if (known.FirstOrDefault()?.Next is not null)
            throw RefusalException.Conflict("study.open", tag);
        return study with { Runs = [.. results.Select(each => each.Run)] };
    }

    private static StudyEntry ImportedEntry(Study study, int sequence, decimal value) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            StudyId = study.Id,
            Sequence = sequence,
            Act = StudyAct.Value,
            Value = value,
            At = study.At,
        };

    private static StudyEntry Entry(StudyState state, StudyAct act, decimal? value, DateTimeOffset at) =>
        new()
        {
            Id = Guid.CreateVersion7(),
            StudyId = state.Study.Id,
            Sequence = state.Entries.Count + 1,
            Act = act,
            Value = value,
            At = at,
        };

    private static IEnumerable<StudyState> Of(RecordsDb db, Guid instrumentId) =>
        db
            .Studies.Where(row => row.InstrumentId == instrumentId)
            .OrderByDescending(row => row.At)
            .Select(row => row.Id)
            .ToList()
            .Select(id => Load(db, id));

    private static StudyState Load(RecordsDb db, Guid id)
    {
        var study = db.Studies.FirstOrDefault(row => row.Id == id) ?? throw RefusalException.NotFound("study.unknown");
        return new StudyState(
            study,
            db.Instruments.First(row => row.Id == study.InstrumentId),
            [.. db.StudyEntries.Where(row => row.StudyId == id).OrderBy(row => row.Sequence)]
        );
    }

    private Study New(RecordsDb db, string tag, string? title, decimal? tolerance, Person by, Problems problems)
    {
        var instrument = db.FindInstrument(tag) ?? throw RefusalException.Invalid("instrument.unknown", tag);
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
            At = store.Clock.Now,
            By = by.UserName,
        };
        problems.ThrowIfAny();
        return study;
    }
}
