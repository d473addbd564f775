using System.Text;
using GearInspect.Inspections;
using GearInspect.Inspections.Input;
using GearInspect.Inspections.Instruments;
using GearInspect.Inspections.Lots;
using GearInspect.Inspections.Parts;
using GearInspect.Inspections.Pieces;
using GearInspect.Inspections.Readings;
using GearInspect.Inspections.Runs;
using GearInspect.Inspections.Texts;
using GearInspect.Records.Lots;
using GearInspect.Records.Pieces;
using GearInspect.Records.Registers;
using static GearInspect.Tests.Samples;

namespace GearInspect.Records.Tests;

/// <summary>The work of a shop of lots: pieces, certificates, checks, revisions and decisions, which a seed puts in any order.</summary>
public abstract class LotShopWork : Shop
{
    protected const int Lots = 3;

    private const int PiecesInLot = 6;
    private const decimal MaxError = 0.004m;

    private readonly Dictionary<int, Guid> _lots = [];
    private int _certificates;

    protected Random Random { get; set; }

    /// <summary>No gauge is ever out, no piece is bad, and no limit is revised.</summary>
    protected bool IsCalm { get; set; }

    private protected TrueShop Truth { get; } = new();

    protected IReadOnlyDictionary<int, Guid> OpenedLots => _lots;

    private DateOnly Day => Get<StationClock>().Today;

    protected override void Furnish()
    {
        Instruments.Add(UsualKit[0], Operator);
        Instruments.Add(Gauge("DISC", InstrumentKind.GearMicrometer, 0, 25) with { MaxError = MaxError }, Operator);
        Instruments.Add(Gauge("BP", InstrumentKind.GaugeBlock, 20, 20, 0.0001m), Operator);
        foreach (var tag in new[] { "TH", "DISC", "BP" })
            Certificates.Add(tag, Certificate(tag, dueInDays: 300), Operator);

        Parts.Add(Part(Span with { Readings = 1 }), Operator);
    }

    /// <summary>One action. A refusal is part of the work, and changes nothing that is true.</summary>
    protected void Act()
    {
        Action[] usual = [Inspect, Inspect, Inspect, Inspect, Inspect, OpenLot, Certify, Certify, Check, CalibrateGauge, Reissue, SetClockBack];
        Action[] troubles =
        [
            Knock, Knock, Knock, Check, PutBackInService, PutBackInService, CalibrateBlock,
            Revise, Decide, Withdraw, Withdraw, CancelWithHeldReading, Settle,
        ];
        Time.Advance(TimeSpan.FromMinutes(Random.Next(1, 20)));
        try
        {
            Pick(IsCalm ? usual : [.. usual, .. usual[..4], .. troubles])();
        }
        catch (RefusalException) when (!IsCalm) { }
    }

    private T Pick<T>(IReadOnlyList<T> among) => among[Random.Next(among.Count)];

    private string Spelt(string name) =>
        Pick([name, name.ToUpperInvariant(), name.ToLowerInvariant(), name.Normalize(NormalizationForm.FormD), name.Replace(" ", "")]);

    private string NameOf(int lot) => Spelt($"Época {lot}");

    private void OpenLot()
    {
        var lot = Random.Next(Lots);
        if (!_lots.ContainsKey(lot))
            _lots[lot] = Get<LotBook>().Open(new LotInput("ENG-24", NameOf(lot), 40, new Sampling(Sample: 3, Accept: lot % 2)), Operator, true).Id;
    }

    private void Inspect()
    {
        var piece = new TruePiece(Random.Next(Lots), Random.Next(PiecesInLot));
        var isNearLimit = !IsCalm && Random.Next(Truth.GaugeBias == 0 ? 5 : 2) == 0;
        var size = isNearLimit ? Pick([15.350m, 15.352m, 15.356m, 15.380m, 15.384m, 15.386m]) : 15.362m + (0.001m * Random.Next(12));
        if (isNearLimit && Truth.GaugeBias != 0)
            size = Truth.GaugeBias > 0 ? Truth.Lower - 0.002m : TrueShop.Upper + 0.002m;

        var id = Begin(piece);
        var shown = size + Truth.GaugeBias;
        Assert.Null(Log.Type(id, "DISC", FormattableString.Invariant($"{shown}"), null, false, Operator).Hold);

        var isReported = Random.Next(8) > 0 && TryIssue(id);
        if (!isReported)
            Book.Abandon(id, "Troca de turno", Operator);

        Truth.Inspections.Add(new TrueInspection(id, piece, Truth.IsWithin(size), !Truth.IsWithin(shown), isReported, Truth.Fault));
    }

    private Guid Begin(TruePiece piece)
    {
        var request = Usual with { Instruments = ["DISC"], Lot = NameOf(piece.Lot), Serial = Spelt($"Nº á{piece.Serial}") };
        var id = Starter.Start(request, Operator).Id;
        Assert.DoesNotContain(piece, Truth.Scrapped);
        return id;
    }

    private void CancelWithHeldReading()
    {
        var piece = new TruePiece(Random.Next(Lots), Random.Next(PiecesInLot));
        var id = Begin(piece);
        var held = Log.Type(id, "DISC", "17.500", null, false, Operator);
        Assert.NotNull(held.Hold);
        Book.Abandon(id, "Valor estranho", Operator);
        Truth.Unsettled[held.Id] = new TrueInspection(id, piece, IsTrulyGood: false, ShowedFailure: true, IsReported: false, Fault: null);
    }

    private void Settle()
    {
        if (Truth.Unsettled.Count == 0)
            return;

        var (reading, cancelled) = Pick([.. Truth.Unsettled]);
        var isTrueSize = Random.Next(3) == 0;
        if (isTrueSize)
        {
            Corrections.ConfirmOrSettle(cancelled.Id, reading, null, Operator);
            Truth.Inspections.Add(cancelled);
        }
        else
        {
            Corrections.VoidOrSettle(cancelled.Id, reading, VoidReason.Dirt, null, Operator);
        }

        Truth.Unsettled.Remove(reading);
    }

    private bool TryIssue(Guid id)
    {
        try
        {
            return Issue(id) is not null;
        }
        catch (RefusalException) when (!IsCalm)
        {
            return false;
        }
    }

    private void Certify()
    {
        if (_lots.TryGetValue(Random.Next(Lots), out var id) && Get<LotBook>().Get(id).Verdict != Verdict.Pending)
            Get<LotCertificates>().Issue(id, Language.Portuguese, "Lote mudou", Operator, isManager: true);
    }

    /// <summary>Now and then the block wears by as much, so that a check shows nothing.</summary>
    private void Knock()
    {
        if (Truth.GaugeBias != 0 || Truth.BlockError != 0)
            return;

        Truth.Knock(Pick([0.008m, -0.008m, 0.015m]));
        if (Random.Next(3) == 0)
            Truth.BlockError = -Truth.GaugeBias;
    }

    private void Check()
    {
        var shown = 20 + Truth.BlockError + Truth.GaugeBias;
        var check = Get<GaugeChecks>().Type("DISC", new CheckInput("BP", FormattableString.Invariant($"{shown:0.000}")), Operator);
        if (Truth.Fault is { } fault)
            (check.Passed ? Truth.MaskedFaults : Truth.FoundFaults).Add(fault);
    }

    private void PutBackInService() => Instruments.SetService("DISC", true, "Para checar de novo", Operator);

    private void CalibrateGauge()
    {
        Calibrate("DISC", Truth.GaugeBias);
        if (Truth.Fault is { } fault)
            Truth.FoundFaults.Add(fault);

        Truth.Repair();
    }

    private void CalibrateBlock()
    {
        Calibrate("BP", Truth.BlockError);
        Truth.FoundFaults.UnionWith(Truth.MaskedFaults);
        Truth.BlockError = 0;
    }

    /// <summary>A visit to the laboratory takes two days, and ends at noon.</summary>
    private void Calibrate(string tag, decimal error)
    {
        Time.SetUtcNow(Get<StationClock>().StartOf(Day.AddDays(2)).AddHours(12));
        var found = error == 0 ? (decimal?)null : Math.Abs(error);
        Certificates.Add(tag, Certificate($"{++_certificates}", 300) with { CalibratedOn = Day, FoundError = found }, Operator);
    }

    private void SetClockBack()
    {
        var earlier = Time.GetUtcNow().AddHours(-1);
        if (Get<StationClock>().DayOf(earlier) == Day)
            Time.AdjustTime(earlier);
    }

    private void Revise()
    {
        var lower = Truth.Lower == 15.354m ? 15.349m : 15.354m;
        Parts.Revise("ENG-24", Part(Span with { Readings = 1, Lower = lower }), "Limite corrigido", Operator);
        Truth.Lower = lower;
    }

    private TrueInspection AnyReported(Func<TrueInspection, bool> suits)
    {
        var reported = Truth.Inspections.FindAll(each => each.IsReported && suits(each));
        return reported.Count == 0 ? null : Pick(reported);
    }

    private void Reissue()
    {
        if (AnyReported(_ => true) is { } old)
            Issuer.Reissue(Archive.Of(old.Id).Number, new Reissue("Grafia do lote", Lot: NameOf(old.Piece.Lot)), Operator);
    }

    private void Decide()
    {
        if (AnyReported(each => each.ShowedFailure) is not { } failed)
            return;

        var decision = Pick([Decision.Scrap, Decision.Rework]);
        Get<Dispositions>().OnReport(Archive.Of(failed.Id).Number, new DispositionInput(decision, $"Decisão {Random.Next()}"), Operator);
        if (decision == Decision.Scrap)
            Truth.Scrappings.Add(failed);
        else
            Truth.Scrappings.Remove(failed);
    }

    private void Withdraw()
    {
        var failuresOnly = Random.Next(2) == 0;
        if (AnyReported(each => each.ShowedFailure || !failuresOnly) is not { } old)
            return;

        Get<Standings>().Withdraw(Archive.Of(old.Id).Number, "Não vale mais", Operator);
        Truth.Withdrawn.Add(old.Id);
    }
}
