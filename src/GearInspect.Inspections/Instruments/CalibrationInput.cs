using System.Text.Json.Serialization;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;

namespace GearInspect.Inspections.Instruments;

/// <summary>A certificate as a person or a script describes it, before it is checked.</summary>
internal sealed record CalibrationInput(
    string? Certificate = null,
    string? Laboratory = null,
    string? Accreditation = null,
    DateOnly? CalibratedOn = null,
    DateOnly? DueOn = null,
    decimal? Uncertainty = null,
    decimal? CoverageFactor = null,
    Guid? Supersedes = null,
    string? Reason = null,
    decimal? FoundError = null,
    IReadOnlyList<PointInput?>? Points = null,
    bool? Nonconforming = null
)
{
    /// <summary>Whether it comes from a form that showed every field, so that an empty one is meant.</summary>
    [JsonIgnore]
    public bool IsComplete { get; init; }

    /// <summary>
    /// A correction keeps all that it does not mention. An empty list of points removes them, and a found error of zero removes that.
    /// </summary>
    public CalibrationInput Correcting(Calibration? wrong)
    {
        if (wrong is null || IsComplete)
            return this;

        var pointsGiveUncertainty = Points is [_, ..] && Points.All(point => point?.Uncertainty is not null);
        return this with
        {
            Certificate = Certificate ?? wrong.Certificate,
            Laboratory = Laboratory ?? wrong.Laboratory,
            Accreditation = Accreditation ?? wrong.Accreditation,
            CalibratedOn = CalibratedOn ?? wrong.CalibratedOn,
            DueOn = DueOn ?? wrong.DueOn,
            Uncertainty = Uncertainty ?? (pointsGiveUncertainty ? null : wrong.Uncertainty),
            CoverageFactor = CoverageFactor ?? wrong.CoverageFactor,
            FoundError = FoundError ?? wrong.FoundError,
            Points = Points ?? wrong.Points?.Select(point => new PointInput(point.Reference, point.Indication, point.Uncertainty)).ToList(),
            Nonconforming = Nonconforming ?? wrong.Nonconforming,
        };
    }

    public Calibration ToCalibration(Guid instrumentId, Person by, StationClock clock, Problems problems)
    {
        problems.Require(!(CalibratedOn > clock.Today), "calibration.future", CalibratedOn.GetValueOrDefault());
        problems.Require(!(DueOn < CalibratedOn), "calibration.dates");
        problems.Number("field.uncertainty", Uncertainty);
        problems.Number("field.coverageFactor", CoverageFactor);
        problems.Number("field.foundError", FoundError);
        problems.Require(Uncertainty is not < 0, "input.positive", new Message("field.uncertainty"));
        problems.Require(CoverageFactor is null or (>= 1 and <= 20), "input.between", new Message("field.coverageFactor"), 1, 20);

        var points = PointsOf(problems);
        var uncertainty = Uncertainty ?? points?.Max(point => point.Uncertainty);
        problems.Require(Nonconforming != true || points is not null || FoundError is not (null or 0), "calibration.byHowMuch");
        return new Calibration
        {
            Id = Guid.CreateVersion7(),
            InstrumentId = instrumentId,
            Certificate = problems.Text("field.certificate", Certificate),
            Laboratory = problems.Text("field.laboratory", Laboratory),
            Accreditation = problems.Text("field.accreditation", Accreditation),
            CalibratedOn = problems.Required("field.calibratedOn", CalibratedOn),
            DueOn = DueOnOf(problems),
            Points = points,
            Nonconforming = Nonconforming == true ? true : null,
            Uncertainty = uncertainty is { } expanded ? Units.Trim(expanded) : null,
            CoverageFactor = uncertainty is null ? null : Units.Trim(CoverageFactor ?? 2),
            FoundError = FoundError is { } error and not 0 ? Units.Trim(Math.Abs(error)) : null,
            Supersedes = Supersedes,
            Reason = Supersedes is null ? problems.Optional("field.reason", Reason) : problems.Text("field.reason", Reason),
            RecordedAt = clock.Now,
            RecordedBy = by.UserName,
        };
    }

    /// <summary>A due date usually follows from the calibration's date, so it is not asked for while that is missing.</summary>
    private DateOnly DueOnOf(Problems problems) =>
        CalibratedOn is null ? DueOn.GetValueOrDefault() : problems.Required("field.dueOn", DueOn);

    private List<CalibrationPoint>? PointsOf(Problems problems)
    {
        if (Points is null or [])
            return null;
        if (!problems.Require(Points.Count <= PointInput.MaxPoints, "input.tooMany", new Message("field.points"), PointInput.MaxPoints))
            return null;

        return [.. Points.Select(point => (point ?? new PointInput()).ToPoint(Uncertainty, problems))];
    }
}
