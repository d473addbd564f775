using GearInspect.Inspections.Checks;
using GearInspect.Inspections.Judging;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Pieces;

/// <summary>Another inspection of the same piece, with its report in force if it has one.</summary>
internal sealed record OtherInspection(Evaluation Inspection, Report? Report);

/// <summary>What the other inspections of one piece mean for the one in hand.</summary>
internal static class PieceHistory
{
    private const int MostNamed = 5;

    /// <summary>The newest few in which it failed.</summary>
    public static IReadOnlyList<EarlierFailure> Failures(IEnumerable<OtherInspection> others) =>
        [
            .. others
                .OrderByDescending(other => other.Inspection.Record.Inspection.StartedAt)
                .Select(FailureIn)
                .OfType<EarlierFailure>()
                .Take(MostNamed),
        ];

    /// <summary>Announces that a piece has been reported on before.</summary>
    public static Message? Reinspection(IEnumerable<OtherInspection> others)
    {
        var earlier = others.Where(other =>
            other.Report is not null || other.Inspection.Record.Status == InspectionStatus.AwaitingApproval
        );
        var named = earlier.Select(other => Named(other).Describe()).Take(MostNamed).ToList();
        return named.Count == 0 ? null : new Message("finding.reinspection", named);
    }

    private static EarlierFailure? FailureIn(OtherInspection other)
    {
        var hasFailed = other.Report?.Verdict.IsFailure() ?? ShowsFailure(other.Inspection);
        return hasFailed ? Named(other) : null;
    }

    private static EarlierFailure Named(OtherInspection other)
    {
        var record = other.Inspection.Record;
        return other.Report is { } report
            ? new EarlierFailure(report.Number)
            : new EarlierFailure(null, record.Status, record.Inspection.StartedAt);
    }

    /// <summary>With no report, nothing has told of a bad reading that was set aside, so that counts too. Abandoning must not hide it.</summary>
    public static bool ShowsFailure(Evaluation ended)
    {
        var inspection = new Evaluation(ended.Record, Rulebook.Current);
        if (ended.Verdict.IsFailure() || inspection.Steps.Any(step => step.Check.IsJudged && step.Verdict.IsFailure()))
            return true;

        if (inspection.Steps.Any(AwaitsWithReadingOutside) || inspection.Readings.Any(IsFailingAnswer))
            return true;

        return inspection.Readings.Any(reading =>
            SetAsideReadings.Outside(reading, inspection) is { Check.IsPreparatory: false, IsPossible: true }
        );
    }

    private static bool IsFailingAnswer(ReadingResult reading) => reading is { Reading.Conforms: false, Check.IsJudged: true };

    private static bool AwaitsWithReadingOutside(CheckResult step) =>
        step is { Awaits: not null, Check.IsJudged: true } && step.Readings.Any(reading => step.Expected.Judge(reading.Measured).IsFailure());
}
