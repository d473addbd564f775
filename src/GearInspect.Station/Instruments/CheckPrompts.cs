using GearInspect.Inspections;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Quantities;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Registers;

namespace GearInspect.Station.Instruments;

/// <summary>A question for a gauge's intermediate check, or the answer that it just got.</summary>
/// <param name="Block">The block to measure, or null where there is nothing to answer.</param>
internal sealed record CheckPrompt(Instrument Gauge, string Look, IReadOnlyList<Message> Lines, ReferenceBlock? Block = null);

/// <summary>What the bench says about the intermediate checks of the gauges that the next piece needs.</summary>
internal sealed class CheckPrompts(InstrumentRegister register, GaugeChecks checks, StationClock clock)
{
    private static readonly TimeSpan AnswerLife = TimeSpan.FromMinutes(2);

    public IReadOnlyList<CheckPrompt> For(IEnumerable<string> tags)
    {
        var gauges = tags.Distinct()
            .Select(register.Find)
            .OfType<Instrument>()
            .Where(gauge => gauge.MaxError is not null && gauge.TakesReadings());
        return [.. gauges.Select(gauge => PromptOf(register.Get(gauge.Tag))).OfType<CheckPrompt>()];
    }

    private CheckPrompt? PromptOf(RegisterEntry entry)
    {
        var gauge = entry.Instrument;
        var last = checks.Last(gauge.Id);
        if (last is { Passed: false } && gauge.IsOutOfService)
            return new CheckPrompt(gauge, "alert", [last.Describe(gauge), new Message("check.callManager")]);
        if (entry.DueCheck is not null)
            return Question(checks.Ask(gauge));

        var isFresh = last is { Passed: true } && clock.Now - last.At < AnswerLife;
        return isFresh ? new CheckPrompt(gauge, "settled", [last!.Describe(gauge)]) : null;
    }

    private static CheckPrompt Question(CheckQuestion question)
    {
        var gauge = question.Gauge;
        if (question.Block is not { } block)
            return new CheckPrompt(gauge, "caution", [new Message("check.noBlock", gauge.Tag)]);

        var size = new Quantity(block.Size, block.Standard.Unit);
        List<Message> lines = [new(gauge.Connection is null ? "check.askTyped" : "check.ask", gauge.Tag, block.Standard.Tag, size)];
        if (question.Missed is { } press)
            lines.Add(new Message("check.missed", press.Shown(), size));

        return new CheckPrompt(gauge, "caution", lines, block);
    }
}
